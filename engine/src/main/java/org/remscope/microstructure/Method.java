package org.remscope.microstructure;

import java.util.OptionalDouble;

/** The two published variants of the method. Each is a pair of default windows. */
public enum Method {
  /** Barcaro and Magrini (2021): a 2.5 s amplitude against its mean over the bout. */
  PACKAGE(2.5, 0),

  /** Magrini et al.: a 2 s amplitude against a moving 64 s background. */
  PAPER(2, 64);

  private final double windowSeconds;
  private final double backgroundSeconds;

  Method(double windowSeconds, double backgroundSeconds) {
    this.windowSeconds = windowSeconds;
    this.backgroundSeconds = backgroundSeconds;
  }

  public double windowSeconds() {
    return windowSeconds;
  }

  /** The window of the background; empty for the whole bout. */
  public OptionalDouble backgroundSeconds() {
    return backgroundSeconds > 0 ? OptionalDouble.of(backgroundSeconds) : OptionalDouble.empty();
  }
}
