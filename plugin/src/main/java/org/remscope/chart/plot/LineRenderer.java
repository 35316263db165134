package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;

/** Draws a series as one line, without JFreeChart's work for each item. NaN is a gap. */
@SuppressWarnings("serial") // Never serialized.
final class LineRenderer extends AbstractXYItemRenderer {
  private final Color colour;
  private final Stroke stroke;

  LineRenderer(Color colour, Stroke stroke) {
    this.colour = colour;
    this.stroke = stroke;
  }

  @Override
  public XYItemRendererState initialise(
      Graphics2D graphics, Rectangle2D area, XYPlot plot, XYDataset data, PlotRenderingInfo info) {
    Marks.Axes axes = new Marks.Axes(area, plot.getDomainAxis(), plot.getRangeAxis());
    // Both axes are linear.
    double left = plot.getDomainAxis().getLowerBound();
    double right = plot.getDomainAxis().getUpperBound();
    double low = plot.getRangeAxis().getLowerBound();
    double high = plot.getRangeAxis().getUpperBound();
    double x0 = axes.x(left);
    double y0 = axes.y(low);
    double xScale = (axes.x(right) - x0) / (right - left);
    double yScale = (axes.y(high) - y0) / (high - low);
    int count = data.getItemCount(0);
    Path2D line = new Path2D.Float(Path2D.WIND_NON_ZERO, count);
    boolean joined = false;
    for (int i = 0; i < count; i++) {
      double x = x0 + (data.getXValue(0, i) - left) * xScale;
      double y = y0 + (data.getYValue(0, i) - low) * yScale;
      joined = add(line, x, y, joined);
    }
    graphics.setPaint(colour);
    graphics.setStroke(stroke);
    graphics.draw(line);
    return new XYItemRendererState(info);
  }

  private static boolean add(Path2D line, double x, double y, boolean joined) {
    if (!Double.isFinite(x + y)) {
      return false;
    }
    if (joined) {
      line.lineTo(x, y);
    } else {
      line.moveTo(x, y);
    }
    return true;
  }

  @Override
  public int getPassCount() {
    return 0;
  }

  @Override
  public void drawItem(
      Graphics2D graphics,
      XYItemRendererState state,
      Rectangle2D area,
      PlotRenderingInfo info,
      XYPlot plot,
      ValueAxis xAxis,
      ValueAxis yAxis,
      XYDataset data,
      int series,
      int item,
      CrosshairState crosshair,
      int pass) {
    throw new IllegalStateException("There is no pass over the items");
  }
}
