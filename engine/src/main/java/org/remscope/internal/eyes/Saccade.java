package org.remscope.internal.eyes;

import org.remscope.recording.Span;

/**
 * A single rapid eye movement.
 *
 * @param amplitudeUv that of one lead: the root of the two leads' product
 * @param direction 1 or -1, the sign of the analyzed trace
 */
record Saccade(Span span, double peakSeconds, double amplitudeUv, int direction) {}
