package org.remscope.viewer;

import java.awt.Graphics2D;
import java.util.List;

/** An overlay on the page's time axis. */
interface Track {
  /** Its label, by which it is also hidden. */
  String name();

  int height();

  void paint(Graphics2D g, TimeAxis axis, int top);

  /** What it has at this time, or within the tolerance of it, a line each. */
  List<String> describe(double seconds, double toleranceSeconds);
}
