package org.remscope.chart.plot;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;

/** Thin lines that join the points of each subject. */
@SuppressWarnings("serial") // Never serialized.
public final class SubjectLines extends Marks {
  private final List<Line2D> lines;

  public SubjectLines(List<Line2D> lines) {
    this.lines = List.copyOf(lines);
  }

  public List<Line2D> lines() {
    return lines;
  }

  @Override
  protected void paint(Graphics2D graphics, Axes axes) {
    Path2D path = new Path2D.Float();
    for (Line2D line : lines) {
      path.moveTo(axes.x(line.getX1()), axes.y(line.getY1()));
      path.lineTo(axes.x(line.getX2()), axes.y(line.getY2()));
    }
    graphics.setPaint(Palette.tint(Palette.MUTED, lines.size() > 60 ? 0.15 : 0.4));
    graphics.setStroke(Style.THIN);
    graphics.draw(path);
  }
}
