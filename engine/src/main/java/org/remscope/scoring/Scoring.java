package org.remscope.scoring;

import java.nio.file.Path;
import java.util.List;

/**
 * A scoring file as it was read.
 *
 * @param source the file, which may be the recording itself
 * @param choices how it was read (format, column, codes, epoch length, offset), a sentence each
 */
public record Scoring(
    Path source, Hypnogram hypnogram, List<String> choices, List<String> warnings) {
  public Scoring {
    choices = List.copyOf(choices);
    warnings = List.copyOf(warnings);
  }
}
