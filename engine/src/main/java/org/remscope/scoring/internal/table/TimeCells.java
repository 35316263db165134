package org.remscope.scoring.internal.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.time.ClockTime;

/** Reads the cells of a table as times. Judges a column by the rows that hold stages. */
final class TimeCells {
  /** Luna writes an epoch's number as "e:1". */
  static final String EPOCH_MARK = "e:";

  private static final int JUDGED_ROWS = 200;

  private final DataRows table;
  private final int[] stageRows;

  TimeCells(DataRows table, int[] stageRows) {
    this.table = table;
    this.stageRows = stageRows;
  }

  /** Whether most cells are times, and not all the same one as a date would be. */
  boolean isClock(int column) {
    int judged = Math.min(JUDGED_ROWS, stageRows.length);
    List<Double> times =
        Arrays.stream(stageRows, 0, judged)
            .mapToObj(row -> ClockTime.parse(table.cell(row, column)))
            .flatMap(Optional::stream)
            .map(ClockTime::seconds)
            .toList();
    // 02.03.21 is a time too, but it stays the same from row to row.
    return 2 * times.size() > judged
        && (judged < 2 || new HashSet<>(times).size() > (judged > 20 ? 2 : 1));
  }

  /** The times of a column, null where a row has none, with the dates of another column. */
  ClockTime[] clock(int column, int dateColumn) {
    ClockTime[] times = new ClockTime[table.size()];
    for (int row = 0; row < times.length; row++) {
      String cell = table.cell(row, column);
      ClockTime time = ClockTime.parse(cell).orElse(null);
      if (time == null
          && cell.length() == "2021-03-02".length()
          && ClockTime.day(cell, true).isPresent()) {
        // Spreadsheets leave out a time of exactly midnight.
        time = new ClockTime(0, cell, true, false, Double.NaN);
      }
      times[row] = time == null ? null : time.orOn(table.cell(row, dateColumn));
    }
    return times;
  }

  double[] timesOfDay(int column) {
    return Arrays.stream(clock(column, TimeColumns.NONE))
        .mapToDouble(time -> time == null ? Double.NaN : time.seconds())
        .toArray();
  }

  /** The cells as seconds, NaN where they are none. */
  double[] seconds(int column) {
    double[] values = new double[table.size()];
    double unit = table.heading(column).unitSeconds();
    Arrays.setAll(values, row -> seconds(table.cell(row, column), unit));
    return withThousands(column, values, unit);
  }

  private static double seconds(String cell, double unit) {
    double number = Decimals.ofCell(cell);
    if (!Double.isNaN(number) || cell.isEmpty()) {
      return number * unit;
    }
    if (cell.startsWith(EPOCH_MARK)) {
      return Decimals.ofCell(cell.substring(EPOCH_MARK.length()));
    }
    for (String suffix : Words.list("s sec")) {
      if (cell.regionMatches(true, cell.length() - suffix.length(), suffix, 0, suffix.length())) {
        return Decimals.ofCell(Words.trim(cell.substring(0, cell.length() - suffix.length())));
      }
    }
    // Luna marks elapsed time with "0+", and pandas with "0 days".
    String elapsed =
        cell.startsWith("0+")
            ? cell.substring(2)
            : cell.startsWith("0 days ") ? cell.substring(7) : cell;
    return ClockTime.parse(elapsed)
        .filter(time -> time.hasSeconds() && time.date().isEmpty())
        .map(ClockTime::seconds)
        .orElse(Double.NaN);
  }

  /** Among whole numbers below 1000, and none above, "1,020" is a thousand and twenty. */
  private double[] withThousands(int column, double[] values, double unit) {
    boolean hasWhole = false;
    // Only a mark that the stages show groups thousands: an arousal may last 4.104 s.
    Set<Character> marks = new HashSet<>();
    for (int row : stageRows) {
      String cell = table.cell(row, column);
      boolean isBelowThousand =
          !(values[row] >= 1000 * unit || cell.contains(".") || cell.contains(","));
      if (isGrouped(cell) ? values[row] >= 100 * unit : !isBelowThousand) {
        return values;
      }
      hasWhole |= !isGrouped(cell) && values[row] > 0;
      if (isGrouped(cell)) {
        marks.add(cell.charAt(cell.length() - 4));
      }
    }
    for (int row = 0; row < values.length && hasWhole; row++) {
      String cell = table.cell(row, column);
      values[row] =
          isGrouped(cell) && marks.contains(cell.charAt(cell.length() - 4))
              ? Math.rint(values[row] / unit * 1000) * unit
              : values[row];
    }
    return values;
  }

  private static boolean isGrouped(String cell) {
    int mark = cell.length() - 4;
    return mark > 0 && mark <= 3 && ".,".indexOf(cell.charAt(mark)) >= 0 && cell.charAt(0) != '0';
  }

  /** Whether the values number the rows. Epoch numbers may also repeat, run backwards or skip. */
  static boolean counts(double[] values, boolean namedEpoch) {
    int steps = 0;
    int ones = 0;
    int repeats = 0;
    double before = Double.NaN;
    for (double value : values) {
      if (!Double.isNaN(value - before)) {
        steps++;
        ones += value - before == 1 || (namedEpoch && before - value == 1) ? 1 : 0;
        repeats += value == before ? 1 : 0;
      }
      before = Double.isNaN(value) ? before : value;
    }
    return ones > 0 && (namedEpoch ? 2 * (ones + repeats) >= steps : ones >= 0.8 * steps);
  }

  /** The values of the rows with stages. */
  DoubleStream ofStages(double[] values) {
    return Arrays.stream(stageRows).mapToDouble(row -> values[row]);
  }

  boolean mostlyPresent(double[] values) {
    return 2 * ofStages(values).filter(value -> !Double.isNaN(value)).count() > stageRows.length;
  }

  /** The steps from each row with a stage to the next. */
  double[] steps(double[] values) {
    double[] steps = new double[stageRows.length - 1];
    Arrays.setAll(steps, i -> values[stageRows[i + 1]] - values[stageRows[i]]);
    return steps;
  }

  /** How many rows with a stage say in this column what the one before says. */
  long repeats(int column) {
    return IntStream.range(1, stageRows.length)
        .filter(i -> table.cell(stageRows[i], column).equals(table.cell(stageRows[i - 1], column)))
        .count();
  }

  /** The middle one of the steps; NaN if there is none. */
  double usualStep(double[] values) {
    double[] steps = steps(values);
    Arrays.sort(steps);
    return steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2];
  }

  /** The share of those steps that lie between two sizes. */
  double shareOfSteps(double[] values, double least, double most) {
    long found = Arrays.stream(steps(values)).filter(step -> step >= least && step <= most).count();
    return (double) found / Math.max(1, stageRows.length - 1);
  }
}
