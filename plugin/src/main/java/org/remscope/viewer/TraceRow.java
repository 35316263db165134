package org.remscope.viewer;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.remscope.chart.Palette;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Channel;
import org.remscope.recording.Trace;

/**
 * A channel with its label and scale bar.
 *
 * @param isEog whether it is the trace that is analyzed
 * @param tint the sub-stages that lie behind it
 * @param gain 1 for the scale that suits the night
 */
record TraceRow(
    TraceSource source, boolean isEog, List<SubStageRun> tint, double gain, boolean isPicked)
    implements Row {
  private static final int MARGIN = 8;
  private static final int TWO_LINES_HEIGHT = 30;
  private static final double HEADROOM = 1.25;
  private static final double LONGEST_BAR = 0.75;

  /** An EOG that is quiet in most of the night must still leave room for its eye movements. */
  private static final double LEAST_EOG_RANGE_UV = 300;

  private static final Color CHANNEL_INK = Theme.mix(Theme.INK, Theme.PAPER, 0.2);

  @Override
  public double weight() {
    return isEog ? 2.6 : 1;
  }

  @Override
  public void paintBackground(Place place) {
    for (SubStageRun run : tint) {
      if (place.axis().shows(run.span())) {
        place.g().setColor(Theme.tint(Palette.of(run.subStage())));
        place.g().fill(place.axis().box(run.span(), place.top(), place.height()));
      }
    }
  }

  @Override
  public void paintLabel(Place place) {
    Graphics2D g = place.g();
    double room = place.axis().left() - 1.5 * MARGIN;
    if (isPicked) {
      g.setColor(Theme.mix(Theme.PAPER, Theme.ACCENT, 0.15));
      g.fill(new Rectangle2D.Double(0, place.top(), place.axis().left(), place.height()));
    }
    Trace trace = source.trace();
    g.setFont(isEog ? Theme.BOLD : Theme.FONT);
    List<String> lines =
        Texts.width(g, trace.label()) > room && trace.reference().isPresent()
            ? List.of(trace.channel().label(), "minus " + trace.reference().orElseThrow().label())
            : List.of(trace.label());
    boolean hasDetail = place.height() >= TWO_LINES_HEIGHT;
    double y = place.middle() - (lines.size() - (hasDetail ? 0 : 1)) * 6.5;
    g.setColor(Theme.INK);
    for (String line : lines) {
      Texts.left(g, Texts.fitted(g, line, room), MARGIN, y);
      y += 13;
    }
    if (hasDetail) {
      g.setFont(Theme.TINY);
      g.setColor(Theme.FAINT_INK);
      Texts.left(g, Texts.fitted(g, (isEog ? "EOG, " : "") + rateText(), room), MARGIN, y);
    }
  }

  @Override
  public void paintSignal(Place place, Waveform waveform) {
    double range = range();
    double level = waveform.level();
    // A signal far from zero, as a saturation or a DC-coupled lead is, is centred on its level.
    double centre = Math.abs(level) > range / 4 ? level : 0;
    double perUnit = place.height() / range;
    double reach = place.height() / 2.0;
    place
        .sheet()
        .line(
            place.axis(),
            waveform,
            value -> place.middle() - (value - centre) * perUnit,
            isEog ? Theme.INK : CHANNEL_INK,
            place.top() - reach,
            place.bottom() + reach);
    paintScaleBar(place, roundBelow(LONGEST_BAR * range), perUnit, centre);
  }

  @Override
  public String title() {
    return source.trace().label();
  }

  @Override
  public String valueText(double value) {
    return (Texts.number(value) + " " + source.unit()).strip();
  }

  /** What the row's height stands for. */
  private double range() {
    double usual = HEADROOM * source.usualRange();
    boolean isVoltage = source.unit().equals(Channel.MICROVOLTS);
    return (isEog && isVoltage ? Math.max(LEAST_EOG_RANGE_UV, usual) : usual) / gain;
  }

  private String rateText() {
    return Double.isFinite(source.rateHz()) ? Texts.number(source.rateHz()) + " Hz" : "";
  }

  private void paintScaleBar(Place place, double size, double perUnit, double centre) {
    Graphics2D g = place.g();
    double x = place.axis().right() + 6;
    double length = Math.round(size * perUnit);
    double top = Math.round(place.middle() - length / 2);
    g.setColor(Theme.FAINT_INK);
    g.fill(new Rectangle2D.Double(x, top, 1, length));
    g.fill(new Rectangle2D.Double(x - 2, top, 5, 1));
    g.fill(new Rectangle2D.Double(x - 2, top + length - 1, 5, 1));
    g.setFont(Theme.TINY);
    double room = TimeAxis.SCALE_WIDTH - 24;
    Texts.left(
        g, Texts.fitted(g, barText(size), room), x + 6, place.middle() - (centre == 0 ? 0 : 6));
    if (centre != 0) {
      Texts.left(g, Texts.fitted(g, "at " + Texts.number(centre), room), x + 6, place.middle() + 6);
    }
  }

  private String barText(double size) {
    return source.unit().equals(Channel.MICROVOLTS) && size >= 10_000
        ? Texts.number(size / 1000) + " mV"
        : valueText(size);
  }

  /** The largest of 1, 2, 5, 10 and so on that is no larger. */
  static double roundBelow(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / power;
    return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
  }
}
