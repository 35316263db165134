package org.remscope.chart.file;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** What a picture is painted on. */
public interface Surface {
  /** How one thing is painted. The transform leads to figure pixels, and the clip is in them. */
  record Brush(AffineTransform transform, Rectangle2D clip, Color colour, RenderingHints hints) {
    boolean isUpright() {
      return transform.getShearX() == 0 && transform.getShearY() == 0;
    }

    /** How many figure pixels a unit of length becomes. */
    double scale() {
      return Math.sqrt(Math.abs(transform.getDeterminant()));
    }
  }

  void fill(Shape shape, Brush brush);

  void stroke(Shape shape, BasicStroke stroke, Brush brush);

  void text(String text, float x, float y, Font font, Brush brush);

  void image(BufferedImage image, Rectangle place, Brush brush);
}
