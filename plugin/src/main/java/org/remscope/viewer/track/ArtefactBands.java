package org.remscope.viewer.track;

import java.awt.Graphics2D;
import org.remscope.chart.ArtefactTime;
import org.remscope.chart.plot.Hatch;
import org.remscope.chart.plot.Palette;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;

/** Draws the time that is left out, and the artefacts that are not. */
public final class ArtefactBands {
  private static final int STRIP = 4;

  private ArtefactBands() {}

  /** An artefact that still counts gets only a strip at each edge, so that its sub-stages show. */
  public static void paint(Graphics2D g, TimeAxis axis, ArtefactTime time, int top, int height) {
    for (Span span : time.counted().spans()) {
      if (axis.shows(span)) {
        Hatch.fill(g, axis.visibleBox(span, top, STRIP), Palette.ARTEFACT);
        Hatch.fill(g, axis.visibleBox(span, top + height - STRIP, STRIP), Palette.ARTEFACT);
      }
    }
    for (Span span : time.excluded().spans()) {
      if (axis.shows(span)) {
        Hatch.fill(g, axis.visibleBox(span, top, height), Palette.EXCLUDED);
      }
    }
  }
}
