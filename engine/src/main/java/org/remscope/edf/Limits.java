package org.remscope.edf;

import java.nio.file.Path;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;

/** The largest input that is read. Beyond these a file is damaged, or too much for a small heap. */
final class Limits {
  static final int SIGNALS = 4096;
  static final long TICKS = 31 * 86_400 * Ticks.PER_SECOND;
  static final int ANNOTATIONS = 1_000_000;
  static final int ANNOTATION_BYTES = 1 << 20;
  static final int ALL_ANNOTATION_BYTES = 50_000_000;
  static final int GAPS = 100_000;

  private Limits() {}

  static InputException tooLong(Path file, Object... advice) {
    return InputException.in(
        file, "it lasts more than 31 days, which is the limit. ", Message.of(advice));
  }
}
