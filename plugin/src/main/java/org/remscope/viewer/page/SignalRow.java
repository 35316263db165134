package org.remscope.viewer.page;

import java.awt.Graphics2D;
import org.remscope.viewer.model.SignalSource;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.Waveform;

/** One signal's strip of the page. */
public interface SignalRow {
  /** Where a row is drawn. */
  record Place(Graphics2D g, Pen sheet, TimeAxis axis, int top, int height) {
    int bottom() {
      return top + height;
    }

    double middle() {
      return top + height / 2.0;
    }
  }

  SignalSource source();

  /** Its share of the height; a plain channel has 1. */
  double weight();

  /** What lies under the grid and the signals. */
  void paintBackground(Place place);

  void paintLabel(Place place);

  void paintSignal(Place place, Waveform waveform);

  /** Its name and what it is, for a tooltip. */
  String title();

  /** A value of it, with its unit. */
  String valueText(double value);
}
