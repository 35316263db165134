package org.remscope.viewer.track;

import java.awt.Graphics2D;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** Draws the ticks and labels of a time axis. */
public final class Ruler {
  public static final int HEIGHT = 20;

  private static final int LABEL_ROOM = 84;
  private static final int TICK_LENGTH = 4;

  private Ruler() {}

  public static double stepSeconds(TimeAxis axis) {
    return TimeLabels.stepSeconds(axis, LABEL_ROOM);
  }

  public static void paint(Graphics2D g, TimeAxis axis, TimeLabels labels, double top) {
    double step = stepSeconds(axis);
    g.setFont(Theme.SMALL);
    g.setColor(Theme.RULE);
    g.fill(axis.level(top));
    g.setColor(Theme.FAINT_INK);
    for (double tick : labels.ticks(axis.span(), step)) {
      g.fill(axis.upright(tick, top, TICK_LENGTH));
      Texts.centred(g, labels.text(tick, step < 1 ? 1 : 0), axis.x(tick), top + 12);
    }
  }
}
