package org.remscope.cycles;

import java.util.List;
import java.util.Optional;
import org.remscope.internal.message.Remarks;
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
    Remarks remarks) {
  public SleepCycles {
    periods = List.copyOf(periods);
    percentiles = List.copyOf(percentiles);
    nremPeriods = List.copyOf(nremPeriods);
  }

  public SleepCycles(
      Hypnogram hypnogram,
      List<Period> periods,
      List<Integer> percentiles,
      List<NremPeriod> nremPeriods,
      SleepStatistics statistics,
      List<String> warnings) {
    this(hypnogram, periods, percentiles, nremPeriods, statistics, Remarks.of(List.of(), warnings));
  }

  public List<String> warnings() {
    return Remarks.texts(remarks.warnings());
  }

  /** How many cycles the night has; cycle 0 is not counted. */
  public int cycleCount() {
    return periods.isEmpty() ? 0 : periods.get(periods.size() - 1).cycle();
  }

  public Optional<Period> periodOf(int epoch) {
    int low = 0;
    int high = periods.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Period period = periods.get(middle);
      if (epoch < period.firstEpoch()) {
        high = middle - 1;
      } else if (epoch > period.lastEpoch()) {
        low = middle + 1;
      } else {
        return Optional.of(period);
      }
    }
    return Optional.empty();
  }

  /** The NREM period of the second definition of which this epoch is a member: N2 and N3 only. */
  public Optional<NremPeriod> nremPeriodOf(int epoch) {
    int low = 0;
    int high = nremPeriods.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      NremPeriod period = nremPeriods.get(middle);
      if (epoch < period.firstEpoch()) {
        high = middle - 1;
      } else if (epoch > period.lastEpoch()) {
        low = middle + 1;
      } else {
        return NremPeriods.isMember(hypnogram.stage(epoch))
            ? Optional.of(period)
            : Optional.empty();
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
