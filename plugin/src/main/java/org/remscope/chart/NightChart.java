package org.remscope.chart;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.Blocks.Block;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Figure.Heading;
import org.remscope.chart.plot.Figure.Row;
import org.remscope.chart.plot.Flags;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.chart.plot.Ticks;
import org.remscope.chart.plot.Ticks.Tick;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.internal.measures.CustomStep;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** The figure of a whole night: the hypnogram, tracks under it, and the EEG trends. */
final class NightChart {
  private static final List<Stage> LEVELS = List.of(Stage.W, Stage.R, Stage.N1, Stage.N2, Stage.N3);
  private static final Shape SUGGESTION = ShapeUtils.createUpTriangle(5);
  private static final int TRACK_HEIGHT = 23;
  private static final double THICKNESS = 0.76;

  private final SleepCycles cycles;
  private final Hypnogram hypnogram;
  private final Scale time;
  private final List<String> tracks = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> fineBlocks = new ArrayList<>();
  private final List<LegendItem> keys = new ArrayList<>();
  private final List<LegendItem> subStageKeys = new ArrayList<>();
  private final List<Tick> suggestions = new ArrayList<>();

  private NightChart(SleepCycles cycles, String origin, List<Bout> bouts) {
    this.cycles = cycles;
    hypnogram = cycles.hypnogram();
    Span scored = hypnogram.span(1, hypnogram.epochs());
    // Spans given by hand can lie outside the scoring.
    double start =
        bouts.stream()
            .mapToDouble(bout -> bout.span().startSeconds())
            .reduce(scored.startSeconds(), Math::min);
    double end =
        bouts.stream()
            .mapToDouble(bout -> bout.span().endSeconds())
            .reduce(scored.endSeconds(), Math::max);
    time =
        Scale.of(
            "Time from the start of the " + origin + " (h:mm:ss)", start, end, Ticks.elapsed());
    addSuggestions();
    addCycles();
    addNremPeriods();
  }

  static Figure of(CyclesResult result) {
    // A scoring that was placed on a recording keeps the recording's time axis.
    String origin = result.cycles().hypnogram().offsetSeconds() == 0 ? "scoring" : "recording";
    return new NightChart(result.cycles(), origin, List.of())
        .figure(result.name(), List.of(), List.of());
  }

  static Figure of(NightResult night) {
    SleepCycles cycles =
        night.cycles().orElseThrow(() -> new IllegalArgumentException("The night has no scoring"));
    NightChart chart = new NightChart(cycles, "recording", night.bouts());
    chart.addBouts(night);
    chart.addArtefacts(ArtefactTime.of(night));
    chart.addCustomSubStages(night.customSubStages());
    TrendPanels trends = new TrendPanels(night.trends(), chart.hypnogram, chart.time);

    return chart.figure(night.name(), trends.rows(), trends.keys());
  }

  private Figure figure(String name, List<Row> trends, List<LegendItem> traceKeys) {
    List<Row> rows = new ArrayList<>();
    rows.add(Row.of(150, hypnogramPanel()));
    rows.add(Row.of(TRACK_HEIGHT * tracks.size(), trackPanel()));
    rows.addAll(trends);
    double sleep = cycles.statistics().totalSleepMinutes();
    String subtitle =
        String.join(
            " · ",
            name,
            sleep > 0 ? Numbers.plain(Math.rint(sleep * 10) / 10) + " min of sleep" : "no sleep",
            Phrases.counted(cycles.cycleCount(), "cycle"),
            Phrases.counted(cycles.nremPeriods().size(), "NREM period"));
    return new Figure(
        new Heading("night", "The night", subtitle),
        Panel.WIDE_MARGIN,
        rows,
        new Legend(List.of(keys, subStageKeys, traceKeys)));
  }

  private Panel hypnogramPanel() {
    XYSeries steps = new XYSeries("Stage", false);
    List<Block> marks = new ArrayList<>();
    for (Hypnogram.Run run : hypnogram.runs()) {
      Span span = hypnogram.span(run.firstEpoch(), run.lastEpoch());
      boolean scored = run.stage() != Stage.UNSCORED;
      double level = scored ? LEVELS.indexOf(run.stage()) : Double.NaN;
      steps.add(span.startSeconds(), level, false);
      steps.add(span.endSeconds(), level, false);
      marks.add(
          scored
              ? Block.on(level, 0.36, span, Palette.of(run.stage()), "")
              : Block.on(2, LEVELS.size(), span, Palette.of(Stage.UNSCORED), ""));
    }
    Panel panel =
        new Panel("", time, Scale.named("Stage", LEVELS.stream().map(Stage::symbol).toList()))
            .topDown()
            .behind(new Blocks(marks, 0.5))
            .line(new XYSeriesCollection(steps), Palette.INK, Style.THIN);
    if (hypnogram.stages().contains(Stage.UNSCORED)) {
      keys.add(Style.areaKey("Unscored epochs", Palette.of(Stage.UNSCORED)));
    }
    suggestions.forEach(
        at -> panel.verticalRule(at.value(), Palette.SPLIT_SUGGESTION, Style.DASHED));
    double[] lights =
        DoubleStream.concat(
                hypnogram.lightsOffSeconds().stream(), hypnogram.lightsOnSeconds().stream())
            .filter(time.range()::contains)
            .toArray();
    Arrays.stream(lights).forEach(at -> panel.verticalRule(at, Palette.THRESHOLD, Style.DOTTED));
    if (lights.length > 0) {
      keys.add(Style.lineKey("Lights off and on", Style.DOTTED, Palette.THRESHOLD));
    }
    return panel;
  }

