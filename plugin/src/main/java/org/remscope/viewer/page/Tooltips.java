package org.remscope.viewer.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.base.Numbers;
import org.remscope.chart.ArtefactTime;
import org.remscope.cycles.Period;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.track.Tracks;
import org.remscope.viewer.widget.Texts;

/** What the pointer rests on. */
public final class Tooltips {
  private static final int MOST_DETAILS = 8;
  private static final int MOST_SAMPLES_FOR_ONE_VALUE = 32;

  private Tooltips() {}

  /** The time, then the details, then the epoch, stage and sub-stage. */
  public static String at(ViewerModel model, double seconds, TimeAxis axis, List<String> details) {
    int decimals = axis.secondsPerUnit() < 0.01 ? 3 : axis.secondsPerUnit() < 0.1 ? 2 : 0;
    double unit = Math.pow(10, decimals);
    double shown = Math.floor(seconds * unit + TimeAxis.EDGE) / unit;
    TimeLabels clock = TimeLabels.clock(model.recording());
    String ofDay = clock.clockAtStart().isPresent() ? ", clock " + clock.text(seconds, 0) : "";
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s (%s s)%s"
            .formatted(
                TimeLabels.ELAPSED.text(shown, decimals), Numbers.fixed(shown, decimals), ofDay));
    details.stream().limit(MOST_DETAILS).forEach(lines::add);
    if (details.size() > MOST_DETAILS) {
      lines.add("and " + (details.size() - MOST_DETAILS) + " more");
    }
    epoch(model, seconds).ifPresent(lines::add);
    for (Bout bout : model.bouts()) {
      if (bout.excluded().contains(seconds)) {
        lines.add("Bout " + bout.number() + ", left out");
      }
      for (SubStageRun run : bout.runs()) {
        if (run.span().contains(seconds)) {
          String which = run.subStage().label() + ": " + meaning(run.subStage(), model);
          lines.add("Bout " + bout.number() + ", sub-stage " + which);
        }
      }
    }
    if (model.artefacts().counted().contains(seconds)) {
      lines.add(ArtefactTime.COUNTED_KEY);
    }
    return Texts.html(lines);
  }

  static Optional<String> value(SignalRow row, Waveform waveform, int column) {
    if (waveform.fault().isPresent()) {
      return waveform.fault();
    }
    if (!waveform.hasSignal(column)) {
      return Optional.empty();
    }
    double sample = waveform.sample(column);
    return Optional.of(
        row.title()
            + ": "
            + (waveform.samplesPerColumn() <= MOST_SAMPLES_FOR_ONE_VALUE && !Double.isNaN(sample)
                ? row.valueText(sample)
                : row.valueText(waveform.lowest(column))
                    + " to "
                    + row.valueText(waveform.highest(column))));
  }

  static String ofLabel(SignalRow row) {
    return Texts.html(
        row instanceof DescriptorRow
            ? List.of(
                row.title() + ": how far the band's amplitude lies above its background.",
                "0 is the background and 1 is twice that. Above the high threshold the scale is squeezed.",
                "An event (filled) stays above the low threshold and passes the high one.")
            : List.of(
                row.title(),
                ((TraceRow) row).description(),
                "Click to change the gain of this channel alone with the Up and Down keys."));
  }

  /** The epoch at this time with its stage and cycle, where it is scored. */
  public static Optional<String> epoch(ViewerModel model, double seconds) {
    Optional<Hypnogram> scored = model.hypnogram().filter(it -> it.epochAt(seconds).isPresent());
    return scored.map(
        hypnogram -> {
          int epoch = hypnogram.epochAt(seconds).orElseThrow();
          Optional<Period> period = model.cycles().flatMap(it -> it.cycles().periodOf(epoch));
          String stage = Tracks.stageName(hypnogram.stage(epoch));
          String cycle = period.map(in -> ", cycle " + in.cycle()).orElse("");
          return "Epoch " + epoch + " of " + hypnogram.epochs() + ", stage " + stage + cycle;
        });
  }

  public static boolean isThreeWay(ViewerModel model) {
    return model
        .result()
        .map(result -> result.settings().get(SubStageOptions.THREE_WAY))
        .orElse(false);
  }

  public static String meaning(SubStage subStage, ViewerModel model) {
    return switch (subStage) {
      case NONE -> "no event";
      case SEM -> "slow (SEM) event";
      case REM -> isThreeWay(model) ? "rapid event, with or without slow" : "rapid (REM) event";
      case BOTH -> "both events";
    };
  }
}
