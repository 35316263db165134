package org.remscope.harness;

import java.io.Serializable;

/**
 * A lambda that a test sends into ImageJ's JVM. What it captures and returns must be serializable:
 * strings, numbers, points and lists of them, but no Path and no field of the test.
 */
@FunctionalInterface
public interface Probe<T> extends Serializable {
  T get() throws Exception;

  /** A probe without an answer. */
  @FunctionalInterface
  interface Action extends Serializable {
    void run() throws Exception;
  }
}
