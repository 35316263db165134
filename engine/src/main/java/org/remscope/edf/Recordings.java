package org.remscope.edf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.internal.text.TextRecording;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;

/** Opens recordings. The format is told from the content, whatever the file is called. */
public final class Recordings {
  private Recordings() {}

  /** Opens an EDF, EDF+, BDF or BDF+ file. */
  public static Recording open(Path file) {
    return open(file, OptionalDouble.empty());
  }

  /**
   * Opens an EDF, EDF+, BDF or BDF+ file, or a text file of samples.
   *
   * @param rateHz the sampling rate of a text file
   * @throws InputException if the file is missing, is no recording, or is damaged beyond safe
   *     repair
   */
  public static Recording open(Path file, OptionalDouble rateHz) {
    PositionalFile bytes = PositionalFile.open(file);
    boolean inUse = false;
    try {
      byte[] head = bytes.head(Header.BLOCK_BYTES);
      if (FileKind.isEdf(head)) {
        List<String> warnings =
            rateHz.isPresent()
                ? List.of("The sampling rate that was given was not used: the file has its own.")
                : List.of();
        Recording recording = new EdfRecording(bytes, warnings);
        inUse = true;
        return recording;
      }
      Optional<String> other = FileKind.otherThanText(head);
      if (other.isPresent()) {
        throw RecordingFormat.unknown(file, other.get());
      }
      return TextRecording.open(file, rateHz);
    } finally {
      if (!inUse) {
        bytes.close();
      }
    }
  }

  /**
   * Whether the file starts as an EDF or BDF file does, with or without signals.
   *
   * @throws InputException if the file cannot be read
   */
  public static boolean isEdf(Path file) {
    try (PositionalFile bytes = PositionalFile.open(file)) {
      return FileKind.isEdf(bytes.head(Header.BLOCK_BYTES));
    }
  }

  /**
   * Whether an EDF or BDF file has signals, and not only annotations. Reads just its header.
   *
   * @throws InputException if the file cannot be read, or its header is damaged
   */
  public static boolean hasSignals(Path file) {
    try (PositionalFile bytes = PositionalFile.open(file)) {
      return !new EdfFile(bytes, new ArrayList<>()).header().indices(false).isEmpty();
    }
  }
}
