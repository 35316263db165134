package org.remscope.cycles;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.base.Numbers;
import org.remscope.internal.message.Message;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.ScoringFileOptions;

/** Counts the stages of a night once, and gives the sleep statistics. */
final class StageCounts {
  private static final double PERSISTENT_SECONDS = 600;
  private static final Message CHECK_LIGHTS =
      Message.of(
          " Check the times of the lights. ",
          ScoringFileOptions.LIGHTS,
          " gives them as time from the start, not as time of day.");

  private final Hypnogram hypnogram;
  private final StageSequence night;
  private final Map<Stage, Integer> counts = new EnumMap<>(Stage.class);
  private final List<Message> warnings = new ArrayList<>();
  private final Optional<Span> inBed;
  private int firstSleep;
  private int lastSleep;
  private int firstRem;
  private int wakeInSleep;
  private int firstSleepInBed;
  private int sleepInBed;

  StageCounts(Hypnogram hypnogram, StageSequence night) {
    this.hypnogram = hypnogram;
    this.night = night;
    for (Stage stage : Stage.values()) {
      counts.put(stage, 0);
    }
    inBed = findTimeInBed();
    int wakeSinceSleep = 0;
    for (int epoch = 1; epoch <= night.epochs(); epoch++) {
      Stage stage = night.scored(epoch);
      counts.put(stage, counts.get(stage) + 1);
      if (stage.isSleep()) {
        wakeInSleep += firstSleep == 0 ? 0 : wakeSinceSleep;
        wakeSinceSleep = 0;
        addSleep(epoch, stage);
      } else if (stage == Stage.W) {
        wakeSinceSleep++;
      }
    }
    if (sleepInBed < sleepEpochs()) {
      warnings.add(
          Message.of(
              Numbers.plain(night.minutes(sleepEpochs() - sleepInBed))
                  + " min of sleep lie outside lights off to lights on. Sleep latency and efficiency"
                  + " leave them out; the other statistics and the cycles include them.",
              CHECK_LIGHTS));
    }
  }

  private void addSleep(int epoch, Stage stage) {
    firstSleep = firstSleep == 0 ? epoch : firstSleep;
    firstRem = firstRem == 0 && stage == Stage.R ? epoch : firstRem;
    lastSleep = epoch;
    if (inBed.orElseThrow().intersection(hypnogram.span(epoch, epoch)).isPresent()) {
      firstSleepInBed = firstSleepInBed == 0 ? epoch : firstSleepInBed;
      sleepInBed++;
    }
  }

  /** Each end is the mark for the lights if there is one, else the end of what was scored. */
  private Optional<Span> findTimeInBed() {
    int first = 1;
    int last = night.epochs();
    while (first <= last && night.scored(first) == Stage.UNSCORED) {
      first++;
    }
    while (first <= last && night.scored(last) == Stage.UNSCORED) {
      last--;
    }
    if (first > last) {
      return Optional.empty();
    }
    Span scored = hypnogram.span(first, last);
    Span lights =
        new Span(
            hypnogram.lightsOffSeconds().orElse(scored.startSeconds()),
            hypnogram.lightsOnSeconds().orElse(scored.endSeconds()));
    if (lights.intersection(scored).isEmpty()) {
      warnings.add(
          Message.of(
              "No scored epoch lies between lights off and lights on, so time in bed runs from the"
                  + " first to the last scored epoch.",
              CHECK_LIGHTS));
      return Optional.of(scored);
    }
    return Optional.of(lights);
  }

  int sleepEpochs() {
    return counts.get(Stage.N1) + counts.get(Stage.N2) + counts.get(Stage.N3) + remEpochs();
  }

  int remEpochs() {
    return counts.get(Stage.R);
  }

  List<Message> warnings() {
    return warnings;
  }

  SleepStatistics statistics() {
    Span bed = inBed.orElse(new Span(0, 0));
    double bedMinutes = bed.durationSeconds() / 60;
    // The lights may change inside an epoch of sleep, hence the two bounds.
    double latency = Math.max(0, hypnogram.startSeconds(firstSleepInBed) - bed.startSeconds()) / 60;
    double efficiency = Math.min(100, 100 * night.minutes(sleepInBed) / bedMinutes);
    return new SleepStatistics(
        when(inBed.isPresent(), bedMinutes),
        when(firstSleepInBed > 0, latency),
        when(firstSleep > 0, night.minutes(lastSleep - firstSleep + 1)),
        night.minutes(sleepEpochs()),
        night.minutes(counts.get(Stage.N1)),
        night.minutes(counts.get(Stage.N2)),
        night.minutes(counts.get(Stage.N3)),
        night.minutes(remEpochs()),
        when(firstSleep > 0, night.minutes(wakeInSleep)),
        when(inBed.isPresent(), efficiency),
        when(firstRem > 0, night.minutes(firstRem - firstSleep)),
        persistentLatency(bed));
  }

  /** Only the part of a run of sleep that lies in bed counts, and an unscored epoch breaks it. */
  private OptionalDouble persistentLatency(Span bed) {
    int first = 1;
    for (int epoch = 1; epoch <= night.epochs(); epoch++) {
      if (!night.scored(epoch).isSleep()) {
        first = epoch + 1;
        continue;
      }
      Optional<Span> run = bed.intersection(hypnogram.span(first, epoch));
      if (run.isPresent() && run.get().durationSeconds() > PERSISTENT_SECONDS - 1e-6) {
        return OptionalDouble.of((run.get().startSeconds() - bed.startSeconds()) / 60);
      }
    }
    return OptionalDouble.empty();
  }

  private static OptionalDouble when(boolean exists, double value) {
    return exists ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
