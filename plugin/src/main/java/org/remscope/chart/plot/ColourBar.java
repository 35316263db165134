package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.data.Range;

/** Colours for the values of a range, from dark to light, and the key to them. */
public record ColourBar(String label, Range range) {
  static final int WIDTH = 260;
  private static final int STEPS = 64;
  private static final List<Color> STOPS =
      Stream.of(0x14103C, 0x3F3A8C, 0x2A7F9E, 0x3FB37F, 0xB5D945, 0xFFF3A8)
          .map(Color::new)
          .toList();

  /** White for NaN. A value outside the range has the colour of its end. */
  public Color of(double value) {
    if (Double.isNaN(value)) {
      return Color.WHITE;
    }
    double share = (range.constrain(value) - range.getLowerBound()) / range.getLength();
    double place = Math.rint(share * STEPS) / STEPS * (STOPS.size() - 1);
    int below = Math.min((int) place, STOPS.size() - 2);
    return Palette.mix(STOPS.get(below), STOPS.get(below + 1), place - below);
  }

  void draw(Graphics2D graphics, int left, int top) {
    for (int x = 0; x < WIDTH; x += 4) {
      graphics.setPaint(of(range.getLowerBound() + range.getLength() * (x + 2) / WIDTH));
      graphics.fillRect(left + x, top + 16, Math.min(5, WIDTH - x), 10);
    }
    graphics.setFont(Style.SMALL);
    graphics.setPaint(Palette.INK);
    FontMetrics metrics = graphics.getFontMetrics();
    graphics.drawString(Style.printable(label), left, top + 11);
    for (Ticks.Tick tick : Ticks.numbers().in(range, new Ticks.Room(WIDTH, true, metrics))) {
      int x =
          left
              + (int)
                  Math.round(WIDTH * (tick.value() - range.getLowerBound()) / range.getLength());
      graphics.fillRect(x, top + 26, 1, 3);
      graphics.drawString(tick.label(), x - metrics.stringWidth(tick.label()) / 2, top + 40);
    }
  }
}
