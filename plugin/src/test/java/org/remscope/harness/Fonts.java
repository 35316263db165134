package org.remscope.harness;

import org.remscope.base.InputException;
import org.remscope.chart.DrawingCheck;
import org.remscope.testing.Prerequisites;

/** A bare JDK may have no fonts, and then cannot draw a figure. */
public final class Fonts {
  private Fonts() {}

  /** Skips the test where that is so. */
  public static void require() {
    try {
      DrawingCheck.require();
    } catch (InputException e) {
      Prerequisites.require(false, "this Java has no fonts");
    }
  }
}
