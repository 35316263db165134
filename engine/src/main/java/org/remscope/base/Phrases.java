package org.remscope.base;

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
}
