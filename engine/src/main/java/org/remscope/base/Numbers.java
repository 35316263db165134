package org.remscope.base;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounding and writing numbers, the same in every locale. */
public final class Numbers {
  private static final double LARGEST_EXACT = 1e15;

  private Numbers() {}

  /** The nearest whole number; halves go up. */
  public static long nearest(double x) {
    return (long) Math.floor(x + 0.5);
  }

  /** With this many decimals; an exact half goes to the even digit, as in R and Python. */
  public static String fixed(double value, int decimals) {
    double scaled = Math.abs(value) * Math.pow(10, decimals);
    // The product is rounded, so only exact arithmetic can settle what lies close to a half.
    boolean nearHalf = Math.abs(scaled - Math.floor(scaled) - 0.5) <= 2 * Math.ulp(scaled);
    if (scaled >= LARGEST_EXACT || nearHalf) {
      return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
    long units = Math.round(scaled);
    char[] text = new char[decimals + 18];
    int at = text.length;
    long rest = units;
    for (int digit = 0; rest > 0 || digit <= decimals; digit++, rest /= 10) {
      if (digit == decimals && digit > 0) {
        text[--at] = '.';
      }
      text[--at] = (char) ('0' + rest % 10);
    }
    if (value < 0 && units > 0) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }

  /** With at most six decimals and no trailing zeros, for messages: 30, 0.5. */
  public static String plain(double value) {
    return new BigDecimal(fixed(value, 6)).stripTrailingZeros().toPlainString();
  }

  /** Seconds as h:mm:ss, rounded down. */
  public static String elapsed(double seconds) {
    long whole = (long) Math.abs(seconds);
    return (seconds <= -1 ? "-" : "")
        + whole / 3600
        + ":"
        + twoDigits(whole / 60 % 60)
        + ":"
        + twoDigits(whole % 60);
  }

  private static String twoDigits(long value) {
    return value < 10 ? "0" + value : Long.toString(value);
  }
}
