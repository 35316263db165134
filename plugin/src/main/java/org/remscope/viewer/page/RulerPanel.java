package org.remscope.viewer.page;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.track.Ruler;
import org.remscope.viewer.widget.Drawing;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** The page's time axis, under the signals. */
@SuppressWarnings("serial")
public final class RulerPanel extends Drawing {
  private final ViewerModel model;
  private final DisplayChoices display;

  public RulerPanel(ViewerModel model, DisplayChoices display) {
    this.model = model;
    this.display = display;
    setName("ruler");

    setPreferredSize(new Dimension(0, Ruler.HEIGHT));
    setToolTipText("Drag to move the page. T switches between elapsed and clock time.");
    setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
  }

  @Override
  public void draw(Graphics2D g) {
    clear(g, Theme.PAPER);
    Ruler.paint(g, TimeAxis.of(model.page(), this), display.times(), 0);
    g.setFont(Theme.TINY);
    Texts.left(
        g, display.times().clockAtStart().isPresent() ? "Page, clock" : "Page, elapsed", 8, 12);
  }
}
