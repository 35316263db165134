package org.remscope.edf;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.edf.internal.Start;
import org.remscope.recording.Annotation;
import org.remscope.recording.internal.PositionalFile;

/**
 * The annotations of an EDF+ or BDF+ file, which need not have signals.
 *
 * @param startDate the local date of time 0, where the file has a valid one
 * @param startTime the local time of time 0, with its fraction of a second
 * @param annotations by onset; none for a plain EDF
 * @param warnings each repair that was needed to read the file, as a sentence
 */
public record AnnotationFile(
    Optional<LocalDate> startDate,
    Optional<LocalTime> startTime,
    List<Annotation> annotations,
    List<String> warnings,
    boolean hasSignals) {
  public AnnotationFile {
    annotations = List.copyOf(annotations);
    warnings = List.copyOf(warnings);
  }

  /** Reads the file through, and closes it. */
  public static AnnotationFile read(Path path) {
    try (PositionalFile bytes = PositionalFile.open(path)) {
      List<String> warnings = new ArrayList<>();
      EdfFile file = new EdfFile(bytes, warnings);
      long origin = TimelineReader.origin(file);
      AnnotationScan.Result found = AnnotationScan.read(file, origin);
      warnings.addAll(found.warnings());
      Start start = file.header().start().plus(origin);
      return new AnnotationFile(
          start.date(),
          start.time(),
          found.annotations(),
          warnings,
          !file.header().indices(false).isEmpty());
    }
  }
}
