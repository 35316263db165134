package org.remscope.signal.internal;

import java.util.Arrays;

/** Quantiles without a full sort, which a short run would spend longer compiling than using. */
public final class Ranks {
  private Ranks() {}

  /**
   * The value at this place, were the first so many sorted. It reorders them (Hoare's selection).
   */
  public static double select(double[] values, int count, int place) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int border = partition(values, low, high);
      low = place > border ? border + 1 : low;
      high = place > border ? high : border;
    }
    return values[place];
  }

  /** Afterwards no value up to the place returned is above any value after it. */
  private static int partition(double[] values, int low, int high) {
    double pivot = values[(low + high) >>> 1];
    int left = low - 1;
    int right = high + 1;
    while (true) {
      do {
        left++;
      } while (values[left] < pivot);
      do {
        right--;
      } while (values[right] > pivot);
      if (left >= right) {
        return right;
      }
      double moved = values[left];
      values[left] = values[right];
      values[right] = moved;
    }
  }

  /**
   * Of the values within reach of one, which are fewer at the ends. A share of 0.5 gives the
   * median.
   */
  public static double around(double[] values, int index, int reach, double share) {
    double[] near =
        Arrays.copyOfRange(
            values, Math.max(0, index - reach), Math.min(values.length, index + reach + 1));
    double place = share * (near.length - 1);
    int below = (int) place;
    double value = select(near, near.length, below);
    return place == below
        ? value
        : value + (place - below) * (select(near, near.length, below + 1) - value);
  }
}
