package org.remscope.microstructure;

import java.util.OptionalDouble;

/** The mean square of an EEG component in one sub-stage; empty where the bout has none of it. */
public record BandPower(
    String trace,
    String band,
    SubStage subStage,
    double durationSeconds,
    OptionalDouble powerUv2) {}
