package org.remscope.viewer.page;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** The ruler: a box that is dragged over one signal, and measured in time and in its unit. */
public final class Caliper {
  private static final int PADDING = 5;
  private static final int LABEL_HEIGHT = 18;

  private record Box(SignalPanel.PlacedRow placed, TraceRow row, TimeAxis axis, Rectangle2D area) {}

  private Optional<Box> box = Optional.empty();
  private boolean armed;

  /** Makes the next drag one that measures. */
  public void arm() {
    armed = true;
  }

  public boolean isArmed() {
    return armed;
  }

  void clear() {
    box = Optional.empty();
    armed = false;
  }

  /** The box stays inside the row in which it starts, as the next row has another scale. */
  public void measure(List<SignalPanel.PlacedRow> rows, TimeAxis axis, Point from, Point to) {
    armed = false;
    for (SignalPanel.PlacedRow placed : rows) {
      int bottom = placed.top() + placed.height();
      if (from.y >= placed.top()
          && from.y < bottom
          && placed.row() instanceof TraceRow row
          && !Double.isNaN(row.range())) {
        Rectangle2D area = new Rectangle2D.Double();
        area.setFrameFromDiagonal(
            from.x,
            from.y,
            Math.max(axis.left(), Math.min(axis.right(), to.x)),
            Math.max(placed.top(), Math.min(bottom, to.y)));
        box = Optional.of(new Box(placed, row, axis, area));
      }
    }
  }

  /** Such as "1.25 s (0.8 Hz), 75 µV"; empty without a box. */
  public Optional<String> text() {
    return box.map(
        drawn -> {
          double seconds = drawn.area().getWidth() * drawn.axis().secondsPerUnit();
          double size = drawn.area().getHeight() * drawn.row().range() / drawn.placed().height();
          String rate =
              seconds > 0 && seconds < 10 ? " (" + Texts.number(rounded(1 / seconds)) + " Hz)" : "";
          return Texts.number(rounded(seconds))
              + " s"
              + rate
              + ", "
              + drawn.row().valueText(rounded(size));
        });
  }

  /** A pixel is no more exact than three digits. */
  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }

  /** Drops the box once the signal under it has moved. */
  void paint(Graphics2D g, List<SignalPanel.PlacedRow> rows, TimeAxis axis) {
    box = box.filter(drawn -> drawn.axis().equals(axis) && rows.contains(drawn.placed()));
    if (box.isEmpty()) {
      return;
    }
    Rectangle2D area = box.get().area();
    g.setColor(Theme.translucent(Theme.ACCENT, 0.08));
    g.fill(area);
    g.setColor(Theme.ACCENT);
    g.draw(
        new Rectangle2D.Double(
            area.getX() + 0.5, area.getY() + 0.5, area.getWidth(), area.getHeight()));
    g.setFont(Theme.BOLD);
    String text = text().orElseThrow();
    int width = Texts.width(g, text) + 2 * PADDING;
    double x = Math.min(area.getX(), axis.right() - width);
    double y = area.getY() > LABEL_HEIGHT + 2 ? area.getY() - LABEL_HEIGHT - 2 : area.getMaxY() + 3;
    g.fill(new Rectangle2D.Double(x, y, width, LABEL_HEIGHT));
    g.setColor(Theme.PAPER);
    Texts.left(g, text, x + PADDING, y + LABEL_HEIGHT / 2.0);
  }
}
