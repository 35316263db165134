package org.remscope.viewer.track;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Supplier;
import org.remscope.chart.plot.Hatch;
import org.remscope.chart.plot.Palette;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/**
 * A track of coloured stretches.
 *
 * @param keepsTiny whether a bar narrower than a pixel is widened. Not where bars fill the track,
 *     since that would give the last drawn more than their share.
 * @param borders times at which a line crosses the track
 */
public record BarTrack(
    String name, int height, List<Bar> bars, boolean keepsTiny, List<Double> borders)
    implements Track {
  private static final int TEXT_PADDING = 4;

  /**
   * A stretch of a track.
   *
   * @param texts what to write on it, longest first; the first that fits is taken
   * @param detail its line in a tooltip
   */
  public record Bar(Span span, Color color, List<String> texts, Supplier<String> detail) {}

  @Override
  public void paint(Graphics2D g, TimeAxis axis, int top) {
    g.setFont(Theme.TINY);
    Rectangle2D last = new Rectangle2D.Double();
    for (Bar bar : bars) {
      if (!axis.shows(bar.span())) {
        continue;
      }
      Rectangle2D box =
          keepsTiny
              ? axis.visibleBox(bar.span(), top + 1, height - 2)
              : axis.box(bar.span(), top + 1, height - 2);
      if (box.isEmpty() || box.equals(last)) {
        continue;
      }
      Hatch.fill(g, box, bar.color());
      if (keepsTiny
          && bar.color().getAlpha() == 255
          && box.getWidth() > 4
          && box.getX() > last.getX()
          && box.getX() <= last.getMaxX()
          && !last.isEmpty()) {
        // Else a train of events would look like one.
        g.setColor(Theme.PAPER);
        g.fill(new Rectangle2D.Double(box.getX(), box.getY(), 1, box.getHeight()));
      }
      last = box;
      bar.texts().stream()
          .filter(text -> box.getWidth() >= Texts.width(g, text) + 2 * TEXT_PADDING)
          .findFirst()
          .ifPresent(text -> write(g, text, box, bar.color()));
    }
    g.setColor(Theme.INK);
    for (double border : borders) {
      if (axis.span().contains(border)) {
        g.fill(new Rectangle2D.Double(axis.x(border), top, 2, height));
      }
    }
  }

  private static void write(Graphics2D g, String text, Rectangle2D box, Color background) {
    if (background.equals(Palette.EXCLUDED)) {
      g.setColor(background);
      g.fill(
          new Rectangle2D.Double(
              box.getX() + 2,
              box.getY() + 1,
              Texts.width(g, text) + TEXT_PADDING,
              box.getHeight() - 2));
    }
    g.setColor(Palette.textOn(background));
    Texts.left(g, text, box.getX() + TEXT_PADDING, box.getCenterY());
  }

  @Override
  public List<String> describe(double seconds, double toleranceSeconds) {
    double reach = keepsTiny ? toleranceSeconds : 0;
    return bars.stream()
        .filter(
            bar ->
                seconds >= bar.span().startSeconds() - reach
                    && seconds < bar.span().endSeconds() + reach)
        .map(bar -> bar.detail().get())
        .toList();
  }

  @Override
  public List<Span> events() {
    return keepsTiny ? bars.stream().map(Bar::span).toList() : List.of();
  }
}
