package org.remscope.scoring;

/** A label at a time on the file's own axis. A duration of 0 means that it has none. */
record Entry(double onset, double duration, Label label) {
  double end() {
    return onset + duration;
  }

  boolean hasDuration() {
    return duration > 0;
  }

  Entry lasting(double seconds) {
    return new Entry(onset, seconds, label);
  }
}
