package org.remscope.validation;

import org.remscope.analysis.NightResult;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.testing.Detections;
import org.remscope.testing.Eogs;

/** What an analysis of the real EOG says about phasic time. */
final class Phasic {
  private static final int STEPS_A_SECOND = 64;

  private Phasic() {}

  static double share(NightResult night) {
    return summary(night, "pct_phasic");
  }

  static double summary(NightResult night, String column) {
    return Detections.column(night.table("summary").orElseThrow(), column)[0];
  }

  /**
   * Of the time that has a sub-stage in both, the percentage that is tonic in both or phasic in
   * both.
   */
  static double agreement(NightResult one, NightResult other) {
    int compared = 0;
    int same = 0;
    for (int i = 0; i < Eogs.REAL_SECONDS * STEPS_A_SECOND; i++) {
      int first = subStage(one, (i + 0.5) / STEPS_A_SECOND);
      int second = subStage(other, (i + 0.5) / STEPS_A_SECOND);
      if (first > 0 && second > 0) {
        compared++;
        same += (first > 2) == (second > 2) ? 1 : 0;
      }
    }
    return 100.0 * same / compared;
  }

  private static int subStage(NightResult night, double seconds) {
    for (Bout bout : night.bouts()) {
      if (bout.span().contains(seconds)) {
        return bout.subStageAt(seconds).map(SubStage::number).orElse(0);
      }
    }
    return 0;
  }
}
