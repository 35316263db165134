package org.remscope.chart.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;

/** The fonts, lines and legend keys that all figures share. Sizes are in figure pixels. */
public final class Style {
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font PANEL_TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);

  public static final Stroke THIN = solid(0.8f);
  public static final Stroke LINE = solid(1.1f);
  public static final Stroke THICK = solid(1.8f);
  public static final Stroke DASHED = dashed(6, 3);
  public static final Stroke DOTTED = dashed(1.5f, 2.5f);

  private static final Rectangle2D SWATCH = new Rectangle2D.Double(-7, -5, 14, 10);

  private Style() {}

  public static LegendItem areaKey(String label, Color colour) {
    return shapeKey(label, SWATCH, colour);
  }

  public static LegendItem hatchKey(String label) {
    return new LegendItem(
        label, null, null, null, Hatch.stripes(SWATCH), Palette.EXCLUDED, THIN, Hatch.INK);
  }

  public static LegendItem shapeKey(String label, Shape shape, Color colour) {
    return new LegendItem(printable(label), null, null, null, shape, colour);
  }

  public static LegendItem lineKey(String label, Stroke stroke, Color colour) {
    return new LegendItem(
        printable(label), null, null, null, new Line2D.Double(-10, 0, 10, 0), stroke, colour);
  }

  /** Smooth lines, and text whose width does not depend on the scale at which it is drawn. */
  static void smooth(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  /** The text with a space for each character that XML forbids, which a file's labels may hold. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) || characters[i] >= 0xFFFE) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /**
   * The text, less as much of its middle as it takes to fit: names often differ only at the end.
   */
  static String fitted(String text, FontMetrics metrics, double width) {
    String whole = printable(text);
    int length = whole.codePointCount(0, whole.length());
    String shown = whole;
    for (int kept = length - 1; kept > 0 && metrics.stringWidth(shown) > width; kept--) {
      shown =
          whole.substring(0, whole.offsetByCodePoints(0, (kept + 1) / 2))
              + "…"
              + whole.substring(whole.offsetByCodePoints(whole.length(), -(kept / 2)));
    }
    return shown;
  }

  private static Stroke solid(float width) {
    // Mitred joins would overshoot the peaks of a curve.
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  }

  private static Stroke dashed(float dash, float gap) {
    return new BasicStroke(
        1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {dash, gap}, 0);
  }
}
