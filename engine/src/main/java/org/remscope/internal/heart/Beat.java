package org.remscope.internal.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Span;
import org.remscope.signal.internal.Ranks;

/**
 * A heart beat, and the interval that ends with it.
 *
 * @param intervalMs NaN for a bout's first beat
 * @param subStage that at the interval's middle
 */
record Beat(
    int bout, double seconds, double intervalMs, boolean isNormal, Optional<SubStage> subStage) {
  private static final double SHORTEST_MS = 300;
  static final double LONGEST_MS = 2000;
  private static final double MOST_CHANGE = 0.2;
  private static final int NEIGHBOURS = 5;

  /** Those of a bout, from their times in its kept time. */
  static List<Beat> of(Bout bout, double[] times) {
    double[] intervals = new double[Math.max(0, times.length - 1)];
    Arrays.setAll(intervals, i -> 1000 * (times[i + 1] - times[i]));
    List<Beat> beats = new ArrayList<>();
    if (times.length > 0) {
      beats.add(new Beat(bout.number(), times[0], Double.NaN, false, Optional.empty()));
    }
    for (int i = 0; i < intervals.length; i++) {
      double median = Ranks.around(intervals, i, NEIGHBOURS, 0.5);
      boolean isNormal =
          intervals[i] >= SHORTEST_MS
              && intervals[i] <= LONGEST_MS
              && Math.abs(intervals[i] - median) <= MOST_CHANGE * median
              && !bout.excluded().overlaps(new Span(times[i], times[i + 1]));
      beats.add(
          new Beat(
              bout.number(),
              times[i + 1],
              intervals[i],
              isNormal,
              bout.subStageAt((times[i] + times[i + 1]) / 2)));
    }
    return beats;
  }

  Span interval() {
    return new Span(seconds - intervalMs / 1000, seconds);
  }
}
