package org.remscope.scoring.internal.time;

import org.remscope.scoring.internal.codes.Label;

/** A label at a time on the file's own axis. A duration of 0 means that it has none. */
public record Entry(double onset, double duration, Label label) {
  public double end() {
    return onset + duration;
  }

  boolean hasDuration() {
    return duration > 0;
  }

  public Entry lasting(double seconds) {
    return new Entry(onset, seconds, label);
  }
}
