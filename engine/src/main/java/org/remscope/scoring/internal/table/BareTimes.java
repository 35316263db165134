package org.remscope.scoring.internal.table;

import java.util.List;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.table.Heading.Role;
import org.remscope.scoring.internal.time.EpochLength;
import org.remscope.scoring.internal.time.Numbering;

/** Works out what a table's only column of times means, where its name does not say. */
final class BareTimes {
  private static final List<String> NEUTRAL =
      Words.list("time times timesec timeseconds timeinsec t ts sec secs seconds zeit temps");
  private static final double LONGEST_SAMPLE_SECONDS = 0.05;
  private static final double LATEST_FIRST_SECONDS = 2 * 3600;

  private final DataRows table;
  private final int column;
  private final int stageColumn;
  private final int[] stageRows;
  private final TimeCells cells;
  private final double[] values;
  private final double first;

  /** What the numbers are. */
  enum Meaning {
    ONSETS,
    ENDS,
    EPOCH_NUMBERS
  }

  BareTimes(DataRows table, int column, int stageColumn, int[] stageRows) {
    this.table = table;
    this.column = column;
    this.stageColumn = stageColumn;
    this.stageRows = stageRows;
    this.cells = new TimeCells(table, stageRows);
    this.values = cells.seconds(column);
    this.first = Numbering.range(values).getMin();
  }

  Meaning meaning(Reading reading) {
    boolean isNamed = table.heading(column).role() != Role.UNKNOWN;
    if (table.heading(column).key().contains("epoch") && areNoSeconds()) {
      return Meaning.EPOCH_NUMBERS;
    }
    if (isNamed && !NEUTRAL.contains(table.heading(column).key())) {
      return Meaning.ONSETS;
    }
    if (first > 0 && (table.preamble().isVisbrain() || areLastSamples())) {
      return Meaning.ENDS;
    }
    if (!isNamed && areNoSeconds()) {
      if (first > 1 || cells.usualStep(values) >= EpochLength.USUAL) {
        throw reading.refuse(
            "the numbers in %s may be epochs or seconds. Add a header that calls this column \"epoch\", \"onset\" or \"end\".",
            table.describe(column));
      }
      return Meaning.EPOCH_NUMBERS;
    }
    boolean follows = column > stageColumn;
    boolean changes = areChanges();
    String advice = " Add a header that calls this column \"onset\" or \"end\".";
    if (first > 1 && changes && follows) {
      throw reading.refuse(
          "the times in %s do not begin at 0, so each may be the start or the end of its stage.%s",
          table.describe(column), advice);
    }
    boolean isOneStep = first == cells.usualStep(values);
    if (TimeColumns.isWholeEpochs(first) && (changes || (!isNamed && (follows || isOneStep)))) {
      reading.warn(
          "the times in %s were read as the start of each stage, but they do not begin at 0 and may be its end.%s",
          table.describe(column), advice);
    }
    return Meaning.ONSETS;
  }

  /** Whether it lists changes whose times could count from the recording's start. */
  boolean areEarlyChanges() {
    return values[stageRows[0]] < LATEST_FIRST_SECONDS && areChanges();
  }

  /** Whether hardly a row repeats the stage of the one before. */
  private boolean areChanges() {
    return 3 * cells.repeats(stageColumn) < stageRows.length - 1;
  }

  /** Whether they are whole, never fall, and move by no length that an epoch has. */
  boolean areNoSeconds() {
    int usual = 0;
    long divisor = 0;
    for (double step : cells.steps(values)) {
      if (!(step >= 0) || step != Math.rint(step)) {
        return false;
      }
      usual += step > 10 && (step % 10 == 0 || EpochLength.isMultiple(step, 30)) ? 1 : 0;
      divisor = Numbering.commonDivisor(divisor, (long) step);
    }
    return divisor > 0 && divisor < 4 && usual < 0.7 * (stageRows.length - 1) && areChanges();
  }

  /** A time such as 629.99 is that of a stage's last sample. The recording may cut the last. */
  private boolean areLastSamples() {
    for (int i = 0; i < Math.max(1, stageRows.length - 1); i++) {
      double whole = Math.ceil(values[stageRows[i]]);
      double gap = whole - values[stageRows[i]];
      if (!(gap > 1e-4 && gap <= LONGEST_SAMPLE_SECONDS) || (whole % 5 != 0 && whole % 4 != 0)) {
        return false;
      }
    }
    return true;
  }
}
