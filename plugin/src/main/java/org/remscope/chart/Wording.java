package org.remscope.chart;

import java.util.List;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Numbers;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Span;
import org.remscope.scoring.Stage;

/** How figures and reports name the things that depend on the settings. */
final class Wording {
  private Wording() {}

  /** The sub-stages that can occur. */
  static List<SubStage> subStages(Settings settings) {
    return List.of(SubStage.values()).subList(0, settings.isOn(Setting.THREE_WAY) ? 3 : 4);
  }

  /** "2 (SEM)"; where 4 is folded into 3, the label of 3 says so. */
  static String label(SubStage subStage, Settings settings) {
    return subStage == SubStage.REM && settings.isOn(Setting.THREE_WAY)
        ? "3 (REM ± SEM)"
        : subStage.label();
  }

  static String subStagesExplained(Settings settings) {
    return settings.isOn(Setting.THREE_WAY)
        ? "Sub-stage 1 is time without an event, 2 time in a SEM event alone, and 3, which is phasic, time in a REM event with or without a SEM event."
        : "Sub-stage 1 is time without an event, 2 time in a SEM event alone, 3 time in a REM event alone, and 4 time in both; 3 and 4 together are phasic.";
  }

  /** What the bouts are made of: "REM sleep", "stage N1" or "the given spans". */
  static String analyzed(Settings settings) {
    if (!settings.spans().isEmpty()) {
      return "the given spans";
    }
    return settings.stage() == Stage.R ? "REM sleep" : "stage " + settings.stage().symbol();
  }

  static String range(Band band) {
    return band.range().replace('-', '–') + " Hz";
  }

  static String range(Span span) {
    return Numbers.elapsed(span.startSeconds()) + "–" + Numbers.elapsed(span.endSeconds());
  }

  /** "a", "a and b", "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
