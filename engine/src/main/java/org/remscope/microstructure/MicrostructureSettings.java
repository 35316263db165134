package org.remscope.microstructure;

import java.util.OptionalDouble;

/**
 * How a bout is turned into events and sub-stages (Barcaro and Magrini 2021; Magrini et al.).
 *
 * @param semBand slow eye movements; default 0.2-0.6 Hz
 * @param remBand rapid eye movements; default 1-3 Hz
 * @param windowSeconds the window of the amplitude; default by {@link Method}
 * @param backgroundSeconds the window of the background, or empty for the bout's mean
 * @param lowThreshold the descriptor stays above it throughout an event; default 0
 * @param highThreshold the descriptor exceeds it at least once in an event; default 1
 * @param threeWay whether sub-stage 4 is folded into 3
 * @param original whether to keep the three faults of the authors' Octave program
 */
public record MicrostructureSettings(
    Band semBand,
    Band remBand,
    double windowSeconds,
    OptionalDouble backgroundSeconds,
    double lowThreshold,
    double highThreshold,
    boolean threeWay,
    boolean original) {
  /** The top of the higher band. */
  public double highestHz() {
    return Math.max(semBand.highHz(), remBand.highHz());
  }

  public static MicrostructureSettings of(Method method) {
    return new MicrostructureSettings(
        new Band(Band.SEM, 0.2, 0.6),
        new Band(Band.REM, 1, 3),
        method.windowSeconds(),
        method.backgroundSeconds(),
        0,
        1,
        false,
        false);
  }
}
