package org.remscope.microstructure;

import java.util.List;
import org.remscope.recording.Span;

/** A sub-stage that the user defined by a query, with its stretches in order of time. */
public record CustomSubStage(String name, List<Stretch> stretches) {
  /** A stretch inside the bout with this number. */
  public record Stretch(int bout, Span span) {}

  public CustomSubStage {
    stretches = List.copyOf(stretches);
  }
}
