package org.remscope.demo;

import java.util.function.DoubleUnaryOperator;
import org.remscope.recording.Span;

/**
 * A passing waveform, such as a spindle or a saccade.
 *
 * @param microvolts its value at a time in seconds from its start
 */
record Wave(Source source, Span span, DoubleUnaryOperator microvolts) {
  /** Where a wave comes from, which decides how large it is in each channel. */
  enum Source {
    GAZE,
    BLINK,
    FRONTAL,
    CENTRAL,
    OCCIPITAL,
    MUSCLE
  }

  static Wave of(Source source, double start, double seconds, DoubleUnaryOperator microvolts) {
    return new Wave(source, new Span(start, start + seconds), microvolts);
  }

  /** Rises from 0 to 1 and falls back as the fraction goes from 0 to 1. */
  static double swell(double fraction) {
    return Math.sin(Math.PI * fraction);
  }

  /** Adds the part of the wave that lies in a block of samples. */
  void addTo(double[] block, long firstSample, double rateHz) {
    long from = Math.max(firstSample, (long) Math.ceil(span.startSeconds() * rateHz));
    long to = Math.min(firstSample + block.length, (long) Math.ceil(span.endSeconds() * rateHz));
    for (long sample = from; sample < to; sample++) {
      block[(int) (sample - firstSample)] +=
          microvolts.applyAsDouble(sample / rateHz - span.startSeconds());
    }
  }
}
