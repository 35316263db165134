package org.remscope.cycles;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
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
    return around(epoch, periods, Period::firstEpoch, Period::lastEpoch);
  }

  /** The NREM period of the second definition of which this epoch is a member: N2 and N3 only. */
  public Optional<NremPeriod> nremPeriodOf(int epoch) {
    return around(epoch, nremPeriods, NremPeriod::firstEpoch, NremPeriod::lastEpoch)
        .filter(period -> NremPeriods.isMember(hypnogram.stage(epoch)));
  }

  private static <P> Optional<P> around(
      int epoch, List<P> periods, ToIntFunction<P> first, ToIntFunction<P> last) {
    int low = 0;
    int high = periods.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      P period = periods.get(middle);
      if (epoch < first.applyAsInt(period)) {
        high = middle - 1;
      } else if (epoch > last.applyAsInt(period)) {
        low = middle + 1;
      } else {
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
