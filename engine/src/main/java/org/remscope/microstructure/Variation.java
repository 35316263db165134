package org.remscope.microstructure;

import java.util.OptionalDouble;

/** How much and how fast a band's amplitude varies in a bout (Magrini et al., Procedure 6). */
public record Variation(double meanPowerUv2, OptionalDouble centralFrequencyHz) {}
