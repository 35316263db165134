package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The stripes on time that is left out, in the viewer and the figures alike. */
public final class Hatch {
  static final Color INK = new Color(0x9AA0A6);
  private static final double GAP = 7;

  private Hatch() {}

  /** Fills a box with a colour; that of {@link Palette#EXCLUDED} gets its stripes. */
  public static void fill(Graphics2D graphics, Rectangle2D box, Color colour) {
    graphics.setColor(colour);
    graphics.fill(box);
    if (colour.equals(Palette.EXCLUDED)) {
      stripe(graphics, box);
    }
  }

  static void stripe(Graphics2D graphics, Rectangle2D box) {
    Graphics2D own = (Graphics2D) graphics.create();
    own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    own.setColor(INK);
    own.setStroke(Style.THIN);
    own.draw(stripes(box));
    own.dispose();
  }

  /** The outline and the stripes as plain lines, which every drawing program can edit. */
  static Shape stripes(Rectangle2D box) {
    Path2D lines = new Path2D.Float(box);
    // On a stripe x + y is constant, so the stripes of neighbouring boxes line up.
    for (int i = (int) Math.ceil((box.getMinX() + box.getMinY()) / GAP);
        i * GAP < box.getMaxX() + box.getMaxY();
        i++) {
      double left = Math.max(box.getMinX(), i * GAP - box.getMaxY());
      double right = Math.min(box.getMaxX(), i * GAP - box.getMinY());
      lines.moveTo(left, i * GAP - left);
      lines.lineTo(right, i * GAP - right);
    }
    return lines;
  }
}
