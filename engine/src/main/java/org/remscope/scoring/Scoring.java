package org.remscope.scoring;

import java.nio.file.Path;
import java.util.List;
import org.remscope.internal.message.Remarks;

/**
 * A scoring file as it was read.
 *
 * @param source the file, which may be the recording itself
 * @param remarks how it was read (format, column, codes, epoch length, offset), and what to check
 */
public record Scoring(Path source, Hypnogram hypnogram, Remarks remarks) {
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
