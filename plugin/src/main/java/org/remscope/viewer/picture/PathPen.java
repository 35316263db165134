package org.remscope.viewer.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.page.Pen;
import org.remscope.viewer.page.SignalRow;

/** Draws signals as paths, which a drawing program can edit. */
final class PathPen implements Pen {
  private static final Stroke STROKE =
      new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

  private final double scale;
  private final Map<Integer, Path2D> fills = new LinkedHashMap<>();

  PathPen(double scale) {
    this.scale = scale;
  }

  /** Through each column's lowest and highest value. What leaves the row is cut off. */
  @Override
  public void line(SignalRow.Place place, Waveform waveform, DoubleUnaryOperator toY, Color color) {
    Graphics2D g = (Graphics2D) place.g().create();
    fills.forEach(
        (rgb, area) -> {
          g.setColor(new Color(rgb));
          g.fill(area);
        });
    fills.clear();
    Path2D path = new Path2D.Float();
    double last = Double.NaN;
    for (int column = 0; column < place.axis().columns(); column++) {
      if (!waveform.hasSignal(column)) {
        last = Double.NaN;
        continue;
      }
      double low = near(place, toY.applyAsDouble(waveform.lowest(column)));
      double high = near(place, toY.applyAsDouble(waveform.highest(column)));
      boolean rises = Math.abs(low - last) < Math.abs(high - last);
      double x = place.axis().columnX(column);
      if (Double.isNaN(last)) {
        path.moveTo(x, high);
      } else if (last != (rises ? low : high)) {
        path.lineTo(x + 0.5 / scale, rises ? low : high);
      }
      last = rises ? high : low;
      path.lineTo(x + 1 / scale, last);
    }
    g.clipRect(0, place.top(), (int) Math.ceil(place.axis().right()), place.height());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setStroke(STROKE);
    g.setColor(color);
    g.draw(path);
    g.dispose();
  }

  /** Kept until the row's line is drawn, so that all of one colour make one path. */
  @Override
  public void upright(int x, double from, double to, int rgb) {
    if (from < to) {
      fills
          .computeIfAbsent(rgb, unused -> new Path2D.Float())
          .append(
              new Rectangle2D.Double(x / scale, from / scale, 1 / scale, (to - from) / scale),
              false);
    }
  }

  /** A place far outside the row would only make the file long and slow to draw. */
  private static double near(SignalRow.Place place, double y) {
    return Math.max(place.top() - place.height(), Math.min(place.top() + 2.0 * place.height(), y));
  }
}
