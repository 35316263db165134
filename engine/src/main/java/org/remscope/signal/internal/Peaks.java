package org.remscope.signal.internal;

import java.util.Arrays;
import java.util.BitSet;

/** The peaks of a curve. */
public final class Peaks {
  private Peaks() {}

  /**
   * The local maxima between two heights, in order. From the highest down, each one that is left
   * removes those that lie nearer than the distance, in samples.
   */
  public static int[] in(double[] curve, double lowest, double highest, int distance) {
    int[] peaks = maxima(curve, lowest, highest);
    // A float keeps the order of positive heights, and leaves room for the index beside it.
    long[] byHeight = new long[peaks.length];
    for (int i = 0; i < peaks.length; i++) {
      byHeight[i] = (long) Float.floatToIntBits((float) (curve[peaks[i]] - lowest)) << 32 | i;
    }
    Arrays.sort(byHeight);
    BitSet gone = new BitSet();
    for (int rank = peaks.length - 1; rank >= 0; rank--) {
      int own = (int) byHeight[rank];
      for (int step = -1; step <= 1 && !gone.get(own); step += 2) {
        for (int i = own + step;
            i >= 0 && i < peaks.length && Math.abs(peaks[i] - peaks[own]) < distance;
            i += step) {
          gone.set(i);
        }
      }
    }
    int count = 0;
    for (int i = gone.nextClearBit(0); i < peaks.length; i = gone.nextClearBit(i + 1)) {
      peaks[count++] = peaks[i];
    }
    return Arrays.copyOf(peaks, count);
  }

  private static int[] maxima(double[] curve, double lowest, double highest) {
    int[] peaks = new int[256];
    int count = 0;
    for (int i = 1; i < curve.length - 1; i++) {
      double value = curve[i];
      if (value >= lowest && value > curve[i - 1] && value >= curve[i + 1] && value <= highest) {
        peaks = count < peaks.length ? peaks : Arrays.copyOf(peaks, 2 * count);
        peaks[count++] = i;
      }
    }
    return Arrays.copyOf(peaks, count);
  }

  /** The lowest sample on one side (-1 or 1) of a peak, before a higher one and within reach. */
  public static int base(double[] curve, int peak, int side, int reach) {
    int base = peak;
    for (int i = peak;
        i >= 0 && i < curve.length && Math.abs(i - peak) <= reach && curve[i] <= curve[peak];
        i += side) {
      base = curve[i] < curve[base] ? i : base;
    }
    return base;
  }

  /** Where the parabola through a sample and its neighbours turns, in samples. */
  public static double between(double[] curve, int peak) {
    if (peak < 1 || peak > curve.length - 2) {
      return peak;
    }
    double bend = curve[peak - 1] - 2 * curve[peak] + curve[peak + 1];
    double shift = bend == 0 ? 0 : (curve[peak - 1] - curve[peak + 1]) / (2 * bend);
    return peak + Math.max(-0.5, Math.min(0.5, shift));
  }
}
