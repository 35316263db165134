package org.remscope.viewer;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.remscope.base.Numbers;

/** Draws and shortens single lines of text. Each is centred vertically on the given y. */
final class Texts {
  private Texts() {}

  static void left(Graphics2D g, String text, double x, double y) {
    FontMetrics metrics = g.getFontMetrics();
    g.drawString(
        text,
        (int) Math.round(x),
        (int) Math.round(y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
  }

  static void right(Graphics2D g, String text, double x, double y) {
    left(g, text, x - width(g, text), y);
  }

  static void centred(Graphics2D g, String text, double x, double y) {
    left(g, text, x - width(g, text) / 2.0, y);
  }

  static int width(Graphics2D g, String text) {
    return g.getFontMetrics().stringWidth(text);
  }

  /** The text, or as much of it as fits before an ellipsis. */
  static String fitted(Graphics2D g, String text, double room) {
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
  static String html(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .collect(Collectors.joining("<br>", "<html>", "</html>"));
  }

  /** Four significant digits, without an exponent. */
  static String number(double value) {
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  /** A length of time in its handiest unit: 30 s, 5 min, 8.6 h. */
  static String duration(double seconds) {
    if (seconds < 119.95) {
      return tenths(seconds) + " s";
    }
    return seconds < 3599.5 ? tenths(seconds / 60) + " min" : tenths(seconds / 3600) + " h";
  }

  private static String tenths(double value) {
    return Numbers.plain(Math.round(value * 10) / 10.0);
  }
}
