package org.remscope.internal.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.edf.Recordings;
import org.remscope.internal.brainvision.BrainVisionFormat;
import org.remscope.internal.text.TextRecording;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.PositionalFile;
import org.remscope.recording.internal.RecordingFormat;

/** Decides what is a recording, and opens it. */
public final class RecordingFormats {
  private static final List<RecordingFormat> ALL = List.of(Recordings.EDF, new BrainVisionFormat());

  private RecordingFormats() {}

  /** What no format recognises is tried as a text of samples, which has no mark of its own. */
  public static Recording open(Path file, OptionalDouble rateHz) {
    return of(file)
        .map(format -> format.open(file, rateHz))
        .orElseGet(() -> TextRecording.open(file, rateHz));
  }

  /** The format that can open the file; throws if the file cannot be read. */
  public static Optional<RecordingFormat> of(Path file) {
    byte[] head = PositionalFile.head(file, 256);
    return ALL.stream().filter(format -> format.recognises(file, head)).findFirst();
  }

  public static List<String> endings() {
    return ALL.stream().flatMap(format -> format.endings().stream()).toList();
  }

  /** Whether the name is one that recordings have. */
  public static boolean hasEnding(String name) {
    return endings().stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  /**
   * Whether the file is to be opened as a recording and not as a scoring. One that is damaged or
   * only named like a recording counts, as opening it says what is wrong with it.
   */
  public static boolean isRecording(Path file) {
    try {
      return of(file)
          .map(format -> format.hasSignals(file))
          .orElse(hasEnding(FileNames.name(file)));
    } catch (InputException e) {
      return hasEnding(FileNames.name(file));
    }
  }

  /** Whether a format finds signals in the file; false also if it cannot be read. */
  public static boolean hasSignals(Path file) {
    try {
      return of(file).filter(format -> format.hasSignals(file)).isPresent();
    } catch (InputException e) {
      return false;
    }
  }

  /** The files, with those that make up one recording replaced by the one that stands for it. */
  public static List<Path> withoutParts(List<Path> files) {
    List<Path> kept = new ArrayList<>(files);
    for (Path file : files) {
      if (files.size() > 1 && kept.contains(file) && hasSignals(file)) {
        try (Recording recording = open(file, OptionalDouble.empty())) {
          kept.removeAll(recording.files());
          kept.add(recording.path());
        } catch (InputException e) {
          // It stays, and opening it says what is wrong.
        }
      }
    }
    return kept;
  }
}
