package org.remscope.viewer.page;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import org.remscope.base.Numbers;
import org.remscope.chart.ArtefactTime;
import org.remscope.chart.plot.Palette;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.recording.internal.SpanSet;
import org.remscope.viewer.model.DescriptorSources;
import org.remscope.viewer.model.SignalSource;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.track.ArtefactBands;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/**
 * A descriptor with its two thresholds. It is filled in where it made an event: it stayed above the
 * low threshold and passed the high one.
 */
record DescriptorRow(DescriptorSources descriptors, String band) implements SignalRow {
  private static final int MARGIN = 8;
  private static final int PADDING = 2;
  private static final int LINE_HEIGHT = 10;

  /** An amplitude of zero. */
  private static final double LOWEST = -1;

  /** The room above the high threshold, as a multiple of the room below it. */
  private static final double SQUEEZED = 1.25;

  @Override
  public SignalSource source() {
    return descriptors.of(band);
  }

  @Override
  public double weight() {
    return 1.5;
  }

  @Override
  public void paintBackground(Place place) {
    for (Bout bout : descriptors.result().bouts()) {
      ArtefactBands.paint(
          place.g(),
          place.axis(),
          new ArtefactTime(bout.excluded(), SpanSet.EMPTY),
          place.top(),
          place.height());
    }
    place.g().setColor(Theme.GRID);
    place.g().fill(place.axis().level(place.bottom() - 1));
  }

  @Override
  public void paintLabel(Place place) {
    Graphics2D g = place.g();
    MicrostructureSettings settings = settings();
    g.setFont(Theme.FONT);
    g.setColor(Theme.INK);
    Texts.left(g, title(), MARGIN, place.middle() - 6.5);
    g.setFont(Theme.TINY);
    g.setColor(Theme.FAINT_INK);
    Band range = band.equals(Band.SEM) ? settings.semBand() : settings.remBand();
    Texts.left(g, range.range() + " Hz", MARGIN, place.middle() + 6.5);
    double highY = y(place, settings.highThreshold());
    double lowY = y(place, settings.lowThreshold());
    double apart = Math.max(0, LINE_HEIGHT - (lowY - highY)) / 2;
    double x = place.axis().right() + 6;
    Texts.left(g, "high " + Texts.number(settings.highThreshold()), x, highY - apart);
    Texts.left(g, "low " + Texts.number(settings.lowThreshold()), x, lowY + apart);
  }

  @Override
  public void paintSignal(Place place, Waveform waveform) {
    MicrostructureSettings settings = settings();
    double lowY = y(place, settings.lowThreshold());
    double highY = y(place, settings.highThreshold());
    Color color = Palette.ofBand(band);
    List<Bout> bouts =
        descriptors.result().bouts().stream()
            .filter(bout -> bout.shares().isPresent() && place.axis().shows(bout.span()))
            .toList();
    if (bouts.isEmpty()) {
      place.g().setFont(Theme.SMALL);
      place.g().setColor(Palette.mix(Theme.FAINT_INK, Theme.PAPER, 0.25));
      Texts.left(
          place.g(),
          "No analyzed bout is on this page.",
          place.axis().left() + MARGIN,
          place.middle());
    }
    for (Bout bout : bouts) {
      fillEvents(place, waveform, bout, lowY, Palette.tint(color, 0.6));
      paintThresholds(place, place.axis().box(bout.span(), 0, 1), lowY, highY);
    }
    place
        .sheet()
        .line(place, waveform, value -> y(place, value), Palette.mix(color, Theme.INK, 0.4));
  }

  @Override
  public String title() {
    return band.toUpperCase(Locale.ROOT) + " descriptor";
  }

  @Override
  public String valueText(double value) {
    return Numbers.fixed(value, 2);
  }

  private void fillEvents(Place place, Waveform waveform, Bout bout, double lowY, Color color) {
    TimeAxis axis = place.axis();
    for (Event event : bout.events(band)) {
      int end = axis.column(event.span().endSeconds());
      for (int column = axis.column(event.span().startSeconds()); column < end; column++) {
        if (waveform.hasSignal(column)) {
          double top = y(place, waveform.highest(column)) * axis.scale();
          int x = axis.firstPixel() + column;
          place.sheet().upright(x, top, lowY * axis.scale(), color.getRGB());
        }
      }
    }
  }

  private static void paintThresholds(Place place, Rectangle2D bout, double lowY, double highY) {
    Graphics2D g = place.g();
    g.setColor(Palette.mix(Theme.FAINT_INK, Theme.PAPER, 0.45));
    g.fill(new Rectangle2D.Double(bout.getX(), Math.floor(lowY), bout.getWidth(), 1));
    g.setColor(Theme.FAINT_INK);
    for (int x = (int) bout.getX(); x < bout.getMaxX(); x += 8) {
      g.fillRect(x, (int) Math.floor(highY), (int) Math.min(4, bout.getMaxX() - x), 1);
    }
  }

  /** Linear up to the high threshold, and ever more squeezed above it, so that any peak fits. */
  private double y(Place place, double value) {
    double linear = Math.max(1, settings().highThreshold() - LOWEST);
    double above = (value - LOWEST) / linear - 1;
    double share =
        (1 + (above > 0 ? SQUEEZED * above / (SQUEEZED + above) : above)) / (1 + SQUEEZED);
    return place.bottom() - PADDING - share * (place.height() - PADDING);
  }

  private MicrostructureSettings settings() {
    return descriptors.microstructure();
  }
}
