package org.remscope.scoring;

import java.nio.file.Path;
import java.util.List;
import org.remscope.base.internal.Internal;
import org.remscope.internal.message.Remarks;
import org.remscope.recording.Annotation;

/**
 * A scoring file as it was read.
 *
 * @param source the file, which may be the recording itself
 * @param events the file's entries that are no stages, such as arousals, on the same time axis;
 *     none where the file is the recording, which has them itself
 * @param remarks how it was read (format, column, codes, epoch length, offset), and what to check
 */
public record Scoring(Path source, Hypnogram hypnogram, Remarks remarks, List<Annotation> events) {
  public Scoring(Path source, Hypnogram hypnogram, Remarks remarks) {
    this(source, hypnogram, remarks, List.of());
  }

  /** The same with other stages. */
  @Internal
  public Scoring with(Hypnogram other) {
    return new Scoring(source, other, remarks, events);
  }

  public Scoring(Path source, Hypnogram hypnogram, List<String> choices, List<String> warnings) {
    this(source, hypnogram, Remarks.of(choices, warnings));
  }

  public List<String> choices() {
    return Remarks.texts(remarks.choices());
  }

  public List<String> warnings() {
    return Remarks.texts(remarks.warnings());
  }
}
