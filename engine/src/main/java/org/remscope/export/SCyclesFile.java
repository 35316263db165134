package org.remscope.export;

import java.util.Locale;
import java.util.Optional;
import org.remscope.analysis.CyclesResult;
import org.remscope.base.FileNames;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.scoring.Stage;

/** The result file of the R package SleepCycles, for scripts that read it. */
final class SCyclesFile {
  private SCyclesFile() {}

  static String name(CyclesResult result) {
    return result.name() + "_SCycles.txt";
  }

  /** One row an epoch, separated by spaces, with NA outside the periods. */
  static String text(CyclesResult result) {
    // The package keeps the columns of a BrainVision marker file in another order.
    boolean stageFirst =
        FileNames.name(result.scoring().source()).toLowerCase(Locale.ROOT).endsWith(".vmrk");
    SleepCycles cycles = result.cycles();
    StringBuilder text = new StringBuilder("\"Type\" ");
    appendPair(text, "\"SleepCycle\"", "\"SleepStages\"", stageFirst);
    text.append(" \"N_REM\" \"percentile\"\n");
    for (int epoch = 1; epoch <= cycles.hypnogram().epochs(); epoch++) {
      Optional<Period> period = cycles.periodOf(epoch);
      String cycle = period.isPresent() ? Integer.toString(period.get().cycle()) : "NA";
      text.append("\"SleepStage\" ");
      appendPair(text, cycle, code(cycles.hypnogram().stage(epoch)), stageFirst);
      if (period.isPresent()) {
        text.append(period.get().part() == Period.Part.REM ? " 1 " : " 0 ");
        text.append(cycles.percentiles().get(epoch - 1)).append('\n');
      } else {
        text.append(" NA NA\n");
      }
    }
    return text.toString();
  }

  private static void appendPair(StringBuilder text, String cycle, String stage, boolean swapped) {
    text.append(swapped ? stage : cycle).append(' ').append(swapped ? cycle : stage);
  }

  private static String code(Stage stage) {
    return switch (stage) {
      case W, UNSCORED -> "0";
      case N1 -> "1";
      case N2 -> "2";
      case N3 -> "3";
      case R -> "5";
    };
  }
}
