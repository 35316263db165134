package org.remscope.base;

/** How long work reports how far it is and learns that it should stop. Any thread may call it. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /**
   * Says that a fraction from 0 to 1 of the work is done.
   *
   * @throws java.util.concurrent.CancellationException to stop the work
   */
  void report(double fraction);

  /** The progress of a step that fills the given part of this work. */
  default Progress part(double from, double to) {
    return fraction -> report(from + fraction * (to - from));
  }
}
