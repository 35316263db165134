package org.remscope.edf;

import java.nio.charset.StandardCharsets;
import org.remscope.edf.internal.EdfTime;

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
    String times =
        (onsetTicks < 0 ? "" : "+")
            + EdfTime.text(onsetTicks)
            + (durationTicks > 0 ? (char) DURATION + EdfTime.text(durationTicks) : "");
    String plain =
        text.replace((char) TEXT, ' ').replace((char) DURATION, ' ').replace((char) END, ' ');
    return (times + (char) TEXT + plain + (char) TEXT + (char) END)
        .getBytes(StandardCharsets.UTF_8);
  }
}
