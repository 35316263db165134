package org.remscope.scoring.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.table.Heading.Role;
import org.remscope.scoring.internal.time.ClockTime;
import org.remscope.scoring.internal.time.EpochLength;

/** Which columns of a table tell the time: by their names, else by how their values run. */
final class TimeColumns {
  static final int NONE = -1;

  private final DataRows table;
  private final int stageColumn;
  private final int[] stageRows;
  private final TimeCells cells;
  private int clock = NONE;
  private int clockEnd = NONE;
  private int date = NONE;
  private int onset = NONE;
  private int end = NONE;
  private int duration = NONE;
  private int counter = NONE;

  TimeColumns(DataRows table, int stageColumn, int[] stageRows, Reading reading) {
    this.table = table;
    this.stageColumn = stageColumn;
    this.stageRows = stageRows;
    this.cells = new TimeCells(table, stageRows);
    List<Integer> open = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      if (table.cell(stageRows[0], column).startsWith(TimeCells.EPOCH_MARK)) {
        byLunasMark(column, reading);
      } else if (column != stageColumn
          && table.heading(column).role() != Role.OTHER
          && !byName(column)) {
        open.add(column);
      }
    }
    for (int column : open) {
      byValues(column);
    }
    if (onset != NONE && clock != NONE && open.contains(onset) && !keepsPaceWithClock()) {
      counter = counter == NONE && bare(onset).areNoSeconds() ? onset : counter;
      onset = NONE;
    }
    for (int column : open) {
      byLengths(column);
    }
    considerBareTimes(reading);
    for (int column = 0; column < table.width(); column++) {
      if (column != stageColumn) {
        checkUnused(column, reading);
      }
    }
  }

  int clock() {
    return clock;
  }

  int clockEnd() {
    return clockEnd;
  }

  int date() {
    return date;
  }

  int onset() {
    return onset;
  }

  int end() {
    return end;
  }

  int duration() {
    return duration;
  }

  int counter() {
    return counter;
  }

  TimeCells cells() {
    return cells;
  }

  private void byLunasMark(int column, Reading reading) {
    String first = table.cell(stageRows[0], column);
    if (first.lastIndexOf(':') > 1) {
      throw reading.refuse(
          "its epochs have lengths of their own, as in %s. Write the annotations with times in seconds.",
          Phrases.quoted(first));
    }
    counter = counter == NONE ? column : counter;
  }

  /** Beside a clock, numbers that move at another pace count epochs or samples, not seconds. */
  private boolean keepsPaceWithClock() {
    double[] byClock = cells.steps(cells.timesOfDay(clock));
    double[] steps = cells.steps(cells.seconds(onset));
    int others = 0;
    for (int i = 0; i < steps.length; i++) {
      others += byClock[i] > 3 * steps[i] || (byClock[i] > 0 && steps[i] > 3 * byClock[i]) ? 1 : 0;
    }
    return 2 * others < stageRows.length;
  }

  private boolean byName(int column) {
    Heading heading = table.heading(column);
    Role role = heading.role();
    if (role == Role.DURATION) {
      duration = duration == NONE ? column : duration;
      return true;
    }
    if (role != Role.ONSET && role != Role.END && role != Role.DATE) {
      return false;
    }
    if (!heading.saysElapsed() && cells.isClock(column)) {
      clock = role != Role.END && clock == NONE ? column : clock;
      clockEnd = role == Role.END && clockEnd == NONE ? column : clockEnd;
      return true;
    }
    if (role == Role.DATE) {
      date = date == NONE ? column : date;
      return true;
    }
    double[] values = cells.seconds(column);
    if (role == Role.END) {
      // FieldTrip's "offset" is no end, and is always 0.
      boolean isEnd = !heading.key().equals("offset") || cells.usualStep(values) > 0;
      end = isEnd && end == NONE ? column : end;
      return true;
    }
    if (!cells.mostlyPresent(values) || cells.shareOfSteps(values, 0, 0) == 1) {
      return false;
    }
    onset = onset == NONE ? column : onset;
    return true;
  }

  private void byValues(int column) {
    Role role = table.heading(column).role();
    if (cells.isClock(column)) {
      boolean followsUnnamed = clock != NONE && table.heading(clock).role() == Role.UNKNOWN;
      clockEnd = followsUnnamed && clockEnd == NONE && role == Role.UNKNOWN ? column : clockEnd;
      clock = clock == NONE ? column : clock;
      return;
    }
    String first = table.cell(stageRows[0], column);
    if (date == NONE
        && !Decimals.isNumber(first)
        && first.length() >= 6
        && Words.isDigitAt(first, 0)
        && ClockTime.day(first, true).or(() -> ClockTime.day(first, false)).isPresent()) {
      date = column;
      return;
    }
    double[] values = cells.seconds(column);
    if (role == Role.STAGE || !cells.mostlyPresent(values)) {
      return;
    }
    if (TimeCells.counts(values, role == Role.EPOCH)
        || (role == Role.EPOCH && bare(column).areNoSeconds())) {
      boolean better =
          counter == NONE || (role == Role.EPOCH && !table.heading(counter).key().startsWith("ep"));
      counter = better ? column : counter;
    } else if (onset == NONE && clock == NONE && looksLikeOnsets(column, values)) {
      onset = column;
    }
  }

  /** Onsets move by whole epochs, forwards but for a file that is sorted by stage. */
  private boolean looksLikeOnsets(int column, double[] values) {
    if (stageRows.length == 1) {
      return isWholeEpochs(Decimals.ofCell(table.cell(stageRows[0], column + 1)));
    }
    Role role = table.heading(column).role();
    double step = cells.usualStep(values);
    if (step > 0
        && stageRows.length > 3
        && cells.shareOfSteps(values, step * 0.99, step * 1.01) >= 0.9) {
      return true;
    }
    long multiples = Arrays.stream(cells.steps(values)).filter(TimeColumns::mayBeEpochs).count();
    boolean rises =
        role != Role.EPOCH
            && stageRows.length > 6
            && cells.shareOfSteps(values, 1e-9, Double.MAX_VALUE) == 1;
    return rises
        || (role == Role.UNKNOWN
            && values[stageRows[0]] <= 1
            && stageRows.length > 2
            && bare(column).areNoSeconds())
        || (multiples > 0 && multiples >= 0.75 * (stageRows.length - 1));
  }

  /** An unnamed column is the end or the duration if it mostly leads to the next onset. */
  private void byLengths(int column) {
    if (end != NONE
        || clockEnd != NONE
        || duration != NONE
        || isUsed(column)
        || table.heading(column).role() != Role.UNKNOWN) {
      return;
    }
    if (onset == NONE && clock == NONE) {
      duration = looksLikeDurations(column) ? column : NONE;
      return;
    }
    double[] starts = onset == NONE ? cells.timesOfDay(clock) : cells.seconds(onset);
    double[] values = cells.seconds(column);
    TreeSet<Double> onsets = new TreeSet<>();
    cells.ofStages(starts).forEach(onsets::add);
    int ends = 0;
    int durations = 0;
    for (int row : stageRows) {
      Double later = onsets.higher(starts[row]);
      double next = later == null ? onsets.first() + ScoringLimits.DAY_SECONDS : later;
      ends += values[row] > starts[row] && Math.abs(values[row] - next) <= 1 ? 1 : 0;
      durations += values[row] > 1 && Math.abs(starts[row] + values[row] - next) < 1 ? 1 : 0;
    }
    int last = stageRows[stageRows.length - 1];
    int needed = Math.max(1, stageRows.length / 2);
    if (onset != NONE && ends >= needed && ends >= durations && values[last] > starts[last]) {
      end = column;
    } else if (durations >= needed
        || (stageRows.length == 1 && isWholeEpochs(values[stageRows[0]]))) {
      duration = column;
    }
  }

  private void considerBareTimes(Reading reading) {
    boolean isAlone = end == NONE && clockEnd == NONE && duration == NONE;
    // "Wake 00:10:30" may be an elapsed time, and so an end.
    if (isAlone && onset == NONE && clock > stageColumn && bare(clock).areEarlyChanges()) {
      end = bare(clock).meaning(reading) == BareTimes.Meaning.ENDS ? clock : NONE;
      clock = end == NONE ? clock : NONE;
    }
    if (onset == NONE || clock != NONE) {
      return;
    }
    if (isAlone || bare(onset).areNoSeconds()) {
      BareTimes.Meaning meaning = bare(onset).meaning(reading);
      end = meaning == BareTimes.Meaning.ENDS ? onset : end;
      counter = meaning == BareTimes.Meaning.EPOCH_NUMBERS ? onset : counter;
      onset = meaning == BareTimes.Meaning.ONSETS ? onset : NONE;
    }
  }

  private BareTimes bare(int column) {
    return new BareTimes(table, column, stageColumn, stageRows);
  }

  private static boolean mayBeEpochs(double seconds) {
    return seconds > 3
        && IntStream.of(10, 4, 15).anyMatch(epoch -> EpochLength.isMultiple(seconds, epoch));
  }

  static boolean isWholeEpochs(double seconds) {
    return seconds > 0 && (seconds % 30 == 0 || seconds % 20 == 0);
  }

  private boolean isUneven(int column) {
    double[] values = cells.seconds(column);
    double step = cells.usualStep(values);
    return step > 0 && cells.shareOfSteps(values, step * 0.99, step * 1.01) < 1;
  }

  /** Where nothing else tells the time, whole epochs of differing length are durations. */
  private boolean looksLikeDurations(int column) {
    double[] values = cells.seconds(column);
    return cells.ofStages(values).allMatch(TimeColumns::isWholeEpochs)
        && stageRows.length > 2
        && cells.shareOfSteps(values, 0, 0) < 1;
  }

  private boolean isUsed(int column) {
    return List.of(onset, clock, clockEnd, date, counter, stageColumn).contains(column);
  }

  /** Reading a timed table as a plain list would move every stage, so it is refused. */
  private void checkUnused(int column, Reading reading) {
    Role role = table.heading(column).role();
    String first = table.cell(stageRows[0], column);
    String last = table.cell(stageRows[stageRows.length - 1], column);
    if (onset != NONE || clock != NONE || counter != NONE || first.equals(last)) {
      return;
    }
    if (role == Role.ONSET && column != end) {
      throw reading.refuse(
          "the times in %s cannot be read, such as %s in line %s. Write them as seconds or as hh:mm:ss.",
          table.describe(column), Phrases.quoted(first), table.line(stageRows[0]));
    }
    if (table.heading(column).key().contains("sampl") && duration == NONE && isUneven(column)) {
      throw reading.refuse(
          "its stages are placed by the samples in %s. Export one row for each epoch, or onsets in seconds.",
          table.describe(column));
    }
    if (role == Role.EPOCH && Decimals.isNumber(first) && Decimals.isNumber(last)) {
      throw reading.refuse(
          "the numbers in %s skip most epochs. Export one row for each epoch, or onsets in seconds.",
          table.describe(column));
    }
  }
}
