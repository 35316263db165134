package org.remscope.viewer.page;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.remscope.chart.ArtefactTime;
import org.remscope.chart.plot.Palette;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Channel;
import org.remscope.recording.Trace;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.TraceSource;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.montage.SignalKind;
import org.remscope.viewer.track.ArtefactBands;
import org.remscope.viewer.track.BeatMarks;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/**
 * A channel with its label and scale bar.
 *
 * @param tint the sub-stages that lie behind it
 * @param gain 1 for the scale that suits the night
 */
public record TraceRow(
    TraceSource source,
    Look look,
    List<SubStageRun> tint,
    ArtefactTime artefacts,
    Optional<BeatMarks> beats,
    double gain,
    boolean isPicked)
    implements SignalRow {
  /**
   * How the montage wants it drawn.
   *
   * @param isEog whether it is the trace that is analyzed
   */
  record Look(
      SignalKind kind,
      boolean isEog,
      boolean isBetweenEyes,
      OptionalDouble scale,
      boolean negativeUp,
      boolean slowWaveLines) {}

  private static final int MARGIN = 8;
  private static final int TWO_LINES_HEIGHT = 30;

  private static final double LONGEST_BAR = 0.75;

  /** An EOG that is quiet in most of the night must still leave room for its eye movements. */
  private static final double LEAST_EOG_RANGE_UV = 700;

  private static final double FLAT_VOLTAGE_RANGE_UV = 100;

  /** A slow wave is scored from 75 µV, peak to peak. */
  private static final double SLOW_WAVE_UV = 37.5;

  private static final Color CHANNEL_INK = Palette.mix(Theme.INK, Theme.PAPER, 0.2);

  @Override
  public double weight() {
    return isEog() ? 3 : look.kind() == SignalKind.OTHER && filtersText().isEmpty() ? 1 : 1.3;
  }

  @Override
  public void paintBackground(Place place) {
    for (SubStageRun run : tint) {
      if (place.axis().shows(run.span())) {
        place.g().setColor(Theme.tint(Palette.of(run.subStage())));
        place.g().fill(place.axis().box(run.span(), place.top(), place.height()));
      }
    }
    ArtefactBands.paint(place.g(), place.axis(), artefacts, place.top(), place.height());
    beats.ifPresent(marks -> marks.paint(place.g(), place.axis(), place.top(), place.height()));
  }

  @Override
  public void paintLabel(Place place) {
    Graphics2D g = place.g();
    double room = place.axis().left() - 1.5 * MARGIN;
    if (isPicked) {
      g.setColor(Palette.tint(Theme.ACCENT, 0.15));
      g.fill(new Rectangle2D.Double(0, place.top(), place.axis().left(), place.height()));
    }

    g.setFont(isEog() ? Theme.BOLD : Theme.FONT);
    List<String> lines = labelLines(g, room, place.height() / 12 - 1);
    boolean hasDetail = place.height() >= TWO_LINES_HEIGHT || !filtersText().isEmpty();
    double y = place.middle() - (lines.size() - (hasDetail ? 0 : 1)) * 6.5;
    g.setColor(Theme.INK);
    for (String line : lines) {
      Texts.left(g, Texts.fitted(g, line, room), MARGIN, y);
      y += 13;
    }
    if (hasDetail) {
      g.setFont(Theme.TINY);
      g.setColor(Theme.FAINT_INK);
      Texts.left(g, Texts.fitted(g, detail(), room), MARGIN, y);
    }
  }

  @Override
  public void paintSignal(Place place, Waveform waveform) {
    double range = range();
    double level = waveform.level();
    // A signal far from zero, as a saturation or a DC-coupled lead is, is centred on its level.
    double centre = Math.abs(level) > range / 4 ? level : 0;
    double perUnit = place.height() / range;
    double upwards = isNegativeUp() ? -perUnit : perUnit;
    if (look.slowWaveLines() && look.kind() == SignalKind.EEG && isVoltage()) {
      paintSlowWaveLines(place, SLOW_WAVE_UV * perUnit);
    }
    place
        .sheet()
        .line(
            place,
            waveform,
            value -> place.middle() - (value - centre) * upwards,
            isEog() ? Theme.INK : CHANNEL_INK);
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

  /** A difference is broken over two or three lines before any label is shortened. */
  private List<String> labelLines(Graphics2D g, double room, int mostLines) {
    Trace trace = source.trace();
    if (trace.reference().isEmpty() || Texts.width(g, trace.label()) <= room) {
      return List.of(trace.label());
    }
    String first = trace.channel().label();
    String second =
        trace.references().size() > 1
            ? "mean of " + trace.references().size()
            : trace.reference().orElseThrow().label();
    if (mostLines < 2) {
      return List.of(first + " - " + second);
    }
    return mostLines == 2 || Texts.width(g, "minus " + second) <= room
        ? List.of(first, "minus " + second)
        : List.of(first, "minus", second);
  }

  private boolean isEog() {
    return look.isEog();
  }

  private boolean isVoltage() {
    return source.unit().equals(Channel.MICROVOLTS);
  }

  /** A saturation or a position is never turned over. */
  private boolean isNegativeUp() {
    return look.negativeUp() && (look.kind() != SignalKind.OTHER || isVoltage());
  }

  private String filtersText() {
    return source.filters().at(source.rateHz()).text();
  }

  /** Its rate and filters, for a tooltip. */
  String description() {
    String filters = filtersText().isEmpty() ? "unfiltered" : "shown " + filtersText();
    return "Sampled at "
        + rateText()
        + ", "
        + filters
        + source.filters().leftOffAt(source.rateHz()).map(why -> "; " + why).orElse("")
        + (isNegativeUp() ? ". Negative is up." : ".");
  }

  /** The filters that are at work, else the sampling rate. */
  private String detail() {
    String filters = filtersText();
    return filters.isEmpty() ? (isEog() ? "EOG, " : "") + rateText() : filters;
  }

  private static void paintSlowWaveLines(Place place, double reach) {
    if (reach < place.height() / 2.0) {
      place.g().setColor(Palette.tint(Theme.ACCENT, 0.55));
      for (int x = (int) place.axis().left(); x < place.axis().right() - 4; x += 7) {
        place.g().fillRect(x, (int) Math.floor(place.middle() - reach), 4, 1);
        place.g().fillRect(x, (int) Math.floor(place.middle() + reach), 4, 1);
      }
    }
  }

  /** What the row's height stands for; NaN until the source is prepared. */
  public double range() {
    return look.scale().orElseGet(this::suitedRange) / gain;
  }

  private double suitedRange() {
    double flat = isVoltage() ? FLAT_VOLTAGE_RANGE_UV : 1;
    double usual = source.usualRange() == 0 ? flat : source.usualRange();
    double eyes = look.isBetweenEyes() ? LEAST_EOG_RANGE_UV : LEAST_EOG_RANGE_UV / 2;
    double least = Math.max(look.kind() == SignalKind.EOG && isVoltage() ? eyes : 0, usual);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1.5, 2, 3, 4, 5, 7, 10)
        .map(leading -> leading * power)
        .filter(range -> range >= least)
        .findFirst()
        .orElse(least);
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
    String below = centre != 0 ? "at " + Texts.number(centre) : isNegativeUp() ? "neg. up" : "";
    Texts.left(
        g, Texts.fitted(g, barText(size), room), x + 6, place.middle() - (below.isEmpty() ? 0 : 6));
    Texts.left(g, Texts.fitted(g, below, room), x + 6, place.middle() + 6);
  }

  private String barText(double size) {
    return source.unit().equals(Channel.MICROVOLTS) && size >= 10_000
        ? Texts.number(size / 1000) + " mV"
        : valueText(size);
  }

  /** The largest of 1, 2, 5, 10 and so on that is no larger. */
  private static double roundBelow(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / power;
    return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
  }
}
