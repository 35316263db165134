package org.remscope.recording.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;

/** One kind of recording file: how it is recognised, and how it is opened. */
public interface RecordingFormat {
  /** How the names of its recordings end, in lower case. A folder is searched for these. */
  List<String> endings();

  /** Whether it can open the file, which begins with these bytes. */
  boolean recognises(Path file, byte[] head);

  /** Whether a file that it recognises has signals, and not only annotations. */
  default boolean hasSignals(Path file) {
    return true;
  }

  /** Opens a file that it recognises. The rate is for a format that has none of its own. */
  Recording open(Path file, OptionalDouble rateHz);

  /** The first warnings of a format that has its own rate; more can be added. */
  static List<String> unusedRate(OptionalDouble rateHz) {
    return new ArrayList<>(
        rateHz.isPresent()
            ? List.of("The sampling rate that was given was not used: the file has its own.")
            : List.of());
  }

  /** The problem with a file that no format can open. */
  static InputException unknown(Path file, Object... causeAndAdvice) {
    return InputException.in(
        file, "this is not an EDF, BDF or BrainVision file: ", Message.of(causeAndAdvice));
  }

  /** Refuses to read a channel that has a fault. */
  static void requireUsable(Path file, Channel channel) {
    if (channel.fault().isPresent()) {
      throw InputException.in(
          file,
          "channel "
              + Phrases.quoted(channel.label())
              + " cannot be used: "
              + channel.fault().get()
              + ". Choose another channel.");
    }
  }
}
