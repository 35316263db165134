package org.remscope.scoring.internal.time;

import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Label.Kind;

/** The marks for the lights in a file, in seconds; NaN where it has none. */
public record Lights(double firstOff, double lastOff, double lastOn) {
  public static final Lights NONE = new Lights(Double.NaN, Double.NaN, Double.NaN);

  public Lights with(Label label, double seconds) {
    if (label.kind() == Kind.LIGHTS_OFF && !Double.isNaN(seconds)) {
      return new Lights(
          firstOff < seconds ? firstOff : seconds, lastOff > seconds ? lastOff : seconds, lastOn);
    }
    if (label.kind() == Kind.LIGHTS_ON && !Double.isNaN(seconds)) {
      return new Lights(firstOff, lastOff, lastOn > seconds ? lastOn : seconds);
    }
    return this;
  }

  Lights times(double factor) {
    return new Lights(firstOff * factor, lastOff * factor, lastOn * factor);
  }
}
