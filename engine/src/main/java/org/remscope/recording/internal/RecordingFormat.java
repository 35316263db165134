package org.remscope.recording.internal;

import java.nio.file.Path;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;

/** One kind of recording file: how it is recognised, and how it is opened. */
public interface RecordingFormat {
  /** The problem with a file that no format can open. */
  static InputException unknown(Path file, Object... causeAndAdvice) {
    return InputException.in(file, "this is not an EDF or BDF file: ", Message.of(causeAndAdvice));
  }
}
