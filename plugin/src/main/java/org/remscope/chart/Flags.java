package org.remscope.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.util.ShapeUtils;

/** Symbols along one line, each with a label beside it where that does not reach the next. */
@SuppressWarnings("serial") // Never serialized.
final class Flags extends AbstractXYAnnotation {
  private static final int GAP = 7;

  private final List<Ticks.Tick> places;
  private final double height;
  private final Shape symbol;
  private final Color colour;

  /** The places are in ascending order. */
  Flags(List<Ticks.Tick> places, double height, Shape symbol, Color colour) {
    this.places = List.copyOf(places);
    this.height = height;
    this.symbol = symbol;
    this.colour = colour;
  }

  List<Ticks.Tick> places() {
    return places;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis xAxis,
      ValueAxis yAxis,
      int rendererIndex,
      PlotRenderingInfo info) {
    double y = yAxis.valueToJava2D(height, area, RectangleEdge.LEFT);
    double limit = area.getMaxX();
    graphics.setFont(Style.SMALL);
    for (int i = places.size() - 1; i >= 0; i--) {
      Ticks.Tick place = places.get(i);
      if (!xAxis.getRange().contains(place.value())) {
        continue;
      }
      double x = xAxis.valueToJava2D(place.value(), area, RectangleEdge.BOTTOM);
      graphics.setPaint(colour);
      graphics.fill(ShapeUtils.createTranslatedShape(symbol, x, y));
      int width = graphics.getFontMetrics().stringWidth(place.label());
      if (width > 0 && x + GAP + width <= limit) {
        graphics.setPaint(Palette.INK);
        graphics.drawString(place.label(), (float) x + GAP, (float) y + 4);
      }
      limit = x - GAP;
    }
  }
}
