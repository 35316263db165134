package org.remscope.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Points of one colour. They are round caps on one path, a tenth the size of circles in an SVG. */
@SuppressWarnings("serial") // Never serialized.
final class Dots extends AbstractXYAnnotation {
  private final List<Point2D> points;
  private final Color colour;
  private final float diameter;

  Dots(List<Point2D> points, Color colour, float diameter) {
    this.points = List.copyOf(points);
    this.colour = colour;
    this.diameter = diameter;
  }

  List<Point2D> points() {
    return points;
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
    Path2D path = new Path2D.Float();
    for (Point2D point : points) {
      double x = xAxis.valueToJava2D(point.getX(), area, RectangleEdge.BOTTOM);
      double y = yAxis.valueToJava2D(point.getY(), area, RectangleEdge.LEFT);
      path.moveTo(x, y);
      // Some programs leave out a line of no length.
      path.lineTo(x + 0.05, y);
    }
    graphics.setPaint(colour);
    graphics.setStroke(new BasicStroke(diameter, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }
}
