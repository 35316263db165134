package org.remscope.microstructure;

import org.remscope.recording.Span;

/**
 * A passing rise of a band's amplitude over its background.
 *
 * @param band the {@link Band#name() band's name}
 * @param peak the largest value of the descriptor
 */
public record Event(String trace, String band, Span span, double peak) {}
