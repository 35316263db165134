package org.remscope.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.remscope.internal.statistics.Comparison.Kind;

class ComparisonsTest {
  private static Map<Measure, Double> phasic(double value) {
    return Map.of(Measure.PHASIC, value);
  }

  private static NightValues night(String group, String subject, double whole, double... cycles) {
    NavigableMap<Integer, Map<Measure, Double>> byCycle = new TreeMap<>();
    Arrays.stream(cycles).forEach(value -> byCycle.put(byCycle.size() + 1, phasic(value)));
    return new NightValues(
        new Subject(subject, true), group, phasic(whole), byCycle, Map.of(), Map.of());
  }

  private static void assertAgrees(
      Optional<Significance> found, double difference, double low, double high, double p) {
    Estimate estimate = found.orElseThrow().difference();
    assertThat(new double[] {estimate.mean(), estimate.low(), estimate.high(), found.get().p() / p})
        .containsExactly(new double[] {difference, low, high, 1}, within(1e-6));
  }

  @Test
  void agreesWithSciPyOnUnequalGroupsOneConstantSideAndATinyP() {
    assertAgrees(
        Significance.welch(
            new double[] {12.1, 15.3, 9.8}, new double[] {20.5, 31.2, 18.9, 25.4, 40.1, 22.2, 27}),
        -14.07142857,
        -21.42911437,
        -6.713742772,
        0.002255842286);
    assertAgrees(
        Significance.welch(new double[] {5, 5, 5}, new double[] {1, 2, 4, 3}),
        2.5,
        0.4457397432,
        4.554260257,
        0.03046629166);
    assertAgrees(
        Significance.paired(
            new double[] {101, 102.1, 103, 104.2, 105, 106.1}, new double[] {1, 2, 3, 4, 5, 6}),
        100.0666667,
        99.98098061,
        100.1523527,
        7.784843851e-17);
  }

  @Test
  void tooFewSubjectsAndValuesThatDoNotVaryGiveNoTest() {
    assertThat(Significance.welch(new double[] {1, 2}, new double[] {1, 5, 9})).isEmpty();
    assertThat(Significance.paired(new double[] {1, 2}, new double[] {3, 9})).isEmpty();
    assertThat(Significance.welch(new double[3], new double[3])).isEmpty();
    assertThat(Significance.paired(new double[] {0.3, 10.4, 70.9}, new double[] {0.2, 10.3, 70.8}))
        .isEmpty();
  }

  @Test
  void holmNeverFallsAndNeverPassesOne() {
    assertThat(Significance.holm(0.04, 0.01, 0.011, 0.6, 0.7))
        .containsExactly(new double[] {0.12, 0.05, 0.05, 1, 1}, within(1e-12));
  }

  @Test
  void aNightWithOneCycleGivesNoPairAndOneWithoutAGroupIsInNone() {
    List<Comparison> found =
        Comparisons.of(
            List.of(night("A", "a", 1, 2, 50, 6), night("A", "a", 1, 90), night("", "b", 1, 70)));

    assertThat(found).extracting(Comparison::kind).containsExactly(Kind.CYCLES);
    assertThat(found.get(0).a().values()).containsExactly(6);
    assertThat(found.get(0).b().values()).containsExactly(2);
  }

  @Test
  void oneInTwentyStudiesWithoutADifferenceHasASmallP() {
    Random random = new Random(1);
    int[] small = new int[3];
    for (int study = 0; study < 1000; study++) {
      List<NightValues> nights = new ArrayList<>();
      for (int subject = 0; subject < 20; subject++) {
        // A subject's nights are alike, which would mislead a test of nights.
        double level = 20 + random.nextGaussian() * (subject < 7 ? 8 : 3);
        double trend = 4 * random.nextGaussian();
        for (String group : subject < 7 ? List.of("A", "B") : List.of("C")) {
          double own = level + 2 * random.nextGaussian();
          for (int left = random.nextInt(4); left >= 0; left--) {
            nights.add(
                night(
                    group,
                    "s" + subject,
                    own + random.nextGaussian(),
                    own,
                    own + trend + random.nextGaussian()));
          }
        }
      }
      List<Comparison> found = Comparisons.of(nights);
      List<Comparison> kinds = List.of(found.get(0), found.get(1), found.get(3));
      for (int i = 0; i < small.length; i++) {
        small[i] += kinds.get(i).test().orElseThrow().p() < 0.05 ? 1 : 0;
      }
    }

    // Conditions, groups and cycles; 50 and three standard deviations of the binomial.
    assertThat(Arrays.stream(small)).allSatisfy(count -> assertThat(count).isBetween(29, 71));
  }
}
