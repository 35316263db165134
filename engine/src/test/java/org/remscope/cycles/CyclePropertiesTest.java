package org.remscope.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.testing.Nights;

class CyclePropertiesTest {
  @Provide
  Arbitrary<String> nights() {
    return Combinators.combine(
            Arbitraries.of("W", "N1", "N2", "N2", "N3", "N3", "R", "?"),
            Arbitraries.of(1, 1, 2, 3, 9, 10, 11, 24, 25, 29, 30, 90))
        .as((stage, epochs) -> stage + "*" + epochs)
        .list()
        .ofMinSize(1)
        .ofMaxSize(60)
        .map(runs -> String.join(" ", runs));
  }

  @Provide
  Arbitrary<String> options() {
    return Arbitraries.subsetOf(
            "--original", "--drop-incomplete", "--sleep-start N2", "--min-rem 0", "--split first")
        .map(options -> String.join(" ", options));
  }

  @Property(tries = 300, seed = "1")
  void periodsFollowEachOtherWithoutGapOrOverlap(
      @ForAll("nights") String night, @ForAll("options") String options) {
    SleepCycles cycles = Nights.detect(night, options);
    int cycle = 0;
    int next = cycles.periods().isEmpty() ? 1 : cycles.periods().get(0).firstEpoch();
    for (Period period : cycles.periods()) {
      cycle += period.part() == Period.Part.NREM ? 1 : 0;
      assertThat(period.cycle()).isEqualTo(cycle);
      assertThat(period.firstEpoch()).isEqualTo(next).isPositive();
      assertThat(period.lastEpoch()).isBetween(next, cycles.hypnogram().epochs());
      assertThat(period.splitSuggestions()).allMatch(period::contains);
      assertThat(cycles.periodOf(period.lastEpoch())).contains(period);
      next = period.lastEpoch() + 1;
    }
    int previousEnd = 0;
    for (NremPeriod period : cycles.nremPeriods()) {
      assertThat(period.firstEpoch()).isGreaterThan(previousEnd);
      previousEnd = period.lastEpoch();
    }
  }

  @Property(tries = 200, seed = "2")
  void percentilesCoverEachPeriodExactly(
      @ForAll("nights") String night, @ForAll("options") String options) {
    SleepCycles cycles = Nights.detect(night, options);
    assertThat(cycles.percentiles()).hasSize(cycles.hypnogram().epochs());
    assertThat(cycles.percentiles().stream().filter(percentile -> percentile > 0))
        .hasSize(cycles.periods().stream().mapToInt(Period::epochs).sum());
    for (Period period : cycles.periods()) {
      List<Integer> own = cycles.percentiles().subList(period.firstEpoch() - 1, period.lastEpoch());
      assertThat(own).isSorted().allMatch(percentile -> percentile >= 1 && percentile <= 10);
      for (int percentile = 1; percentile <= 10 && own.size() >= 10; percentile++) {
        assertThat(Collections.frequency(own, percentile))
            .isBetween(own.size() / 10, own.size() / 10 + 1);
      }
    }
  }

  @Property(tries = 40, seed = "3")
  void eachEpochIsReadAFixedNumberOfTimesHoweverLongTheNight(
      @ForAll("nights") String night, @ForAll("options") String options) {
    for (int repeats : new int[] {1, 100}) {
      Hypnogram hypnogram = Nights.of((night + " ").repeat(repeats));
      CountingStages stages = new CountingStages(hypnogram.stages());
      CycleDetection.detect(hypnogram, new StageSequence(stages, 30), Nights.settings(options));
      assertThat(stages.reads).isBetween((long) hypnogram.epochs(), 12L * hypnogram.epochs());
    }
  }

  private static final class CountingStages extends AbstractList<Stage> {
    private final List<Stage> stages;
    private long reads;

    CountingStages(List<Stage> stages) {
      this.stages = stages;
    }

    @Override
    public Stage get(int index) {
      reads++;
      return stages.get(index);
    }

    @Override
    public int size() {
      return stages.size();
    }
  }
}
