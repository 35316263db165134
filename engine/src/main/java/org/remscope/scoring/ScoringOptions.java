package org.remscope.scoring;

import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.codes.Codes;

/**
 * What the user says about a scoring file. Whatever is empty is worked out from the file.
 *
 * @param codes what numbers mean: a convention such as rem5, pairs such as 0=W,1=R, or both
 * @param column the stage column, by name or by number from 1
 * @param offsetSeconds where epoch 1 starts, after the first sample
 * @param lights lights off to lights on, on the time axis of the results
 * @param sheet the sheet of a workbook, by name or by number from 1
 */
public record ScoringOptions(
    Optional<String> codes,
    Optional<String> column,
    OptionalDouble epochSeconds,
    OptionalDouble offsetSeconds,
    Optional<Span> lights,
    Optional<String> sheet) {
  public static final ScoringOptions AUTOMATIC =
      new ScoringOptions(
          Optional.empty(),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty());

  /** With the sheet left to be worked out. */
  public ScoringOptions(
      Optional<String> codes,
      Optional<String> column,
      OptionalDouble epochSeconds,
      OptionalDouble offsetSeconds,
      Optional<Span> lights) {
    this(codes, column, epochSeconds, offsetSeconds, lights, Optional.empty());
  }

  /** Refuses unreadable codes before any file is read. */
  public ScoringOptions {
    if (codes.isPresent()) {
      Codes.parse(codes);
    }
  }
}
