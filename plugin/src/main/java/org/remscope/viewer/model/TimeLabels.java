package org.remscope.viewer.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.remscope.base.Numbers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/**
 * Writes times and places ticks, as time elapsed or as time of day.
 *
 * @param clockAtStart the time of day of the first sample, in seconds; empty for elapsed time
 */
public record TimeLabels(OptionalDouble clockAtStart) {
  public static final TimeLabels ELAPSED = new TimeLabels(OptionalDouble.empty());

  private static final long DAY_SECONDS = 86_400;
  private static final double[] TICK_SECONDS = {
    0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600,
    43_200
  };

  /** The time of day; elapsed time for a recording that does not say when it began. */
  public static TimeLabels clock(Recording recording) {
    return recording
        .startTime()
        .map(time -> new TimeLabels(OptionalDouble.of(time.toNanoOfDay() / 1e9)))
        .orElse(ELAPSED);
  }

  public String name() {
    return clockAtStart.isPresent() ? "clock time" : "elapsed time";
  }

  /** As h:mm:ss, with this many decimals. */
  public String text(double seconds, int decimals) {
    long unit = Math.round(Math.pow(10, decimals));
    long units = (long) Math.floor((seconds + clockAtStart.orElse(0)) * unit + 1e-3);
    long whole = Math.floorDiv(units, unit);
    String text =
        Numbers.elapsed(
            (double) (clockAtStart.isPresent() ? Math.floorMod(whole, DAY_SECONDS) : whole));
    String padded =
        clockAtStart.isPresent() && text.length() < "00:00:00".length() ? "0" + text : text;
    return decimals == 0
        ? padded
        : padded + "." + Long.toString(unit + Math.floorMod(units, unit)).substring(1);
  }

  /** The shortest round step that leaves this much room between ticks. */
  public static double stepSeconds(TimeAxis axis, double room) {
    double least = room * axis.secondsPerUnit();
    return Arrays.stream(TICK_SECONDS)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(Math.ceil(least / DAY_SECONDS) * DAY_SECONDS);
  }

  /** The shortest round step that leaves this much room and meets every labelled tick. */
  public static double gridSeconds(TimeAxis axis, double room, double labelSeconds) {
    return Arrays.stream(TICK_SECONDS)
        .filter(
            step ->
                step >= room * axis.secondsPerUnit()
                    && Math.abs(Math.IEEEremainder(labelSeconds, step)) < TimeAxis.EDGE)
        .findFirst()
        .orElse(labelSeconds);
  }

  /** The times in the span, both ends included, whose labels are multiples of the step. */
  public double[] ticks(Span span, double stepSeconds) {
    double shift = clockAtStart.orElse(0);
    long first = (long) Math.ceil((span.startSeconds() + shift) / stepSeconds - TimeAxis.EDGE);
    long last = (long) Math.floor((span.endSeconds() + shift) / stepSeconds + TimeAxis.EDGE);
    return LongStream.rangeClosed(first, last).mapToDouble(i -> i * stepSeconds - shift).toArray();
  }
}
