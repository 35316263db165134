package org.remscope.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.remscope.recording.Span;
import org.remscope.signal.Amplitudes;
import org.remscope.signal.Spectrum;

/** Synthetic faults of the two leads of an EOG. Each changes a stretch in place. */
public enum Fault {
  MOVEMENT,
  POP,
  MUSCLE,
  FLAT,
  UNPLUGGED,
  RAIL,
  SWEAT,
  CHEWING,
  SMALL_POPS,
  UNPLUGGED_WITH_HUM,
  SATURATION;

  public double[][] spoil(double[][] clean, double rateHz, Span span, Random random) {
    double[][] leads = {clean[0].clone(), clean[1].clone()};
    int from = (int) (span.startSeconds() * rateHz);
    int count = (int) (span.durationSeconds() * rateHz);
    int chosen = random.nextInt(2);
    for (int side = 0; side < 2; side++) {
      double[] slow = noise(random, count, rateHz, 0.2, 3);
      double[] fast = noise(random, count, rateHz, 20, Math.min(90, 0.48 * rateHz));
      for (int i = 0; i < count && (side == chosen || !isOfOneLead()); i++) {
        double t = i / rateHz;
        double part = (double) i / count;
        double fade = Math.min(1, 10 * Math.min(part, 1 - part));
        double own = clean[side][from + i];
        leads[side][from + i] =
            switch (this) {
              case MOVEMENT -> own + fade * (600 * slow[i] + 80 * fast[i]);
              case POP -> own + 1500 * Math.exp(-6 * part);
              case MUSCLE -> own + 90 * fast[i];
              case FLAT -> clean[side][from];
              case UNPLUGGED -> 0.3 * random.nextGaussian();
              case RAIL -> 3000;
              case SWEAT -> own + fade * 900 * sine(0.11, t + 2 * side);
              case CHEWING ->
                  own + 120 * fast[i] * Math.max(0, sine(1.3, t)) + 90 * sine(1.3, t + side);
              case SMALL_POPS -> own + 450 * Math.exp(-(t % 3) / 0.4);
              case UNPLUGGED_WITH_HUM -> 300 * sine(50, t) + 2 * random.nextGaussian();
              case SATURATION -> Math.max(-500, Math.min(500, 4000 * slow[i]));
            };
      }
    }
    return leads;
  }

  private boolean isOfOneLead() {
    return Set.of(POP, UNPLUGGED, RAIL, SMALL_POPS, UNPLUGGED_WITH_HUM).contains(this);
  }

  /** In a band, with an RMS of 1. */
  public static double[] noise(
      Random random, int count, double rateHz, double lowHz, double highHz) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> random.nextGaussian());
    Spectrum.of(values, rateHz, highHz).bandPass(lowHz, highHz, values);
    double rms = Math.sqrt(Amplitudes.sumOfSquares(values, 0, count, 0) / count);
    Arrays.setAll(values, i -> values[i] / rms);
    return values;
  }

  private static double sine(double hz, double seconds) {
    return MadeRecording.sine(hz, seconds);
  }
}
