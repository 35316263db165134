package org.remscope.internal.heart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.base.Unit;
import org.remscope.base.Workers;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.settings.OptionValues;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.StateRow;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Note;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.EcgGuess;
import org.remscope.recording.internal.SampleRange;

/** Heart beats, and the heart's rate and variability by sub-stage. */
public final class HeartStep implements Step {
  public static final TableKind<Beat> BEATS = TableKind.of("beats", Beat.class);
  public static final Option<Optional<String>> ECG =
      Option.of("ecg", Option.Group.MICROSTRUCTURE, OptionType.text("LABEL|auto"), "")
          .field("ECG channel", "blank: none; auto, a label, or ECG1-ECG2")
          .help("ECG channel or difference, for heart rate and variability by sub-stage");
  private static final Unit MILLISECONDS = new Unit("ms", 3, 1);
  private static final Unit BEATS_A_MINUTE = new Unit("bpm", 4, 1);
  private static final double MOST_ABNORMAL = 0.2;
  private static final double LEAST_COVERED = 0.8;
  private static final String ELGENDI =
      "Elgendi M (2013). Fast QRS detection with an optimized knowledge-based method: evaluation on 11 standard ECG databases. PLoS ONE 8(9):e73557.";

  /** The ECG that these settings choose, if they ask for one and the recording has it. */
  public static Optional<Trace> trace(Recording recording, OptionValues settings) {
    return settings
        .get(ECG)
        .flatMap(
            label ->
                label.equalsIgnoreCase("auto")
                    ? EcgGuess.among(recording.channels())
                    : Optional.of(ChannelChoice.named(recording, label, ECG)));
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ECG);
  }

  @Override
  public double effort(Night night) {
    return night.get(ECG).isPresent() ? 0.5 : 0;
  }

  @Override
  public void run(Night night, Recording recording, Progress progress) {
    if (night.get(ECG).isEmpty()) {
      return;
    }
    night.keep(Beat.class, List.of());
    Optional<Trace> ecg = trace(recording, night.settings());
    if (ecg.isEmpty()) {
      night.warn(
          "No channel is named ECG or EKG, so the heart's cells stay empty. If there is an ECG, name it with ",
          ECG,
          ".");
      return;
    }
    night.choose(
        "ECG: " + ecg.get().label() + ", at " + Numbers.plain(ecg.get().rateHz()) + " Hz.");
    if (ecg.get().rateHz() < EcgGuess.LEAST_RATE_HZ) {
      night.warn(
          ecg.get().label()
              + " is sampled too slowly to time the beats, which needs 100 Hz, so the heart's cells stay empty. If there is a faster ECG, name it with ",
          ECG,
          ".");
      return;
    }
    List<BeatSearch> tasks = new ArrayList<>();
    for (Span span : night.all(Span.class)) {
      tasks.add(
          new BeatSearch(recording, ecg.get(), SampleRange.ofBout(recording, span, ecg.get())));
    }
    List<double[]> times = Workers.run(tasks, progress);
    if (!times.isEmpty() && times.stream().allMatch(ofBout -> ofBout.length == 0)) {
      night.warn(
          "No heart beats could be found in any bout: "
              + ecg.get().label()
              + " is flat or noisy, so the heart's cells stay empty. Look at it, or name another channel with ",
          ECG,
          ".");
      return;
    }
    Iterator<double[]> found = times.iterator();
    List<Beat> beats = new ArrayList<>();
    for (Bout bout : night.bouts()) {
      List<Beat> own =
          Beat.of(
              bout,
              DoubleStream.of(found.next())
                  .filter(time -> !bout.excluded().contains(time))
                  .toArray());
      judge(night, bout, own, ecg.get());
      beats.addAll(own);
    }
    night.keep(Beat.class, beats);
  }

  private static void judge(Night night, Bout bout, List<Beat> beats, Trace ecg) {
    int intervals = 0;
    int abnormal = 0;
    double covered = 0;
    for (Beat beat : beats.subList(Math.min(1, beats.size()), beats.size())) {
      if (!bout.excluded().overlaps(beat.interval())) {
        intervals++;
        abnormal += beat.isNormal() ? 0 : 1;
        covered += beat.intervalMs() <= Beat.LONGEST_MS ? beat.intervalMs() / 1000 : 0;
      }
    }
    if (abnormal > MOST_ABNORMAL * intervals) {
      night.note(bout, Note.IRREGULAR_HEARTBEAT);
    }
    // The ends of each kept stretch have no interval.
    double possible = bout.kept().seconds() - bout.kept().spans().size() * Beat.LONGEST_MS / 1000;
    if (covered < LEAST_COVERED * possible) {
      night.warn(
          "No heart beats could be found in "
              + (beats.isEmpty() ? "" : Phrases.duration(bout.kept().seconds() - covered) + " of ")
              + "bout "
              + bout.number()
              + ": "
              + ecg.label()
              + " is flat or noisy there, and that time has no heart rate. Look at it, or name another channel with ",
          ECG,
          ".");
    }
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    tables
        .of(BEATS)
        .number("bout", "Bout", Unit.COUNT, Beat::bout)
        .number("time_s", "Time", Unit.SECONDS, Beat::seconds)
        .number("rr_ms", "Interval", MILLISECONDS, Beat::intervalMs)
        .number("normal", "Normal", Unit.COUNT, beat -> beat.isNormal() ? 1 : 0);
    List<Beat> beats = night.all(Beat.class);
    Set<Integer> withBeats = new HashSet<>();
    beats.forEach(beat -> withBeats.add(beat.bout()));
    IdentityHashMap<StateRow, Optional<Variability>> known = new IdentityHashMap<>();
    Function<StateRow, Optional<Variability>> heart =
        state ->
            known.computeIfAbsent(
                state,
                row ->
                    row.bouts().stream().anyMatch(bout -> withBeats.contains(bout.number()))
                        ? Optional.of(Variability.of(beats, row))
                        : Optional.empty());
    tables
        .of(StateRow.TABLE)
        .number("intervals", "Normal intervals", Unit.COUNT, heart, Variability::intervals)
        .number("heart_rate_bpm", "Heart rate", BEATS_A_MINUTE, heart, Variability::rateBpm)
        .number("sdnn_ms", "SDNN", MILLISECONDS, heart, Variability::sdnnMs)
        .number("rmssd_ms", "RMSSD", MILLISECONDS, heart, Variability::rmssdMs);
  }

  @Override
  public void describe(Paragraph methods) {
    if (methods.hasSignal()
        && methods.settings().get(ECG).isPresent()
        && methods.night().map(night -> !night.rows(BEATS).isEmpty()).orElse(true)) {
      methods.cite(ELGENDI);
      methods.add(
          "Heart beats were found as peaks of the moving energy of the ECG in 7–28 Hz, after Elgendi (2013) but with local thresholds, and were placed between samples. An interval was normal if it lasted 300–2,000 ms and lay within a fifth of the median of the 11 intervals around it. It belonged to the sub-stage at its middle. Heart rate, SDNN and RMSSD each needed 10 normal intervals or pairs of them.");
    }
  }
}
