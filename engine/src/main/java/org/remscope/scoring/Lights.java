package org.remscope.scoring;

import org.remscope.scoring.Label.Kind;

/**
 * The first lights-off and the last lights-on mark of a file, in seconds; NaN where it has none.
 */
record Lights(double off, double on) {
  static final Lights NONE = new Lights(Double.NaN, Double.NaN);

  Lights with(Label label, double seconds) {
    if (label.kind() == Kind.LIGHTS_OFF && (Double.isNaN(off) || seconds < off)) {
      return new Lights(seconds, on);
    }
    if (label.kind() == Kind.LIGHTS_ON && (Double.isNaN(on) || seconds > on)) {
      return new Lights(off, seconds);
    }
    return this;
  }

  Lights times(double factor) {
    return new Lights(off * factor, on * factor);
  }
}
