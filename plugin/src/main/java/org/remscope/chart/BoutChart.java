package org.remscope.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jfree.chart.LegendItem;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.Blocks.Block;
import org.remscope.chart.plot.Curve;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Figure.Heading;
import org.remscope.chart.plot.Figure.Row;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.chart.plot.Ticks;
import org.remscope.internal.measures.SubStageText;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.microstructure.BoutCurves.BandCurves;
import org.remscope.microstructure.MicrostructureSettings;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.microstructure.Variation;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;

/** The two figures of a bout: Barcaro and Magrini's Figure 1, and Magrini et al.'s Figure 3. */
final class BoutChart {
  private static final int ROW_HEIGHT = 140;
  private static final double EVENT_TINT = 0.25;
  private static final double HEADROOM = 1.06;

  private static final Color ARTEFACT_TINT = Palette.tint(Palette.ARTEFACT, 0.45);

  /** Translucent, so that the stripes show through a dense artefact. */
  private static final Color FAINT_INK = new Color(0x48222222, true);

  private final NightResult night;
  private final Bout bout;
  private final BoutCurves curves;
  private final MicrostructureSettings settings;
  private final Scale time;
  private final ArtefactTime artefacts;

  BoutChart(NightResult night, Bout bout, BoutCurves curves) {
    this.night = night;
    this.bout = bout;
    this.curves = curves;
    artefacts = ArtefactTime.of(night).within(bout.span());
    settings = night.settings().microstructure();
    time =
        Scale.of(
            "Time from the start of the recording (s)",
            curves.startSeconds(),
            curves.startSeconds() + curves.eog().length / curves.rateHz());
  }

  /** The file name of a bout's main figure. */
  static String name(Bout bout) {
    return "bout-" + (bout.number() < 10 ? "0" : "") + bout.number();
  }

  Figure steps() {
    Panel eog = signal("A  EOG: " + night.eog().label(), curves.eog(), Palette.INK);
    if (!bout.excluded().isEmpty()) {
      eog.line(curve("Left out", leftOut(curves.eog())), FAINT_INK, Style.THIN);
    }
    Panel sem = component("B  SEM", settings.semBand(), curves.sem());
    Panel rem = component("C  REM", settings.remBand(), curves.rem());
    return new Figure(
        new Heading(name(bout), "Bout " + bout.number(), subtitle()),
        Panel.MARGIN,
        List.of(
            Row.of(ROW_HEIGHT, eog, descriptor("D  SEM", Band.SEM, curves.sem())),
            Row.of(ROW_HEIGHT, sem, descriptor("E  REM", Band.REM, curves.rem())),
            Row.of(ROW_HEIGHT, rem, subStages())),
        new Legend(List.of(eventKeys(), shareKeys(), artefacts.keys(ARTEFACT_TINT))));
  }

  Figure spectra() {
    return new Figure(
        new Heading(
            name(bout) + "-spectra", "Amplitude spectra of bout " + bout.number(), subtitle()),
        Panel.MARGIN,
        List.of(
            Row.of(
                200,
                spectrum("A  SEM", Band.SEM, curves.sem(), bout.semVariation()),
                spectrum("B  REM", Band.REM, curves.rem(), bout.remVariation()))),
        Legend.of(List.of(Style.lineKey("Central frequency", Style.DASHED, Palette.THRESHOLD))));
  }

  private String subtitle() {
    StringJoiner parts = new StringJoiner(" · ").add(night.name());
    if (night.settings().spans().isEmpty()) {
      parts.add(ResultWords.analyzed(night.settings()));
    }
    bout.cycle().ifPresent(cycle -> parts.add("cycle " + cycle));
    parts.add(
        ResultWords.range(bout.span())
            + " ("
            + Numbers.fixed(bout.span().durationSeconds(), 0)
            + " s)");
    if (!bout.excluded().isEmpty()) {
      parts.add(Phrases.duration(bout.excluded().seconds()) + " left out");
    }
    if (!bout.notes().isEmpty()) {
      parts.add("note: " + bout.noteText());
    }
    return parts.toString();
  }

  private Panel component(String title, Band band, BandCurves of) {
    return signal(
        title + " component, " + SubStageText.range(band),
        of.component(),
        Palette.ofBand(band.name()));
  }

  /** With NaN in the time that is left out. */
  private double[] kept(double[] samples) {
    return without(bout.excluded(), samples);
  }

  private double[] leftOut(double[] samples) {
    return without(bout.kept(), samples);
  }

  private double[] without(SpanSet some, double[] samples) {
    if (some.isEmpty()) {
      return samples;
    }
    long first = Numbers.nearest(curves.startSeconds() * curves.rateHz());
    SampleRange range = new SampleRange(first, first + samples.length, curves.rateHz());
    return new Omitted(range, some.spans()).fill(samples.clone(), Double.NaN);
  }

  private Blocks hatching(Scale scale) {
    return bands(new ArtefactTime(artefacts.excluded(), SpanSet.EMPTY), scale);
  }

