package org.remscope.chart;

import java.util.List;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Numbers;
import org.remscope.internal.measures.SubStageText;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Span;

/** How figures and reports name the things that depend on the settings. */
public final class ResultWords {
  private ResultWords() {}

  /** The sub-stages that can occur. */
  public static List<SubStage> subStages(Settings settings) {
    return List.of(SubStage.values()).subList(0, settings.get(SubStageOptions.THREE_WAY) ? 3 : 4);
  }

  /** "2 (SEM)"; where 4 is folded into 3, the label of 3 says so. */
  static String label(SubStage subStage, Settings settings) {
    return subStage == SubStage.REM && settings.get(SubStageOptions.THREE_WAY)
        ? "3 (REM ± SEM)"
        : subStage.label();
  }

  /** What the bouts are made of: "REM sleep", "stage N1" or "the given spans". */
  public static String analyzed(Settings settings) {
    if (!settings.spans().isEmpty()) {
      return "the given spans";
    }
    return SubStageText.stage(settings.values());
  }

  /** What weights a bout in the night's shares. */
  public static String weight(NightResult night) {
    return night.bouts().stream().allMatch(bout -> bout.excluded().isEmpty())
        ? "length"
        : "kept time";
  }

  static String range(Span span) {
    return Numbers.elapsed(span.startSeconds()) + "–" + Numbers.elapsed(span.endSeconds());
  }

  /** "12.3 %". */
  public static String percent(double value) {
    return Numbers.fixed(value, 1) + " %";
  }

  /** "12.3 min". */
  public static String minutes(double value) {
    return Numbers.fixed(value, 1) + " min";
  }
}
