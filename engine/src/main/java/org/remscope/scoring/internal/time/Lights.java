package org.remscope.scoring.internal.time;

import java.util.List;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Label.Kind;

/** The marks for the lights in a file, in seconds; NaN where it has none. */
public record Lights(double firstOff, double lastOff, double lastOn) {
  public static final Lights NONE = new Lights(Double.NaN, Double.NaN, Double.NaN);

  public static Lights of(List<Entry> entries) {
    Lights lights = NONE;
    for (Entry entry : entries) {
      lights = lights.with(entry.label(), entry.onset());
    }
    return lights;
  }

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
