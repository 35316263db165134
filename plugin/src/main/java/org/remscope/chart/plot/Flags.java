package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.List;
import org.jfree.chart.util.ShapeUtils;

/** Symbols along one line, each with a label beside it where that does not reach the next. */
@SuppressWarnings("serial") // Never serialized.
public final class Flags extends Marks {
  private static final int GAP = 7;

  private final List<Ticks.Tick> places;
  private final double height;
  private final Shape symbol;
  private final Color colour;

  /** The places are in ascending order. */
  public Flags(List<Ticks.Tick> places, double height, Shape symbol, Color colour) {
    this.places = List.copyOf(places);
    this.height = height;
    this.symbol = symbol;
    this.colour = colour;
  }

  public List<Ticks.Tick> places() {
    return places;
  }

  @Override
  protected void paint(Graphics2D graphics, Axes axes) {
    double y = axes.y(height);
    double limit = axes.area().getMaxX();
    graphics.setFont(Style.SMALL);
    for (int i = places.size() - 1; i >= 0; i--) {
      Ticks.Tick place = places.get(i);
      if (!axes.xAxis().getRange().contains(place.value())) {
        continue;
      }
      double x = axes.x(place.value());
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
