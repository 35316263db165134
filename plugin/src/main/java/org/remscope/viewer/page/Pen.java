package org.remscope.viewer.page;

import java.awt.Color;
import java.util.function.DoubleUnaryOperator;
import org.remscope.viewer.model.Waveform;

/** What draws a row's signal: pixels on the screen, or paths in a saved picture. */
public interface Pen {
  void line(SignalRow.Place place, Waveform waveform, DoubleUnaryOperator toY, Color color);

  /** Fills one pixel column between two heights in device pixels. */
  void upright(int x, double from, double to, int rgb);
}
