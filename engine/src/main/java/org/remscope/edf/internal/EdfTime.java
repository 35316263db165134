package org.remscope.edf.internal;

import org.remscope.internal.text.Decimals;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.RecordingLimits;

/** Times in whole steps of 100 ns, as EDFbrowser keeps them: sums are exact at any length. */
public final class EdfTime {
  public static final long PER_SECOND = 10_000_000;
  static final long NANOSECONDS = 100;
  public static final long LONGEST = RecordingLimits.SECONDS * PER_SECOND;

  /** What {@link #parse} gives for text that is no time. */
  public static final long INVALID = Long.MIN_VALUE;

  /** Some 3,000 years, so that a sum or difference of a few times cannot overflow. */
  private static final double MAX_SECONDS = 1e11;

  private EdfTime() {}

  public static long of(double seconds) {
    double whole = Math.rint(seconds);
    return ((long) whole) * PER_SECOND + Math.round((seconds - whole) * PER_SECOND);
  }

  public static double seconds(long ticks) {
    return (double) ticks / PER_SECOND;
  }

  public static long parse(byte[] bytes, int from, int to) {
    double seconds = Decimals.parse(FileText.latin1(bytes, from, to));
    return Math.abs(seconds) < MAX_SECONDS ? of(seconds) : INVALID;
  }

  /** In seconds, without an exponent or trailing zeros. */
  public static String text(long ticks) {
    String digits = Long.toString(PER_SECOND + Math.abs(ticks % PER_SECOND));
    int end = digits.length();
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    return (ticks < 0 ? "-" : "")
        + Math.abs(ticks / PER_SECOND)
        + (end > 1 ? "." + digits.substring(1, end) : "");
  }
}
