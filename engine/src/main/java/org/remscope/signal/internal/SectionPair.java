package org.remscope.signal.internal;

/**
 * Two second-order sections in a row, with their state. Each has to wait for its own last value, so
 * two cost no more time than one.
 */
final class SectionPair {
  /** As b0, b1, b2, a1, a2: a section that changes nothing. */
  static final double[] NONE = {1, 0, 0, 0, 0};

  /** Keeps a flat line from decaying into subnormal numbers, which are very slow. */
  private static final double TINY = 1e-100;

  private final double[] first;
  private final double[] second;

  /** The last two values of the input, of the first section and of the second. */
  private final double[] last;

  /** As if this input had always been there. */
  SectionPair(double[] first, double[] second, double input) {
    this.first = first;
    this.second = second;
    double between = input * gainAtRest(first);
    double output = between * gainAtRest(second);
    last = new double[] {input, input, between, between, output, output};
  }

  private static double gainAtRest(double[] section) {
    return (section[0] + section[1] + section[2]) / (1 + section[3] + section[4]);
  }

  double lastOutput() {
    return last[4];
  }

  /** Filters so many samples in place, with a step of 1 or -1. */
  void run(double[] signal, int from, int count, int step) {
    double b0 = first[0];
    double b1 = first[1];
    double b2 = first[2];
    double a1 = first[3];
    double a2 = first[4];
    double d0 = second[0];
    double d1 = second[1];
    double d2 = second[2];
    double c1 = second[3];
    double c2 = second[4];
    double x1 = last[0];
    double x2 = last[1];
    double y1 = last[2];
    double y2 = last[3];
    double z1 = last[4];
    double z2 = last[5];
    for (int n = 0, i = from; n < count; n++, i += step) {
      double x = signal[i];
      double y = b0 * x + b1 * x1 + b2 * x2 + TINY - a2 * y2 - a1 * y1;
      double z = d0 * y + d1 * y1 + d2 * y2 + TINY - c2 * z2 - c1 * z1;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
      z2 = z1;
      z1 = z;
      signal[i] = z;
    }
    last[0] = x1;
    last[1] = x2;
    last[2] = y1;
    last[3] = y2;
    last[4] = z1;
    last[5] = z2;
  }
}
