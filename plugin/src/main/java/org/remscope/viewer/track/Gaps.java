package org.remscope.viewer.track;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.remscope.base.Phrases;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** Draws the stretches in which nothing was recorded. */
public final class Gaps {
  private Gaps() {}

  public static void paint(
      Graphics2D g, TimeAxis axis, List<Span> gaps, double top, double height) {
    g.setFont(Theme.SMALL);
    for (Span gap : gaps) {
      if (axis.shows(gap)) {
        Rectangle2D box = axis.visibleBox(gap, top, height);
        g.setColor(Theme.GAP);
        g.fill(box);
        g.setColor(Theme.FAINT_INK);
        Stream.of("Nothing was recorded for " + Phrases.duration(gap.durationSeconds()), "gap")
            .filter(text -> Texts.width(g, text) + 8 < box.getWidth())
            .findFirst()
            .ifPresent(text -> Texts.centred(g, text, box.getCenterX(), box.getCenterY()));
      }
    }
  }
}
