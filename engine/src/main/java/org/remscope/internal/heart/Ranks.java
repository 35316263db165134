package org.remscope.internal.heart;

import java.util.Arrays;

/** Running quantiles. */
final class Ranks {
  private Ranks() {}

  /**
   * Of the values within reach of one, which are fewer at the ends. A share of 0.5 gives the
   * median.
   */
  static double around(double[] values, int index, int reach, double share) {
    double[] near =
        Arrays.copyOfRange(
            values, Math.max(0, index - reach), Math.min(values.length, index + reach + 1));
    Arrays.sort(near);
    double place = share * (near.length - 1);
    int below = (int) place;
    return near[below] + (place - below) * (near[(int) Math.ceil(place)] - near[below]);
  }
}
