package org.remscope.scoring.internal.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.Annotation;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.ClockColumn;
import org.remscope.scoring.internal.time.ClockTime;
import org.remscope.scoring.internal.time.Entry;
import org.remscope.scoring.internal.time.EpochLength;
import org.remscope.scoring.internal.time.TimeOrigin;
import org.remscope.scoring.internal.time.TimeOrigin.Kind;

/** Reads the rows of a table that has times as entries. */
final class TimedRows {
  private static final int NONE = TimeColumns.NONE;
  private static final int FEWEST_TO_JUDGE = 10;

  private final DataRows table;
  private final TimeColumns columns;
  private final TimeCells cells;
  private final int[] stageRows;
  private final Reading reading;
  private double[] onsets;
  private double[] durations;
  private TimeOrigin axis = TimeOrigin.SECONDS;

  TimedRows(DataRows table, TimeColumns columns, int[] stageRows, Reading reading) {
    this.table = table;
    this.columns = columns;
    this.cells = columns.cells();
    this.stageRows = stageRows;
    this.reading = reading;
    durations = columns.duration() == NONE ? new double[table.size()] : durations();
    if (columns.onset() != NONE) {
      readSeconds();
    } else if (columns.clock() != NONE) {
      readClock();
    } else {
      readLengthsOnly();
    }
  }

  TimeOrigin axis() {
    return axis;
  }

  /** Why the times cannot be those of epochs, if they cannot. */
  Optional<String> fault(int stageColumn) {
    int column = columns.onset() == NONE ? columns.clock() : columns.onset();
    double step = cells.usualStep(onsets);

    if (column == NONE) {
      return Optional.empty();
    }
    String times = "the times in " + table.describe(column);
    boolean lacksSeconds =
        column == columns.clock()
            && ClockTime.parse(table.cell(stageRows[0], column))
                .filter(time -> !time.hasSeconds())
                .isPresent();
    if (lacksSeconds && cells.shareOfSteps(onsets, 0, 0) > 0.2) {
      return Optional.of(times + " have no seconds");
    }
    boolean regular =
        stageRows.length >= FEWEST_TO_JUDGE
            && 3 * cells.repeats(stageColumn) > stageRows.length
            && cells.shareOfSteps(onsets, step * 0.99, step * 1.01) > 0.8;
    boolean confirmed =
        Math.abs(durations[stageRows[0]] - step) < 1 && step <= 20 * EpochLength.USUAL;
    boolean isEpoch = !(step < 0.99 || (step > EpochLength.LONGEST + 1 && !confirmed));
    return regular && !isEpoch
        ? Optional.of(
            times + " are " + Numbers.plain(step) + " apart, which is no epoch in seconds")
        : Optional.empty();
  }

