package org.remscope.recording;

import java.util.Optional;
import org.remscope.base.Numbers;

/** A half-open stretch of time, in seconds from the recording's first sample. */
public record Span(double startSeconds, double endSeconds) {
  public double durationSeconds() {
    return endSeconds - startSeconds;
  }

  public boolean contains(double seconds) {
    return seconds >= startSeconds && seconds < endSeconds;
  }

  /** The part that lies in both, if it has any length. */
  public Optional<Span> intersection(Span other) {
    double start = Math.max(startSeconds, other.startSeconds);
    double end = Math.min(endSeconds, other.endSeconds);
    return start < end ? Optional.of(new Span(start, end)) : Optional.empty();
  }

  /** As the user writes it: 30-540 s. */
  @Override
  public String toString() {
    return Numbers.plain(startSeconds) + "-" + Numbers.plain(endSeconds) + " s";
  }
}
