package org.remscope.viewer.track;

import java.awt.Graphics2D;
import java.util.List;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;

/** An overlay on the page's time axis. */
public interface Track {
  /** Its label, by which it is also hidden. */
  String name();

  int height();

  void paint(Graphics2D g, TimeAxis axis, int top);

  /** What it has at this time, or within the tolerance of it, a line each. */
  List<String> describe(double seconds, double toleranceSeconds);

  /** The time of its events, which a key can exclude or keep; a stage or a cycle is none. */
  default List<Span> events() {
    return List.of();
  }
}
