package org.remscope.signal;

import org.remscope.base.Numbers;

/**
 * The Fourier transform of exactly the samples given, with no padding or taper, up to some
 * frequency. Any length takes O(N log N).
 */
public final class Spectrum {
  private final int length;
  private final double rateHz;
  private final double[] bins;

  private Spectrum(int length, double rateHz, double[] bins) {
    this.length = length;
    this.rateHz = rateHz;
    this.bins = bins;
  }

  /** From 0 Hz to the bin nearest to the given frequency, or to half the rate if that is lower. */
  public static Spectrum of(double[] samples, double rateHz, double highestHz) {
    int count = (int) Math.min(bin(highestHz, samples.length, rateHz), samples.length / 2) + 1;
    return new Spectrum(
        samples.length, rateHz, PartialTransform.of(samples.length, 0, count).forward(samples));
  }

  private static long bin(double hz, int length, double rateHz) {
    return Numbers.nearest(hz * (length / rateHz));
  }

  /** The signal that the bins nearest to these two frequencies and all between them make. */
  public double[] bandPass(double lowHz, double highHz) {
    return bandPass(lowHz, highHz, new double[length]);
  }

  /** The same, in an array of the signal's length that the caller has to spare. */
  public double[] bandPass(double lowHz, double highHz, double[] into) {
    int last = (int) Math.min(bin(highHz, length, rateHz), length / 2);
    int first = (int) Math.min(bin(lowHz, length, rateHz), last);
    double[] weights = new double[2 * (last - first + 1)];
    for (int k = first; k <= last; k++) {
      // These two bins are their own mirror images, and must not count twice.
      double scale = (k == 0 || 2 * k == length ? 0.5 : 1.0) / length;
      weights[2 * (k - first)] = scale * bins[2 * k];
      weights[2 * (k - first) + 1] = -scale * bins[2 * k + 1];
    }
    PartialTransform.of(length, first, last - first + 1).synthesize(weights, into);
    return into;
  }

  /** The magnitudes of the bins with 0 &lt; f &lt;= highestHz; element i is bin i + 1. */
  public double[] magnitudes(double highestHz) {
    double[] magnitudes =
        new double[Math.min((int) (highestHz * length / rateHz + 1e-9), length / 2)];
    for (int k = 1; k <= magnitudes.length; k++) {
      magnitudes[k - 1] = Math.sqrt(bins[2 * k] * bins[2 * k] + bins[2 * k + 1] * bins[2 * k + 1]);
    }
    return magnitudes;
  }
}
