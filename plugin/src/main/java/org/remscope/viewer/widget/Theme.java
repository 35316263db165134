package org.remscope.viewer.widget;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import org.remscope.chart.plot.Palette;

/** The viewer's fonts and neutral colours. Colours with a meaning come from {@link Palette}. */
public final class Theme {
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Font BOLD = FONT.deriveFont(Font.BOLD);
  public static final Font SMALL = FONT.deriveFont(11f);
  public static final Font TINY = FONT.deriveFont(10f);

  public static final Color PAPER = Color.WHITE;
  public static final Color CHROME = new Color(0xF4F5F7);
  public static final Color GRID = new Color(0xE9EBEE);
  public static final Color RULE = new Color(0xCDD2D8);
  public static final Color FAINT_INK = Palette.MUTED;
  public static final Color INK = Palette.INK;
  public static final Color ACCENT = new Color(0x1F5FA8);
  public static final Color GAP = new Color(0xE2E4E8);

  private static final double TINT_STRENGTH = 0.24;

  private Theme() {}

  public static void prepare(Graphics2D g) {
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setFont(SMALL);
  }

  /** Pale enough to lie behind a trace. */
  public static Color tint(Color color) {
    return Palette.tint(color, TINT_STRENGTH);
  }

  public static Color translucent(Color color, double opacity) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }
}
