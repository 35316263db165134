package org.remscope.viewer.widget;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws and shortens single lines of text. Each is centred vertically on the given y. */
public final class Texts {
  private Texts() {}

  public static void left(Graphics2D g, String text, double x, double y) {
    FontMetrics metrics = g.getFontMetrics();
    g.drawString(
        text,
        (int) Math.round(x),
        (int) Math.round(y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
  }

  public static void right(Graphics2D g, String text, double x, double y) {
    left(g, text, x - width(g, text), y);
  }

  public static void centred(Graphics2D g, String text, double x, double y) {
    left(g, text, x - width(g, text) / 2.0, y);
  }

  public static int width(Graphics2D g, String text) {
    return g.getFontMetrics().stringWidth(text);
  }

  /** The text, or as much of it as fits before an ellipsis. */
  public static String fitted(Graphics2D g, String text, double room) {
    if (width(g, text) <= room) {
      return text;
    }
    int fits = 0;
    while (fits < text.length()) {
      int next = text.offsetByCodePoints(fits, 1);
      if (width(g, text.substring(0, next) + "…") > room) {
        break;
      }
      fits = next;
    }
    return fits == 0 ? "" : text.substring(0, fits) + "…";
  }

  /** Lines for a tooltip. Labels and annotations come from files, so they are escaped. */
  public static String html(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .collect(Collectors.joining("<br>", "<html>", "</html>"));
  }

  /** Four significant digits, without an exponent. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  public static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
