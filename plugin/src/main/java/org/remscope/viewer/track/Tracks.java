package org.remscope.viewer.track;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.remscope.chart.plot.Palette;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.heart.Pulse;
import org.remscope.internal.measures.CycleLayers;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.SpanLayer;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Trend;
import org.remscope.scoring.Stage;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.track.BarTrack.Bar;
import org.remscope.viewer.widget.Theme;

/** Makes a track for each of those that the layers declare. */
public final class Tracks {
  private static final String CYCLE = "Cycle";

  /** What a low screen does without at first, as the whole night shows the cycles. */
  public static final List<String> DISPENSABLE = List.of(CYCLE, "NREM period");

  private static final int LABELLED_HEIGHT = 16;
  private static final int THIN_HEIGHT = 13;

  private Tracks() {}

  /** From the coarsest to the finest, so that the sub-stage lies next to the EOG. */
  public static List<Track> of(ViewerModel model, Optional<AnnotationTrack> annotations) {
    Night night = model.known();
    List<Track> tracks = new ArrayList<>();
    annotations.ifPresent(tracks::add);
    tracks.addAll(of(CycleLayers.STAGES, night));
    night.cycles().ifPresent(cycles -> tracks.add(cycles(cycles)));
    tracks.addAll(of(CycleLayers.NREM, night));
    night.all(Trend.class).stream()
        .collect(Collectors.groupingBy(Trend::band, LinkedHashMap::new, Collectors.toList()))
        .forEach((band, trends) -> tracks.add(new TrendTrack(band, trends, model.epochSeconds())));
    Pulse pulse = new Pulse(night.rows(HeartStep.BEATS));
    if (pulse.beats() > 0) {
      tracks.add(new HeartTrack(pulse));
    }
    int below = tracks.size();
    for (SpanLayer layer : Steps.layers()) {
      tracks.addAll(below, CycleLayers.ALL.contains(layer) ? List.of() : of(layer, night));
    }
    return tracks;
  }

  public static String stageName(Stage stage) {
    return stage == Stage.UNSCORED ? "unscored" : stage.symbol();
  }

  /** With a line where each cycle begins, and where the last ends. */
  public static BarTrack cycles(SleepCycles cycles) {
    List<Double> borders = new ArrayList<>();
    int cycle = -1;
    for (Period period : cycles.periods()) {
      if (period.cycle() != cycle) {
        borders.add(cycles.span(period).startSeconds());
        cycle = period.cycle();
      }
    }
    List<Bar> bars = bars(CycleLayers.parts(cycles), 1);
    if (!bars.isEmpty()) {
      borders.add(bars.get(bars.size() - 1).span().endSeconds());
    }
    return new BarTrack(CYCLE, LABELLED_HEIGHT, bars, false, borders);
  }

  private static List<Track> of(SpanLayer layer, Night night) {
    Map<String, List<SpanLayer.Mark>> byTrack =
        layer.marks().apply(night).stream().collect(Collectors.groupingBy(SpanLayer.Mark::track));
    List<Track> tracks = new ArrayList<>();
    for (String name : layer.tracks().apply(night)) {
      List<SpanLayer.Mark> marks = byTrack.getOrDefault(name, List.of());
      boolean isLabelled =
          layer.isTiled() || marks.stream().anyMatch(mark -> !mark.labels().isEmpty());
      // Where several EEG traces have an event, their bars add up to a stronger colour.
      boolean isEeg =
          !marks.isEmpty()
              && Band.EEG.stream().anyMatch(band -> band.name().equals(marks.get(0).kind()));
      double opacity = isEeg ? Math.max(0.3, 1.0 / night.eeg().size()) : 1;
      tracks.add(
          new BarTrack(
              name,
              isLabelled ? LABELLED_HEIGHT : THIN_HEIGHT,
              bars(marks, opacity),
              !layer.isTiled(),
              List.of()));
    }
    return tracks;
  }

  private static List<Bar> bars(List<SpanLayer.Mark> marks, double opacity) {
    return marks.stream()
        .map(
            mark ->
                new Bar(
                    mark.span(),
                    Theme.translucent(Palette.ofKind(mark.kind()), opacity),
                    mark.labels(),
                    mark.detail()))
        .toList();
  }
}
