package org.remscope.viewer.widget;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JToolTip;

/** A part of the window that paints all of itself and explains itself in tooltips. */
@SuppressWarnings("serial")
public abstract class Drawing extends JComponent {
  public abstract void draw(Graphics2D g);

  @Override
  public boolean isOpaque() {
    return true;
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Theme.prepare(g);
    draw(g);
    g.dispose();
  }

  /** A little past the edges, which a fractional scale may leave between two pixels. */
  public final void clear(Graphics2D g, Color color) {
    g.setColor(color);
    g.fillRect(0, 0, getWidth() + 1, getHeight() + 1);
  }

  @Override
  public JToolTip createToolTip() {
    JToolTip tip = super.createToolTip();
    tip.setFont(Theme.FONT);
    tip.setBackground(Theme.PAPER);
    tip.setForeground(Theme.INK);
    tip.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(Theme.FAINT_INK),
            BorderFactory.createEmptyBorder(3, 3, 3, 3)));
    return tip;
  }

  /** A marker that narrows to the stretch under it: a triangle, where that is a point. */
  protected static void fillCap(
      Graphics2D g, double left, double right, double top, double bottom) {
    Path2D cap = new Path2D.Double();
    cap.moveTo(left - 5, top);
    cap.lineTo(right + 5, top);
    cap.lineTo(right, bottom);
    cap.lineTo(left, bottom);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.fill(cap);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
  }
}
