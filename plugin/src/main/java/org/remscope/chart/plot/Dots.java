package org.remscope.chart.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Points of one colour. They are round caps on one path, a tenth the size of circles in an SVG. */
@SuppressWarnings("serial") // Never serialized.
public final class Dots extends Marks {
  private final List<Point2D> points;
  private final Color colour;
  private final float diameter;

  public Dots(List<Point2D> points, Color colour, float diameter) {
    this.points = List.copyOf(points);
    this.colour = colour;
    this.diameter = diameter;
  }

  public List<Point2D> points() {
    return points;
  }

  @Override
  protected void paint(Graphics2D graphics, Axes axes) {
    Path2D path = new Path2D.Float();
    for (Point2D point : points) {
      double x = axes.x(point.getX());
      double y = axes.y(point.getY());
      path.moveTo(x, y);
      // Some programs leave out a line of no length.
      path.lineTo(x + 0.05, y);
    }
    graphics.setPaint(colour);
    graphics.setStroke(new BasicStroke(diameter, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }
}
