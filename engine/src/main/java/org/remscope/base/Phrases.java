package org.remscope.base;

import java.util.List;
import org.remscope.base.internal.Internal;

/** Parts of the sentences that users read. */
public final class Phrases {
  private static final int QUOTED_LENGTH = 40;

  private Phrases() {}

  /** "1 epoch", "2 epochs". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Text from a file, in quotation marks: cut short, and without control characters. */
  public static String quoted(CharSequence text) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), QUOTED_LENGTH); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > QUOTED_LENGTH ? "...\"" : "\"").toString();
  }

  /** "a", "a and b", "a, b and c". */
  @Internal
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** "2.5 s", "12 min" or "1.5 h". */
  @Internal
  public static String duration(double seconds) {
    if (seconds < 119.95) {
      return tenths(seconds) + " s";
    }
    return seconds < 3599.5 ? tenths(seconds / 60) + " min" : tenths(seconds / 3600) + " h";
  }

  private static String tenths(double value) {
    return Numbers.plain(Math.round(value * 10) / 10.0);
  }
}