  private Panel trackPanel() {
    Panel panel =
        new Panel("", time, Scale.named("", tracks))
            .topDown()
            .behind(new Blocks(blocks, 1))
            // Not widened: at this scale that would make a rare sub-stage look common.
            .behind(new Blocks(fineBlocks, 0))
            .behind(new Flags(suggestions, 0, SUGGESTION, Palette.SPLIT_SUGGESTION));
    panel.plot().setRangeGridlinesVisible(false);
    return panel;
  }

  private int addTrack(String name) {
    tracks.add(name);
    return tracks.size() - 1;
  }

  private void add(int track, Span span, Color colour, Object label) {
    blocks.add(Block.on(track, THICKNESS, span, colour, label.toString()));
  }

  private void addSuggestions() {
    cycles.periods().stream()
        .flatMap(period -> period.splitSuggestions().stream())
        .sorted()
        .forEach(
            epoch -> suggestions.add(new Tick(hypnogram.startSeconds(epoch), epoch.toString())));
    if (!suggestions.isEmpty()) {
      addTrack("Suggested split");
      keys.add(
          Style.shapeKey("Suggested split, with its epoch", SUGGESTION, Palette.SPLIT_SUGGESTION));
    }
  }

  private void addCycles() {
    int cycleTrack = addTrack("Cycle");
    int partTrack = addTrack("Part of cycle");
    Map<Integer, Span> spans = new TreeMap<>();
    for (Period period : cycles.periods()) {
      Span span = cycles.span(period);
      add(partTrack, span, Palette.of(period.part()), period.part());
      spans.merge(
          period.cycle(), span, (first, last) -> new Span(first.startSeconds(), last.endSeconds()));
    }
    spans.forEach((cycle, span) -> add(cycleTrack, span, alternating(cycle), cycle));
    for (Period.Part part : Period.Part.values()) {
      if (cycles.periods().stream().anyMatch(period -> period.part() == part)) {
        keys.add(Style.areaKey(part + " part", Palette.of(part)));
      }
    }
  }

  private void addNremPeriods() {
    int track = addTrack("NREM period");
    for (NremPeriod period : cycles.nremPeriods()) {
      add(track, cycles.span(period), Palette.NREM_PERIOD, period.number());
    }
  }

  private void addBouts(NightResult night) {
    if (night.bouts().isEmpty()) {
      return;
    }
    int boutTrack = addTrack("Bout");
    for (Bout bout : night.bouts()) {
      add(boutTrack, bout.span(), alternating(bout.number()), bout.number());
    }
    if (night.shares().isEmpty()) {
      return;
    }
    int track = addTrack("Sub-stage");
    for (Bout bout : night.bouts()) {
      if (bout.shares().isPresent()) {
        bout.kept().spans().forEach(span -> add(track, span, Palette.of(SubStage.NONE), ""));
      }
      bout.runs().stream()
          .filter(run -> run.subStage() != SubStage.NONE)
          .map(run -> Block.on(track, THICKNESS, run.span(), Palette.of(run.subStage()), ""))
          .forEach(fineBlocks::add);
    }
    subStageKeys.addAll(SharesChart.subStageKeys(night.settings()));
  }

  private void addArtefacts(ArtefactTime artefacts) {
    if (!artefacts.isEmpty()) {
      int track = addTrack("Artefacts");
      blocks.addAll(
          artefacts.blocks(track - THICKNESS / 2, track + THICKNESS / 2, Palette.ARTEFACT));
      keys.addAll(artefacts.keys(Palette.ARTEFACT));
    }
  }

  private void addCustomSubStages(List<CustomSubStage> customs) {
    for (int i = 0; i < customs.size(); i++) {
      int track = addTrack(customs.get(i).name());
      for (CustomSubStage.Stretch stretch : customs.get(i).stretches()) {
        fineBlocks.add(
            Block.on(track, THICKNESS, stretch.span(), Palette.ofKind(CustomStep.kind(i)), ""));
      }
    }
  }

  /** Two shades, so that neighbours that touch stay apart. */
  private static Color alternating(int number) {
    return Palette.tint(Palette.MUTED, number % 2 == 1 ? 1 : 0.5);
  }
}