  private static Blocks bands(ArtefactTime time, Scale scale) {
    return new Blocks(
        time.blocks(scale.range().getLowerBound(), scale.range().getUpperBound(), ARTEFACT_TINT),
        1);
  }

  /** Scaled to the time that counts, so that what is left out may run off the panel. */
  private Panel signal(String title, double[] samples, Color colour) {
    double[] kept = kept(samples);
    String unit = night.eog().channel().unit();
    DoubleSummaryStatistics values = Curve.extent(kept);
    double spare = (values.getMax() - values.getMin()) * (HEADROOM - 1);
    Scale amplitude =
        Scale.of(
            "Amplitude (" + (unit.isBlank() ? "no unit" : unit) + ")",
            values.getMin() - spare,
            values.getMax() + spare);
    return new Panel(title, time, amplitude)
        .behind(bands(artefacts, amplitude))
        .line(curve(title, kept), colour, Style.THIN);
  }

  private Panel descriptor(String title, String band, BandCurves of) {
    double low = Math.min(-1, settings.lowThreshold());
    double high = Math.max(settings.highThreshold(), Curve.extent(of.descriptor()).getMax());
    double top = low + (high - low) * HEADROOM;
    List<Block> events =
        bout.events(band).stream()
            .map(event -> Block.on((low + top) / 2, top - low, event.span(), eventColour(band), ""))
            .toList();
    Scale ratio = Scale.of("Descriptor (ratio)", low, top);
    return new Panel(title + " descriptor, " + Phrases.counted(events.size(), "event"), time, ratio)
        .behind(new Blocks(events, 0.5))
        .behind(hatching(ratio))
        .line(curve(title, of.descriptor()), Palette.ofBand(band), Style.LINE)
        .horizontalRule(settings.lowThreshold(), Palette.THRESHOLD, Style.DOTTED)
        .horizontalRule(settings.highThreshold(), Palette.THRESHOLD, Style.DASHED);
  }

  private Panel subStages() {
    int count = ResultWords.subStages(night.settings()).size();
    List<Block> runs = new ArrayList<>();
    for (SubStageRun run : bout.runs()) {
      runs.add(Block.on(run.subStage().number(), 0.8, run.span(), Palette.of(run.subStage()), ""));
    }
    Scale numbers = Scale.of("Sub-stage", 0.5, count + 0.5, Ticks.counting(1, count));
    return new Panel("F  Sub-stage", time, numbers)
        .behind(new Blocks(runs, 0.5))
        .behind(hatching(numbers));
  }

  private List<LegendItem> eventKeys() {
    String low = "Low threshold (" + Numbers.plain(settings.lowThreshold()) + ")";
    String high = "High threshold (" + Numbers.plain(settings.highThreshold()) + ")";
    return List.of(
        Style.areaKey("SEM event", eventColour(Band.SEM)),
        Style.areaKey("REM event", eventColour(Band.REM)),
        Style.lineKey(low, Style.DOTTED, Palette.THRESHOLD),
        Style.lineKey(high, Style.DASHED, Palette.THRESHOLD));
  }

  private List<LegendItem> shareKeys() {
    List<LegendItem> keys = new ArrayList<>();
    Shares shares = bout.shares().orElseThrow();
    for (SubStage subStage : ResultWords.subStages(night.settings())) {
      String share = ResultWords.percent(shares.percent(subStage));
      String label = "Sub-stage " + ResultWords.label(subStage, night.settings());
      keys.add(Style.areaKey(label + ": " + share, Palette.of(subStage)));
    }
    return keys;
  }

  private Panel spectrum(String title, String band, BandCurves of, Optional<Variation> variation) {
    double largest = Arrays.stream(of.spectrum()).max().orElse(0);
    double[] scaled =
        Arrays.stream(of.spectrum()).map(v -> largest > 0 ? v / largest : 0).toArray();
    OptionalDouble centre =
        variation.map(Variation::centralFrequencyHz).orElse(OptionalDouble.empty());
    Panel panel =
        new Panel(
            title
                + " amplitude"
                + (centre.isPresent()
                    ? ", central frequency " + Numbers.fixed(centre.getAsDouble(), 3) + " Hz"
                    : ""),
            Scale.of("Frequency (Hz)", 0, 1),
            Scale.of("Magnitude (maximum = 1)", 0, HEADROOM));
    panel.line(
        new Curve(title, curves.binHz(), curves.binHz(), scaled), Palette.ofBand(band), Style.LINE);
    centre.ifPresent(hertz -> panel.verticalRule(hertz, Palette.THRESHOLD, Style.DASHED));
    return panel;
  }

  private Curve curve(String name, double[] samples) {
    return new Curve(name, curves.startSeconds(), 1 / curves.rateHz(), samples);
  }

  private static Color eventColour(String band) {
    return Palette.tint(Palette.ofBand(band), EVENT_TINT);
  }
}
