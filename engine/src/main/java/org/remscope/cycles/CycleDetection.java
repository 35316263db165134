package org.remscope.cycles;

import java.util.ArrayList;
import java.util.List;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.scoring.Hypnogram;

/**
 * Finds sleep cycles by the rules of Feinberg and Floyd (1979) as Blume and Cajochen (2021) apply
 * them, the NREM periods of the second definition, and the sleep statistics.
 */
public final class CycleDetection {
  private CycleDetection() {}

  /**
   * A night without REM or without sleep gives fewer periods and a warning.
   *
   * @throws InputException if a split is not inside a NREM part; the message is a clause that
   *     follows the file's name
   */
  public static SleepCycles detect(Hypnogram hypnogram, CycleSettings settings) {
    return detect(
        hypnogram, new StageSequence(hypnogram.stages(), hypnogram.epochSeconds()), settings);
  }

  static SleepCycles detect(Hypnogram hypnogram, StageSequence night, CycleSettings settings) {
    List<Period> opened = Alternation.of(night, settings);
    int lastOpening = opened.isEmpty() ? 0 : opened.get(opened.size() - 1).firstEpoch();
    List<Period> closed = NightEnd.close(night, opened, settings);
    List<Period> whole = Splitting.suggest(night, closed, lastOpening, settings.original());
    List<Period> periods = Splitting.split(whole, settings.split());
    StageCounts counts = new StageCounts(hypnogram, night);

    List<Message> warnings = new ArrayList<>(Remarks.plain(unusualNight(counts, periods)));
    warnings.addAll(Splitting.warnings(night, periods, settings.split()));
    warnings.addAll(counts.warnings());
    return new SleepCycles(
        hypnogram,
        periods,
        Percentiles.of(night.epochs(), periods, settings),
        NremPeriods.of(night, settings),
        counts.statistics(),
        new Remarks(List.of(), warnings));
  }

  private static List<String> unusualNight(StageCounts counts, List<Period> periods) {
    if (counts.sleepEpochs() == 0) {
      return List.of("The scoring has no sleep, so there are no cycles.");
    }
    List<String> warnings = new ArrayList<>();
    if (counts.remEpochs() == 0) {
      warnings.add("The scoring has no REM sleep, so no cycle has a REM part.");
    }
    if (periods.isEmpty() || periods.get(periods.size() - 1).cycle() == 0) {
      warnings.add("The night has no complete NREM part of 15 min, so there are no cycles.");
    }
    if (!periods.isEmpty() && periods.get(0).cycle() == 0) {
      warnings.add(
          "REM sleep at epoch "
              + periods.get(0).firstEpoch()
              + " comes before the first NREM part, so it is counted as cycle 0.");
    }
    return warnings;
  }
}
