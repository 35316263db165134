package org.remscope.edf;

import java.nio.charset.StandardCharsets;

/** A time-stamped annotation list, the form in which EDF+ stores annotations. */
final class Tal {
  /** Stands before and after each text. */
  static final byte TEXT = 20;

  /** Stands before a duration. */
  static final byte DURATION = 21;

  /** Ends a list, and fills the rest of a record. */
  static final byte END = 0;

  private Tal() {}

  /** The list that says when a record starts. */
  static byte[] timeStamp(long ticks) {
    return encode(ticks, 0, "");
  }

  static byte[] encode(long onsetTicks, long durationTicks, String text) {
    StringBuilder list =
        new StringBuilder(onsetTicks < 0 ? "" : "+").append(EdfTime.text(onsetTicks));
    if (durationTicks > 0) {
      list.append((char) DURATION).append(EdfTime.text(durationTicks));
    }
    list.append((char) TEXT);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      list.append(c == TEXT || c == DURATION || c == END ? ' ' : c);
    }
    return list.append((char) TEXT).append((char) END).toString().getBytes(StandardCharsets.UTF_8);
  }
}
