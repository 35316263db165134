package org.remscope.viewer.widget;

import java.awt.event.MouseWheelEvent;
import java.util.OptionalInt;

/** Gathers the many small turns of a touchpad into the steps of a wheel. */
public final class WheelSteps {
  private double turned;

  /** -1 for a step away from the user, 1 for one towards. */
  public OptionalInt step(MouseWheelEvent event) {
    double turn = event.getPreciseWheelRotation();
    turned = turn * turned < 0 ? turn : turned + turn;
    if (Math.abs(turned) < 1) {
      return OptionalInt.empty();
    }
    int step = turned < 0 ? -1 : 1;
    turned = 0;
    return OptionalInt.of(step);
  }
}
