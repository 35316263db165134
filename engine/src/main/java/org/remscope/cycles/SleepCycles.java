package org.remscope.cycles;

import java.util.List;
import java.util.Optional;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;

/**
 * All that follows from the scoring alone.
 *
 * @param percentiles for each epoch in order, its percentile from 1 to 10, or 0 outside the periods
 */
public record SleepCycles(
    Hypnogram hypnogram,
    List<Period> periods,
    List<Integer> percentiles,
    List<NremPeriod> nremPeriods,
    SleepStatistics statistics,
    List<String> warnings) {
  public SleepCycles {
    periods = List.copyOf(periods);
    percentiles = List.copyOf(percentiles);
    nremPeriods = List.copyOf(nremPeriods);
    warnings = List.copyOf(warnings);
  }

  /** How many cycles the night has; cycle 0 is not counted. */
  public int cycleCount() {
    return periods.isEmpty() ? 0 : periods.get(periods.size() - 1).cycle();
  }

  public Optional<Period> periodOf(int epoch) {
    for (Period period : periods) {
      if (period.contains(epoch)) {
        return Optional.of(period);
      }
    }
    return Optional.empty();
  }

  public Span span(Period period) {
    return hypnogram.span(period.firstEpoch(), period.lastEpoch());
  }

  public Span span(NremPeriod period) {
    return hypnogram.span(period.firstEpoch(), period.lastEpoch());
  }
}
