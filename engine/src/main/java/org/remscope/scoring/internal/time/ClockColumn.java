package org.remscope.scoring.internal.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.time.TimeOrigin.Kind;

/** Turns a column of clock times into seconds that run on across midnight. */
public final class ClockColumn {
  private static final int DAY = ScoringLimits.DAY_SECONDS;
  private static final int HOUR = 3600;

  private final ClockTime[] times;
  private final int[] stageRows;
  private final double[] seconds;
  private List<LocalDate> days = List.of();
  private int period = DAY;

  /**
   * @param times null for a row that has none
   * @param stageRows the rows that hold stages, all of which have times
   * @param durations of the rows, where known
   */
  public ClockColumn(ClockTime[] times, int[] stageRows, double[] durations) {
    ClockTime first = times[stageRows[0]];
    this.times =
        Arrays.stream(times)
            .map(time -> time == null ? null : time.inZoneOf(first))
            .toArray(ClockTime[]::new);
    this.stageRows = stageRows;
    this.seconds = new double[times.length];
    Arrays.fill(seconds, Double.NaN);
    if (!byDates()) {
      period = isHalfDayClock() ? DAY / 2 : DAY;
      days = first().days();
      if (!runOn(durations, true)) {
        runOn(durations, false);
      }
    }
    placeOtherRows(durations);
  }

  /** For each row, the seconds after the first row with a stage; NaN where it has no time. */
  public double[] seconds() {
    return seconds;
  }

  public TimeOrigin axis() {
    return new TimeOrigin(
        period == DAY ? Kind.CLOCK : Kind.HALF_DAY_CLOCK, first().seconds(), days, first().isUtc());
  }

  /** How long it is from one time of day to the next time that the clock shows the other. */
  public double between(ClockTime start, ClockTime end) {
    double difference = end.inZoneOf(start).seconds() - start.seconds();
    return difference < 0 || (difference == 0 && !start.date().equals(end.date()))
        ? difference + period
        : difference;
  }

  private ClockTime first() {
    return times[stageRows[0]];
  }

  /** Uses the dates where they change. Of day first and month first, the right one spans less. */
  private boolean byDates() {
    if (Arrays.stream(stageRows).allMatch(row -> times[row].date().equals(first().date()))) {
      return false;
    }
    double shortest = Double.POSITIVE_INFINITY;
    for (boolean dayFirst : new boolean[] {true, false}) {
      double[] dated = dated(dayFirst);
      double span =
          Arrays.stream(dated).max().orElseThrow() - Arrays.stream(dated).min().orElseThrow();
      if (span < shortest) {
        shortest = span;
        days = List.of(ClockTime.day(first().date(), dayFirst).orElseThrow());
        for (int i = 0; i < dated.length; i++) {
          seconds[stageRows[i]] = dated[i] - dated[0];
        }
      }
    }
    return shortest < Double.POSITIVE_INFINITY && !isHalfDayClock();
  }

  private double[] dated(boolean dayFirst) {
    double[] dated = new double[stageRows.length];
    String date = null;
    double midnight = Double.NaN;
    for (int i = 0; i < dated.length; i++) {
      ClockTime time = times[stageRows[i]];
      if (!time.date().equals(date)) {
        date = time.date();
        midnight =
            ClockTime.day(date, dayFirst)
                .map(day -> (double) day.toEpochDay() * DAY)
                .orElse(Double.NaN);
      }
      dated[i] = midnight + time.seconds();
    }
    return dated;
  }

  /** Whether 1 o'clock follows 12 o'clock, with nothing to tell morning from evening. */
  private boolean isHalfDayClock() {
    boolean wraps = false;
    double before = 0;
    for (int row : stageRows) {
      ClockTime time = times[row];
      if (time.hasAmOrPm() || time.seconds() < HOUR || time.seconds() >= 13 * HOUR) {
        return false;
      }
      wraps |= before >= 12 * HOUR && time.seconds() < 2 * HOUR;
      before = time.seconds();
    }
    return wraps;
  }

  /**
   * Lets each time follow the one before. A leap of over half a day goes forwards if the duration
   * before it says so or if that is asked for; else the rows are sorted by stage, and it goes back.
   *
   * @return whether all of it fits a day
   */
  private boolean runOn(double[] durations, boolean forwards) {
    seconds[stageRows[0]] = 0;
    double latest = 0;
    for (int i = 1; i < stageRows.length; i++) {
      int row = stageRows[i];
      int before = stageRows[i - 1];
      double step = Math.IEEEremainder(times[row].seconds() - times[before].seconds(), period);
      boolean explained = Math.abs(step + period - durations[before]) < 2;
      if (step < 0 && (explained || (forwards && step < -2 * HOUR))) {
        step += period;
      }
      seconds[row] = seconds[before] + step;
      latest = Math.max(latest, seconds[row]);
    }
    return latest < DAY;
  }

  /**
   * Other rows follow their neighbours, or go to the day that brings them nearest to the stages.
   */
  private void placeOtherRows(double[] durations) {
    double earliest = Arrays.stream(stageRows).mapToDouble(row -> seconds[row]).min().orElseThrow();
    double latest = Arrays.stream(stageRows).mapToDouble(row -> seconds[row]).max().orElseThrow();
    double middle = (earliest + latest) / 2;
    int neighbour = stageRows[0];
    for (int row = neighbour - 1; row >= 0; row--) {
      if (times[row] != null) {
        seconds[row] = nearest(row, seconds[neighbour] - lengthOf(row, durations), middle);
        neighbour = row;
      }
    }
    neighbour = stageRows[0];
    for (int row = neighbour + 1; row < times.length; row++) {
      if (times[row] != null && Double.isNaN(seconds[row])) {
        double near = latest - earliest < period - 2 * HOUR ? middle : seconds[neighbour];
        seconds[row] = nearest(row, seconds[neighbour] + lengthOf(neighbour, durations), near);
      }
      neighbour = times[row] == null ? neighbour : row;
    }
  }

  /** The row's time on the day that puts it where it is expected, else nearest to another time. */
  private double nearest(int row, double expected, double otherwise) {
    double ofDay = times[row].seconds() - first().seconds();
    double near =
        Math.abs(Math.IEEEremainder(ofDay - expected, period)) < HOUR ? expected : otherwise;
    return near + Math.IEEEremainder(ofDay - near, period);
  }

  private static double lengthOf(int row, double[] durations) {
    return durations[row] > 0 && durations[row] < DAY ? durations[row] : 0;
  }
}
