package org.remscope.recording.internal;

import java.nio.file.Path;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;

/** The largest input that is read. Beyond these a file is damaged, or too much for a small heap. */
public final class RecordingLimits {
  public static final int SIGNALS = 4096;
  public static final int SECONDS = 31 * 86_400;
  public static final int ANNOTATIONS = 1_000_000;
  public static final int ANNOTATION_BYTES = 1 << 20;
  public static final int ALL_ANNOTATION_BYTES = 50_000_000;
  public static final int GAPS = 100_000;

  /** No instrument comes near it, and powers and their sums stay finite below it. */
  public static final double LARGEST_VALUE = 1e30;

  private RecordingLimits() {}

  public static InputException tooLong(Path file, Object... advice) {
    return InputException.in(
        file, "it lasts more than 31 days, which is the limit. ", Message.of(advice));
  }
}
