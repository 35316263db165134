package org.remscope.internal.measures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.base.Unit;
import org.remscope.internal.settings.Option;
import org.remscope.internal.step.InBout;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.BandPower;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.EegResult;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.Trend;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.ScoringFileOptions;

/** The EEG's band events, its power by sub-stage, and its trends through the night. */
public final class EegStep implements Step {
  public static final TableKind<InBout<BandPower>> POWER =
      TableKind.of(
          "eeg_power", night -> !night.eeg().isEmpty(), night -> InBout.all(night, Bout::powers));
  private static final TableKind<Point> TRENDS =
      TableKind.of("trends", night -> !night.eeg().isEmpty(), EegStep::points);

  private record Point(Trend trend, Trend.Point point) {}

  @Override
  public List<Option<?>> options() {
    return List.of(InputOptions.EEG, InputOptions.EEG_REF);
  }

  @Override
  public double effort(Night night) {
    return 5.0 * night.eeg().size();
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    if (!night.eeg().isEmpty()) {
      EegResult found =
          EegResult.of(
              recording,
              night.eeg(),
              night.all(Span.class),
              night.bouts(),
              epochs(night, recording),
              night.get(SubStageOptions.STAGE),
              SubStageOptions.read(night.settings()),
              progress);
      night.keep(Bout.class, found.bouts()).keep(Trend.class, found.trends());
      found.warnings().forEach(night::warn);
    }
  }

  /** The scoring's epochs; without one, unscored epochs from the first sample on. */
  private static Hypnogram epochs(Night night, Recording recording) {
    double seconds =
        Math.max(1, night.get(ScoringFileOptions.EPOCH).orElse(Hypnogram.USUAL_EPOCH_SECONDS));
    int count = (int) Math.ceil(recording.durationSeconds() / seconds);
    return night
        .scoring()
        .map(Scoring::hypnogram)
        .orElseGet(() -> Hypnogram.of(Collections.nCopies(count, Stage.UNSCORED), seconds));
  }

  private static List<Point> points(Night night) {
    return night.all(Trend.class).stream()
        .flatMap(trend -> trend.points().stream().map(point -> new Point(trend, point)))
        .toList();
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    InBout.numbered(tables.of(POWER))
        .text("trace", "Trace", row -> row.item().trace())
        .text("band", "Band", row -> row.item().band())
        .number("substage", "Sub-stage", Unit.COUNT, row -> row.item().subStage().number())
        .number("duration_s", "Length", Unit.SECONDS, row -> row.item().durationSeconds())
        .figure("power_uv2", "Power", Unit.POWER, row -> row.item().powerUv2());
    tables
        .of(TRENDS)
        .number("epoch", "Epoch", Unit.COUNT, row -> row.point().epoch())
        .number("time_s", "Time", Unit.SECONDS, row -> row.point().timeSeconds())
        .text("trace", "Trace", row -> row.trend().trace())
        .text("band", "Band", row -> row.trend().band())
        .number("amplitude_uv", "Amplitude", Unit.MICROVOLTS, row -> row.point().amplitudeUv());
  }

  @Override
  public void describe(Paragraph methods) {
    List<String> labels =
        methods
            .night()
            .map(night -> night.eeg().stream().map(Trace::label).toList())
            .orElse(methods.settings().get(InputOptions.EEG));
    if (labels.isEmpty()) {
      return;
    }
    List<String> references = methods.settings().get(InputOptions.EEG_REF);
    methods.cite(SubStageText.MAGRINI);
    methods.add(
        "The EEG (%s) went through the same steps, after Magrini et al., in the bands %s, each cut at half the sampling rate. Power was the mean square of a component within a sub-stage. Trends are the delta and sigma amplitudes in a window of 64 s, taken once an epoch.",
        Phrases.list(labels)
            + (methods.night().isPresent() || references.isEmpty()
                ? ""
                : (references.size() > 1 ? ", minus the mean of " : ", minus ")
                    + Phrases.list(references)),
        Phrases.list(
            Band.EEG.stream()
                .map(band -> band.name() + " (" + SubStageText.range(band) + ")")
                .toList()));
  }

  static BandPower power(Row row) {
    return new BandPower(
        row.text("trace"),
        row.text("band"),
        SubStage.numbered(row.count("substage")),
        row.number("duration_s"),
        row.figure("power_uv2"));
  }

  @Override
  public void restore(Night night, Recording recording) {
    Map<List<String>, List<Trend.Point>> points = new LinkedHashMap<>();
    for (Row row : night.rows(TRENDS)) {
      points
          .computeIfAbsent(List.of(row.text("trace"), row.text("band")), key -> new ArrayList<>())
          .add(
              new Trend.Point(
                  row.count("epoch"), row.number("time_s"), row.number("amplitude_uv")));
    }
    night.keep(
        Trend.class,
        points.keySet().stream()
            .map(key -> new Trend(key.get(0), key.get(1), points.get(key)))
            .toList());
  }
}
