package org.remscope.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.chart.Palette;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.microstructure.Trend;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.viewer.BarTrack.Bar;

/** Makes the tracks for what is known about a night. */
final class Tracks {
  static final String STAGE = "Stage";
  static final String CYCLE = "Cycle";
  static final String SUB_STAGE = "Sub-stage";

  private static final int LABELLED_HEIGHT = 16;
  private static final int THIN_HEIGHT = 13;

  private Tracks() {}

  /** From the coarsest to the finest, so that the sub-stage lies next to the EOG. */
  static List<Track> of(ViewerModel model, Optional<AnnotationTrack> annotations) {
    List<Track> tracks = new ArrayList<>();
    annotations.ifPresent(tracks::add);
    model.hypnogram().ifPresent(hypnogram -> tracks.add(stages(hypnogram)));
    model
        .cycles()
        .map(CyclesResult::cycles)
        .ifPresent(cycles -> tracks.addAll(List.of(cycles(cycles), nremPeriods(cycles))));
    model.result().ifPresent(result -> tracks.addAll(ofResult(result, model.epochSeconds())));
    return tracks;
  }

  static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  static String stageName(Stage stage) {
    return stage == Stage.UNSCORED ? "unscored" : stage.symbol();
  }

  private static List<Track> ofResult(NightResult result, double epochSeconds) {
    List<Track> tracks = new ArrayList<>();
    result.trends().stream()
        .collect(Collectors.groupingBy(Trend::band, LinkedHashMap::new, Collectors.toList()))
        .forEach((band, trends) -> tracks.add(new TrendTrack(band, trends, epochSeconds)));
    if (!result.eeg().isEmpty()) {
      // Where several traces have an event, their bars add up to a stronger colour.
      double opacity = Math.max(0.3, 1.0 / result.eeg().size());
      Band.EEG.stream()
          .map(band -> events(result, band.name(), capitalized(band.name()), opacity))
          .filter(track -> !track.bars().isEmpty())
          .forEach(tracks::add);
    }
    for (int i = 0; i < result.customSubStages().size(); i++) {
      tracks.add(custom(result.customSubStages().get(i), Palette.custom(i)));
    }
    tracks.add(events(result, Band.SEM, "SEM", 1));
    tracks.add(events(result, Band.REM, "REM", 1));
    tracks.add(subStages(result));
    return tracks;
  }

  private static Track stages(Hypnogram hypnogram) {
    List<Bar> bars = new ArrayList<>();
    for (Hypnogram.Run run : hypnogram.runs()) {
      String name = stageName(run.stage());
      bars.add(
          new Bar(
              hypnogram.span(run.firstEpoch(), run.lastEpoch()),
              Palette.of(run.stage()),
              List.of(name, run.stage().symbol()),
              () -> "Stage " + name + epochs(run.firstEpoch(), run.lastEpoch())));
    }
    return new BarTrack(STAGE, LABELLED_HEIGHT, bars, false, List.of());
  }

  static BarTrack cycles(SleepCycles cycles) {
    List<Bar> bars = new ArrayList<>();
    List<Double> borders = new ArrayList<>();
    int cycle = -1;
    for (Period period : cycles.periods()) {
      String name = "Cycle " + period.cycle() + ", " + period.part();
      List<String> texts =
          List.of(name, period.cycle() + " " + period.part(), Integer.toString(period.cycle()));
      bars.add(
          new Bar(
              cycles.span(period),
              Palette.of(period.part()),
              texts,
              () -> name + " part" + epochs(period.firstEpoch(), period.lastEpoch())));
      if (period.cycle() != cycle) {
        borders.add(cycles.span(period).startSeconds());
        cycle = period.cycle();
      }
    }
    if (!bars.isEmpty()) {
      borders.add(bars.get(bars.size() - 1).span().endSeconds());
    }
    return new BarTrack(CYCLE, LABELLED_HEIGHT, bars, false, borders);
  }

  private static Track nremPeriods(SleepCycles cycles) {
    List<Bar> bars = new ArrayList<>();
    for (NremPeriod period : cycles.nremPeriods()) {
      String name = "NREM period " + period.number();
      bars.add(
          new Bar(
              cycles.span(period),
              Palette.NREM_PERIOD,
              List.of(name, Integer.toString(period.number())),
              () -> name + epochs(period.firstEpoch(), period.lastEpoch())));
    }
    return new BarTrack("NREM period", LABELLED_HEIGHT, bars, false, List.of());
  }

  private static Track subStages(NightResult result) {
    List<Bar> bars = new ArrayList<>();
    for (Bout bout : result.bouts()) {
      for (SubStageRun run : bout.runs()) {
        SubStage subStage = run.subStage();
        bars.add(
            new Bar(
                run.span(),
                Palette.of(subStage),
                List.of(subStage.label(), Integer.toString(subStage.number())),
                () ->
                    "Sub-stage "
                        + subStage.label()
                        + " for "
                        + Texts.duration(run.span().durationSeconds())
                        + ", bout "
                        + bout.number()));
      }
      if (bout.shares().isEmpty()) {
        String why =
            "Bout "
                + bout.number()
                + ": "
                + bout.notes().stream().map(Note::explanation).collect(Collectors.joining("; "));
        bars.add(new Bar(bout.span(), Theme.CHROME, List.of(why, "no sub-stages"), () -> why));
      }
    }
    return new BarTrack(SUB_STAGE, LABELLED_HEIGHT + 2, bars, false, List.of());
  }

  private static BarTrack events(NightResult result, String band, String name, double opacity) {
    Color color = Theme.translucent(Palette.ofBand(band), opacity);
    List<Bar> bars =
        result.bouts().stream()
            .flatMap(bout -> bout.events(band).stream())
            .map(
                event ->
                    new Bar(
                        event.span(),
                        color,
                        List.of(),
                        () ->
                            name
                                + " event on "
                                + event.trace()
                                + ": "
                                + Texts.duration(event.span().durationSeconds())
                                + ", peak "
                                + Numbers.fixed(event.peak(), 2)))
            .toList();
    return new BarTrack(name + " events", THIN_HEIGHT, bars, true, List.of());
  }

  private static Track custom(CustomSubStage custom, Color color) {
    List<Bar> bars =
        custom.stretches().stream()
            .map(
                stretch ->
                    new Bar(
                        stretch.span(),
                        color,
                        List.of(custom.name()),
                        () ->
                            custom.name()
                                + " for "
                                + Texts.duration(stretch.span().durationSeconds())))
            .toList();
    return new BarTrack("Custom: " + custom.name(), LABELLED_HEIGHT, bars, true, List.of());
  }

  private static String epochs(int first, int last) {
    return first == last ? ", epoch " + first : ", epochs " + first + "-" + last;
  }
}
