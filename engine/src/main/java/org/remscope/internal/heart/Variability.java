package org.remscope.internal.heart;

import java.util.List;
import org.remscope.internal.step.StateRow;

/** The heart in one state. A figure is NaN where it has under 10 intervals, or pairs of them. */
record Variability(int intervals, double rateBpm, double sdnnMs, double rmssdMs) {
  private static final int LEAST = 10;

  static Variability of(List<Beat> beats, StateRow row) {
    int count = 0;
    int pairs = 0;
    double mean = 0;
    double squares = 0;
    double steps = 0;
    // A bout's first beat is never normal, so no pair spans two bouts.
    double before = Double.NaN;
    for (Beat beat : beats) {
      boolean counts =
          beat.isNormal()
              && beat.subStage().isPresent()
              && row.holds(beat.bout(), beat.subStage().get());
      double ms = counts ? beat.intervalMs() : Double.NaN;
      if (counts) {
        double offset = ms - mean;
        mean += offset / ++count;
        squares += offset * (ms - mean);
      }
      if (counts && !Double.isNaN(before)) {
        steps += (ms - before) * (ms - before);
        pairs++;
      }
      before = ms;
    }
    return new Variability(
        count,
        count < LEAST ? Double.NaN : 60_000 / mean,
        count < LEAST ? Double.NaN : Math.sqrt(squares / (count - 1)),
        pairs < LEAST ? Double.NaN : Math.sqrt(steps / pairs));
  }
}
