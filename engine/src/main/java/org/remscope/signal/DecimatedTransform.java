package org.remscope.signal;

import java.util.Arrays;

/**
 * For bins far below the sampling rate. A Kaiser-Bessel window takes the signal down to a fraction
 * of its rate, or up from there, and its known gain is divided out at each bin. What folds over is
 * under 1e-13 of the signal, which is about the rounding error of any transform of this size.
 */
final class DecimatedTransform implements PartialTransform {
  /** The window's length, in samples of the low rate. */
  private static final int TAPS = 16;

  /** For bins up to a quarter of the low rate. */
  private static final double BETA = 0.75 * Math.PI * TAPS;

  private static final int LEAST_FACTOR = 4;
  private static final int MOST_FACTOR = 32;

  /** The samples of the low rate that are worked on at a time. */
  private static final int PIECE = 128;

  private final int factor;
  private final int lowLength;
  private final PartialTransform low;
  private final double[] corrections;

  /** The window, by tap and phase, and by phase and tap. */
  private final double[][] byTap;

  private final double[][] byPhase;

  DecimatedTransform(int length, int factor, int firstBin, int bins) {
    this.factor = factor;
    lowLength = length / factor;
    low = PartialTransform.atFullRate(lowLength, firstBin, bins);
    corrections = new double[bins];
    for (int i = 0; i < bins; i++) {
      double angle = Math.PI * TAPS * (firstBin + i) / lowLength;
      double root = Math.sqrt(BETA * BETA - angle * angle);
      // The gain is TAPS sinh(root) / root, and root is above 35.
      corrections[i] = 2 * root * Math.exp(-root) / TAPS;
    }
    byTap = new double[TAPS][factor];
    byPhase = new double[factor][TAPS];
    for (int i = 0; i < TAPS * factor; i++) {
      double place = 2.0 * i / (TAPS * factor) - 1;
      byTap[i / factor][i % factor] = bessel(BETA * BETA * (1 - place * place));
      byPhase[i % factor][i / factor] = byTap[i / factor][i % factor];
    }
  }

  /** By how much this length can be decimated for bins below this one; 1 where it cannot. */
  static int factor(int length, int endBin) {
    for (int factor = MOST_FACTOR; factor >= LEAST_FACTOR; factor -= LEAST_FACTOR) {
      if (length % factor == 0 && length / factor >= Math.max(PIECE, 4L * (endBin - 1))) {
        return factor;
      }
    }
    return 1;
  }

  /** The modified Bessel function I0, from the square of its argument. */
  private static double bessel(double square) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= square / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }

  @Override
  public double[] forward(double[] samples) {
    double[] wrapped = new double[lowLength + TAPS];
    double[][] phases = new double[factor][PIECE];
    double[] sum = new double[PIECE];
    for (int first = 0; first < lowLength; first += PIECE) {
      int count = Math.min(PIECE, lowLength - first);
      for (int phase = 0; phase < factor; phase++) {
        gather(samples, first * factor + phase, phases[phase], count);
      }
      for (int tap = 0; tap < TAPS; tap++) {
        System.arraycopy(wrapped, first + TAPS - tap, sum, 0, count);
        mix(phases, byTap[tap], sum);
        System.arraycopy(sum, 0, wrapped, first + TAPS - tap, count);
      }
    }
    // The transform joins a signal's end to its start.
    for (int i = 0; i < TAPS / 2; i++) {
      wrapped[lowLength + i] += wrapped[i];
      wrapped[TAPS / 2 + i] += wrapped[lowLength + TAPS / 2 + i];
    }
    return corrected(low.forward(Arrays.copyOfRange(wrapped, TAPS / 2, TAPS / 2 + lowLength)));
  }

  @Override
  public void synthesize(double[] weights, double[] samples) {
    double[] wrapped = new double[lowLength + TAPS];
    low.synthesize(corrected(weights), wrapped);
    System.arraycopy(wrapped, 0, wrapped, TAPS / 2, lowLength);
    System.arraycopy(wrapped, lowLength, wrapped, 0, TAPS / 2);
    System.arraycopy(wrapped, TAPS / 2, wrapped, lowLength + TAPS / 2, TAPS / 2);
    double[][] delayed = new double[TAPS][PIECE];
    double[] sum = new double[PIECE];
    for (int first = 0; first < lowLength; first += PIECE) {
      int count = Math.min(PIECE, lowLength - first);
      for (int tap = 0; tap < TAPS; tap++) {
        System.arraycopy(wrapped, first + TAPS - tap, delayed[tap], 0, count);
      }
      for (int phase = 0; phase < factor; phase++) {
        mix(delayed, byPhase[phase], sum);
        scatter(sum, count, samples, first * factor + phase);
      }
    }
  }

  private double[] corrected(double[] bins) {
    for (int i = 0; i < bins.length; i++) {
      bins[i] *= corrections[i >> 1];
    }
    return bins;
  }

  private void gather(double[] samples, int from, double[] phase, int count) {
    for (int i = 0, n = from; i < count; i++, n += factor) {
      phase[i] = samples[n];
    }
  }

  /** Leaves the phase at zero. */
  private void scatter(double[] phase, int count, double[] samples, int from) {
    for (int i = 0, n = from; i < count; i++, n += factor) {
      samples[n] = phase[i];
      phase[i] = 0;
    }
  }

  private static void mix(double[][] rows, double[] weights, double[] sum) {
    for (int first = 0; first < rows.length; first += 4) {
      addFour(rows, weights, first, sum);
    }
  }

  /** With one index for all arrays, which lets the JVM use vector instructions. */
  private static void addFour(double[][] rows, double[] weights, int first, double[] sum) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    double ofA = weights[first];
    double ofB = weights[first + 1];
    double ofC = weights[first + 2];
    double ofD = weights[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
    }
  }
}
