package org.remscope.edf;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.remscope.base.InputException;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.HeaderReader;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.FileText;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;

/** EDF and BDF in the list of formats. */
final class EdfFormat implements RecordingFormat {
  @Override
  public List<String> endings() {
    return List.of(".edf", ".bdf", ".rec");
  }

  @Override
  public boolean recognises(Path file, byte[] head) {
    return HeaderReader.isEdf(head);
  }

  @Override
  public boolean hasSignals(Path file) {
    try {
      return EdfFile.hasSignals(file);
    } catch (InputException e) {
      // In a damaged file the first label still tells a hypnogram from a recording.
      return !FileText.latin1(PositionalFile.head(file, Header.BLOCK_BYTES + 16))
          .contains("DF Annotations");
    }
  }

  @Override
  public Recording open(Path file, OptionalDouble rateHz) {
    PositionalFile bytes = PositionalFile.open(file);
    try {
      return new EdfRecording(bytes, RecordingFormat.unusedRate(rateHz));
    } catch (RuntimeException e) {
      bytes.close();
      throw e;
    }
  }
}
