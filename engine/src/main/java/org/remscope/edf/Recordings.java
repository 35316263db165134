package org.remscope.edf;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.HeaderReader;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;

/** Opens recordings. The format is told from the content, whatever the file is called. */
public final class Recordings {
  /** No API: the entry for EDF and BDF in the list of formats. */
  public static final RecordingFormat EDF = new EdfFormat();

  private Recordings() {}

  /** Opens an EDF, EDF+, BDF, BDF+ or BrainVision file. */
  public static Recording open(Path file) {
    return open(file, OptionalDouble.empty());
  }

  /**
   * Opens an EDF, EDF+, BDF, BDF+ or BrainVision file, or a text file of samples.
   *
   * @param rateHz the sampling rate of a text file
   * @throws InputException if the file is missing, is no recording, or is damaged beyond safe
   *     repair
   */
  public static Recording open(Path file, OptionalDouble rateHz) {
    return RecordingFormats.open(file, rateHz);
  }

  /**
   * Whether the file starts as an EDF or BDF file does, with or without signals.
   *
   * @throws InputException if the file cannot be read
   */
  public static boolean isEdf(Path file) {
    return HeaderReader.isEdf(PositionalFile.head(file, Header.BLOCK_BYTES));
  }

  /**
   * Whether an EDF or BDF file has signals, and not only annotations. Reads just its header.
   *
   * @throws InputException if the file cannot be read, or its header is damaged
   */
  public static boolean hasSignals(Path file) {
    return EdfFile.hasSignals(file);
  }
}
