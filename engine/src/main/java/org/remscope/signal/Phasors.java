package org.remscope.signal;

/** Complex numbers of size 1, and products with them. Real and imaginary parts lie in turn. */
final class Phasors {
  private static final int RUN = 64;

  private Phasors() {}

  /** exp(-2πi k step / period) for count values of k from the first. */
  static double[] powers(long period, int first, int count, long step) {
    double[] values = new double[2 * count];
    double[] near = new double[2 * RUN];
    for (int i = 0; i < RUN; i++) {
      set(near, i, i * step, period);
    }
    for (int i = 0; i < count; i += RUN) {
      set(values, i, (first + i) * step, period);
      continueRun(values, 2 * i, near);
    }
    return values;
  }

  /** A product costs a tenth of a sine, and loses only the last digit. */
  private static void continueRun(double[] values, int at, double[] near) {
    for (int i = 2, end = Math.min(near.length, values.length - at); i < end; i += 2) {
      values[at + i] = values[at] * near[i] - values[at + 1] * near[i + 1];
      values[at + i + 1] = values[at] * near[i + 1] + values[at + 1] * near[i];
    }
  }

  /** Stores exp(-2πi turns / period). Whole turns go first, so a large count loses no digits. */
  static void set(double[] values, int index, long turns, long period) {
    double angle = -2 * Math.PI * (double) (turns % period) / (double) period;
    values[2 * index] = Math.cos(angle);
    values[2 * index + 1] = Math.sin(angle);
  }

  /** Multiplies the first values, in place, by the factors. */
  static void multiply(double[] values, double[] factors) {
    for (int i = 0; i < factors.length; i += 2) {
      double re = values[i];
      values[i] = re * factors[i] - values[i + 1] * factors[i + 1];
      values[i + 1] = re * factors[i + 1] + values[i + 1] * factors[i];
    }
  }

  static void conjugate(double[] values) {
    for (int i = 1; i < values.length; i += 2) {
      values[i] = -values[i];
    }
  }
}
