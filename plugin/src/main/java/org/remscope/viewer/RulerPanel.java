package org.remscope.viewer;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;

/** The page's time axis, under the signals. */
@SuppressWarnings("serial")
final class RulerPanel extends JComponent {
  private final ViewerModel model;
  private final Display display;

  RulerPanel(ViewerModel model, Display display) {
    this.model = model;
    this.display = display;
    setName("ruler");
    setOpaque(true);
    setPreferredSize(new Dimension(0, Ruler.HEIGHT));
    setToolTipText("Drag to move the page. T switches between elapsed and clock time.");
    setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics;
    Theme.prepare(g);
    g.setColor(Theme.PAPER);
    g.fillRect(0, 0, getWidth(), getHeight());
    Ruler.paint(g, TimeAxis.of(model.page(), this), display.times(), 0);
    g.setFont(Theme.TINY);
    Texts.left(g, display.times().name(), 8, 12);
  }
}