  List<Entry> entries(List<Label> labels, int stageColumn) {
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      if (Double.isNaN(onsets[row])) {
        checkNotShifted(row);
        continue;
      }
      entries.add(new Entry(onsets[row], durations[row] > 0 ? durations[row] : 0, labels.get(row)));
      double onset = onsets[row];
      TableReader.lightsBeside(table, row, stageColumn)
          .ifPresent(lights -> entries.add(new Entry(onset, 0, lights)));
    }
    double middle = (onsets[stageRows[0]] + onsets[stageRows[stageRows.length - 1]]) / 2;
    for (Entry mark :
        Double.isNaN(axis.zeroOfDay()) ? List.<Entry>of() : table.preamble().lights()) {
      double seconds =
          middle
              + Math.IEEEremainder(
                  mark.onset() - axis.zeroOfDay() - middle, ScoringLimits.DAY_SECONDS);
      entries.add(new Entry(seconds, 0, mark.label()));
    }
    return entries;
  }

  /** A row without a time is a title or a total, unless its cells have slipped sideways. */
  private void checkNotShifted(int row) {
    boolean hasStage = false;
    boolean hasTime = false;
    for (int column = 0; column < table.width(); column++) {
      for (String word : table.cell(row, column).split(" ", 10)) {
        hasStage |= Vocabulary.label(word).isScored();
        hasTime |=
            columns.clock() == NONE ? Decimals.isNumber(word) : ClockTime.parse(word).isPresent();
      }
    }
    if (hasStage && hasTime && row < stageRows[stageRows.length - 1]) {
      throw reading.refuse(
          "line %s has a stage, but its cells are not in their columns. Correct it, or save the table with tabs between the cells.",
          table.line(row));
    }
  }

  String description() {
    StringJoiner parts = new StringJoiner(", ", "Times: ", ".");
    int end = columns.end() == NONE ? columns.clockEnd() : columns.end();
    if (columns.onset() != NONE) {
      parts.add("onsets in " + table.describe(columns.onset()));
    }
    if (columns.clock() != NONE) {
      parts.add("clock times in " + table.describe(columns.clock()));
    }
    if (columns.duration() != NONE) {
      parts.add("durations in " + table.describe(columns.duration()));
    } else if (end != NONE) {
      parts.add("ends in " + table.describe(end));
    }
    return parts.toString();
  }

  private double[] durations() {
    double[] values = cells.seconds(columns.duration());
    checkLengths(values, columns.duration());
    if (table.heading(columns.duration()).key().endsWith("epochs")) {
      throw reading.refuse(
          "%s counts epochs. Give the durations in seconds.", table.describe(columns.duration()));
    }
    return values;
  }

  private void readSeconds() {
    onsets = cells.seconds(columns.onset());
    check(columns.onset(), row -> !Double.isNaN(onsets[row]));
    if (columns.duration() == NONE && columns.end() != NONE) {
      durations = cells.seconds(columns.end());
      for (int row = 0; row < durations.length; row++) {
        // In Luna's files "+30" is a duration.
        boolean isDuration =
            table.cell(row, columns.end()).startsWith("+")
                && !table.cell(row, columns.onset()).startsWith("+");
        durations[row] -= isDuration ? 0 : onsets[row];
      }
      checkLengths(durations, columns.end());
    }
    Optional<ClockTime> start = table.preamble().start();
    ClockTime beside =
        columns.clock() == NONE ? null : cells.clock(columns.clock(), columns.date())[stageRows[0]];
    double fromClock = beside == null ? Double.NaN : beside.seconds() - onsets[stageRows[0]];
    if (beside != null
        && beside.hasSeconds()
        && (Math.abs(fromClock) >= 1 || !beside.date().isEmpty())) {
      axis = new TimeOrigin(Kind.CLOCK_AND_SECONDS, fromClock, beside.days(), beside.isUtc());
    } else if (start.isPresent()) {
      axis = TimeOrigin.from(Kind.CLOCK_AND_SECONDS, start.get());
    }
    convertUnit();
  }

  /**
   * A step of 30000, 0.5 or 1/2880 is an epoch in milliseconds, minutes or a spreadsheet's days.
   */
  private void convertUnit() {
    double step = cells.usualStep(onsets);
    double[] units = {0.001, 60, 3600, ScoringLimits.DAY_SECONDS};
    String[] names = {"milliseconds", "minutes", "hours", "days"};
    for (int i = 0; i < units.length && table.heading(columns.onset()).unitSeconds() == 1; i++) {
      if (Math.abs(step * units[i] - EpochLength.USUAL) < 0.5
          && stageRows.length >= FEWEST_TO_JUDGE) {
        double unit = units[i];
        boolean sameUnit = Math.abs(durations[stageRows[0]] / step - 1) < 0.1;
        Arrays.setAll(onsets, row -> Math.rint(onsets[row] * unit * 100) / 100);
        Arrays.setAll(durations, row -> sameUnit ? durations[row] * unit : durations[row]);
        axis = TimeOrigin.SECONDS;
        if (unit == ScoringLimits.DAY_SECONDS) {
          double zero = onsets[stageRows[0]];
          Arrays.setAll(
              onsets, row -> onsets[row] - zero + (onsets[row] < zero - unit / 2 ? unit : 0));
          axis = new TimeOrigin(Kind.CLOCK, zero % unit, List.of());
        }
        reading.choose("The onsets are in %s.", names[i]);
      }
    }
  }

  private void readClock() {
    ClockTime[] times = cells.clock(columns.clock(), columns.date());
    check(columns.clock(), row -> times[row] != null);
    ClockColumn clock = new ClockColumn(times, stageRows, durations);
    if (columns.duration() == NONE && columns.clockEnd() != NONE) {
      ClockTime[] ends = cells.clock(columns.clockEnd(), NONE);
      for (int row = 0; row < ends.length; row++) {
        durations[row] =
            times[row] == null || ends[row] == null
                ? Double.NaN
                : clock.between(times[row], ends[row]);
      }
      checkLengths(durations, columns.clockEnd());
      clock = new ClockColumn(times, stageRows, durations);
    } else if (columns.duration() == NONE
        && columns.end() != NONE
        && table.cell(stageRows[0], columns.end()).startsWith("+")) {
      durations = cells.seconds(columns.end());
    }
    onsets = clock.seconds();
    axis = clock.axis();
    Optional<ClockTime> start = table.preamble().start();
    if (axis.days().equals(List.of(LocalDate.of(1970, 1, 1)))
        && axis.zeroOfDay() < ScoringLimits.DAY_SECONDS / 2.0) {
      // MNE writes seconds without a start as times of that day.
      double zero = axis.zeroOfDay();
      Arrays.setAll(onsets, row -> onsets[row] + zero);
      axis = TimeOrigin.SECONDS;
    } else if (axis.days().isEmpty()
        && start.isPresent()
        && Math.abs(axis.zeroOfDay() - start.get().seconds()) < 3600) {
      axis = new TimeOrigin(axis.kind(), axis.zeroOfDay(), start.get().days(), axis.isUtc());
    }
  }

  /** Entries follow each other. Visbrain's "durations" only ever grow, as they are ends. */
  private void readLengthsOnly() {
    int column = columns.duration() == NONE ? columns.end() : columns.duration();
    double[] values = cells.seconds(column);
    boolean areEnds =
        column == columns.end()
            || (cells.shareOfSteps(values, 1e-9, Double.MAX_VALUE) == 1
                && (stageRows.length >= FEWEST_TO_JUDGE || table.preamble().isVisbrain()));
    check(column, row -> values[row] > 0);
    double[] ends = areEnds || columns.end() == NONE ? new double[0] : cells.seconds(columns.end());
    onsets = new double[values.length];
    double time = 0;
    for (int row = 0; row < values.length; row++) {
      durations[row] = areEnds ? values[row] - time : values[row];
      time = ends.length > 0 && ends[row] >= durations[row] ? ends[row] - durations[row] : time;
      onsets[row] = Double.isNaN(values[row]) ? Double.NaN : time;
      time += Double.isNaN(values[row]) ? 0 : durations[row];
    }
    checkLengths(durations, column);
    axis = ends.length > 0 ? TimeOrigin.SECONDS : TimeOrigin.LIST;
  }

  private void checkLengths(double[] values, int column) {
    IntPredicate missing =
        row -> Vocabulary.label(table.cell(row, column)).kind() == Label.Kind.MISSING;
    // EDFlib gives a missing duration as -1.
    IntPredicate none = row -> values[row] == -1 && column == columns.duration();
    check(column, none.or(row -> values[row] >= 0).or(missing));
  }

  private void check(int column, IntPredicate isReadable) {
    for (int row : stageRows) {
      if (!isReadable.test(row)) {
        throw reading.refuse(
            "line %s has %s in %s, which is no possible time for a stage. Correct it, as seconds or as hh:mm:ss.",
            table.line(row), Phrases.quoted(table.cell(row, column)), table.describe(column));
      }
    }
  }

  /** A row for each epoch may name an event in it, and give no duration. */
  List<Annotation> eventsBeside(int stageColumn, double epochSeconds) {
    boolean byEpoch =
        columns.duration() == NONE && Math.abs(cells.usualStep(onsets) - epochSeconds) < 1;
    return EventRows.beside(
        table,
        stageColumn,
        row -> onsets[row],
        row ->
            byEpoch && !(durations[row] > 0) && Arrays.binarySearch(stageRows, row) >= 0
                ? epochSeconds
                : durations[row]);
  }
}
