package org.remscope.chart.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** What an axis shows: its label with the unit, its whole range, and its ticks. */
public record Scale(String label, Range range, Ticks ticks) {
  public static Scale of(String label, double lower, double upper) {
    return of(label, lower, upper, Ticks.numbers());
  }

  public static Scale of(String label, double lower, double upper, Ticks ticks) {
    return new Scale(label, new Range(lower, upper > lower ? upper : lower + 1), ticks);
  }

  /** One unit for each name, the first at 0. */
  public static Scale named(String label, List<String> names) {
    return of(label, -0.5, names.size() - 0.5, Ticks.named(names));
  }

  NumberAxis newAxis() {
    NumberAxis axis = new TickedAxis(ticks);
    axis.setLabel(label.isEmpty() ? null : Style.printable(label));
    axis.setRange(range);
    axis.setLabelFont(Style.TEXT);
    axis.setLabelPaint(Palette.INK);
    axis.setLabelInsets(new RectangleInsets(4, 2, 2, 2));
    axis.setTickLabelFont(Style.TEXT);
    axis.setTickLabelPaint(Palette.INK);
    axis.setTickLabelInsets(new RectangleInsets(4, 4, 2, 2));
    axis.setTickMarkOutsideLength(3);
    axis.setTickMarkPaint(Palette.MUTED);
    axis.setAxisLinePaint(Palette.MUTED);
    return axis;
  }

  @SuppressWarnings("serial") // Never serialized.
  private static final class TickedAxis extends NumberAxis {
    private static final int USUAL_LABEL_WIDTH = 40;

    private final Ticks ticks;

    TickedAxis(Ticks ticks) {
      this.ticks = ticks;
    }

    /**
     * Lines up the labels of panels whose numbers differ in length, and keeps them text in an SVG,
     * where JFreeChart would draw outlines.
     */
    @Override
    protected AxisState drawLabel(
        String label,
        Graphics2D graphics,
        Rectangle2D whole,
        Rectangle2D area,
        RectangleEdge edge,
        AxisState state) {
      if (label == null || RectangleEdge.isTopOrBottom(edge)) {
        return super.drawLabel(label, graphics, whole, area, edge, state);
      }
      AffineTransform upright = graphics.getTransform();
      graphics.translate(
          Math.min(state.getCursor(), area.getX() - USUAL_LABEL_WIDTH) - 6, area.getCenterY());
      graphics.rotate(-Math.PI / 2);
      graphics.setFont(Style.TEXT);
      graphics.setPaint(Palette.INK);
      graphics.drawString(label, -graphics.getFontMetrics().stringWidth(label) / 2f, 0);
      graphics.setTransform(upright);
      return state;
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      boolean horizontal = RectangleEdge.isTopOrBottom(edge);
      double length = Math.max(1, horizontal ? area.getWidth() : area.getHeight());
      Ticks.Room room = new Ticks.Room(length, horizontal, graphics.getFontMetrics(Style.TEXT));
      TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
      graphics.setFont(Style.TEXT);
      return ticks.in(getRange(), room).stream()
          .map(tick -> new NumberTick(tick.value(), tick.label(), anchor, anchor, 0))
          .toList();
    }
  }
}
