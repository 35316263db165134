package org.remscope.chart.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Something drawn on a plot at places given in the units of its axes. */
@SuppressWarnings("serial") // Never serialized.
public abstract class Marks extends AbstractXYAnnotation {
  /** The plot's area, and where a value lies in it. */
  protected record Axes(Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis) {
    public double x(double value) {
      return xAxis.valueToJava2D(value, area, RectangleEdge.BOTTOM);
    }

    public double y(double value) {
      return yAxis.valueToJava2D(value, area, RectangleEdge.LEFT);
    }
  }

  protected abstract void paint(Graphics2D graphics, Axes axes);

  @Override
  public final void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis xAxis,
      ValueAxis yAxis,
      int rendererIndex,
      PlotRenderingInfo info) {
    paint(graphics, new Axes(area, xAxis, yAxis));
  }
}
