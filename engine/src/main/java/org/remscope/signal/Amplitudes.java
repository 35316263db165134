package org.remscope.signal;

import java.util.Arrays;
import org.remscope.base.Numbers;
import org.remscope.base.internal.Internal;

/** Averages of a signal's size. */
public final class Amplitudes {
  private Amplitudes() {}

  /** h, for a window of 2h+1 centred samples. */
  public static int halfWindow(double windowSeconds, double rateHz) {
    return (int) Math.min(Integer.MAX_VALUE, Numbers.nearest(windowSeconds * rateHz / 2));
  }

  /** Whether {@link #moving} can work on so many samples. */
  public static boolean fits(int samples, int halfWindow) {
    return samples >= 2L * halfWindow + 2;
  }

  /**
   * The mean absolute value over 2h+1 centred samples. As in the authors' program, the first h
   * values repeat the one at h, and the last h+1 repeat the one at N-h-2.
   */
  public static double[] moving(double[] signal, int halfWindow) {
    return moving(signal, halfWindow, new double[signal.length]);
  }

  /** The same, in another array of the signal's length that the caller has to spare. */
  public static double[] moving(double[] signal, int halfWindow, double[] means) {
    int width = 2 * halfWindow + 1;
    int last = signal.length - halfWindow - 2;
    double sum = sumOfSizes(signal, 0, width);
    double share = 1.0 / width;
    for (int i = halfWindow; i <= last; i++) {
      means[i] = sum * share;
      sum += Math.abs(signal[i + halfWindow + 1]) - Math.abs(signal[i - halfWindow]);
    }
    Arrays.fill(means, 0, halfWindow, means[halfWindow]);
    Arrays.fill(means, last + 1, means.length, means[last]);
    return means;
  }

  /** One value of {@link #moving}; the mean of all where the window does not fit. */
  public static double movingAt(double[] signal, int halfWindow, int index) {
    if (!fits(signal.length, halfWindow)) {
      return mean(signal);
    }
    int centre = Math.max(halfWindow, Math.min(index, signal.length - halfWindow - 2));
    return sumOfSizes(signal, centre - halfWindow, centre + halfWindow + 1) / (2 * halfWindow + 1);
  }

  /** The mean absolute value. */
  public static double mean(double[] signal) {
    return sumOfSizes(signal, 0, signal.length) / signal.length;
  }

  /** The largest value, or 0. */
  @Internal
  public static double highest(double[] signal) {
    double highest = 0;
    for (double value : signal) {
      highest = value > highest ? value : highest;
    }
    return highest;
  }

  /** The sum of the squared distances from a level, over a range of samples. */
  public static double sumOfSquares(double[] signal, int from, int to, double level) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += (signal[i] - level) * (signal[i] - level);
    }
    return sum;
  }

  private static double sumOfSizes(double[] signal, int from, int to) {
    // Four sums, as one would wait for each addition to end.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      first += Math.abs(signal[i]);
      second += Math.abs(signal[i + 1]);
      third += Math.abs(signal[i + 2]);
      fourth += Math.abs(signal[i + 3]);
    }
    for (; i < to; i++) {
      first += Math.abs(signal[i]);
    }
    return first + second + third + fourth;
  }
}
