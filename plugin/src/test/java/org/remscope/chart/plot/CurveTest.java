package org.remscope.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.remscope.chart.Examples;

class CurveTest {
  @Property(tries = 200, seed = "11")
  void keepsTheExtremesOfAnyCurve(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5000) int count,
      @ForAll @IntRange(min = 1, max = 300) int columns) {
    double[] samples = new Random(seed).doubles(count, -1, 1).toArray();
    Curve curve = new Curve("x", 10, 0.5, samples);
    curve.reduceTo(new Range(10, 10 + 0.5 * count), columns);

    assertThat(Examples.ys(curve))
        .hasSizeLessThanOrEqualTo(2 * columns + 2)
        .contains(
            Arrays.stream(samples).min().orElseThrow(), Arrays.stream(samples).max().orElseThrow());
    assertThat(Examples.xs(curve)).isSorted().startsWith(10).endsWith(10 + 0.5 * (count - 1));
  }

  @Test
  void showsEverySampleOfANarrowViewAndReachesItsEdges() {
    Curve curve = new Curve("x", 100, 1, IntStream.range(0, 100_000).asDoubleStream().toArray());
    curve.reduceTo(new Range(110.5, 113.5), 50);

    assertThat(Examples.xs(curve)).containsExactly(110, 111, 112, 113, 114);
    assertThat(Examples.ys(curve)).containsExactly(10, 11, 12, 13, 14);
  }

  @Test
  void keepsAGapAndASpikeBesideIt() {
    double[] samples = new double[300];
    Arrays.fill(samples, 100, 250, Double.NaN);
    samples[260] = 7;
    Curve curve = new Curve("x", 0, 1, samples);
    curve.reduceTo(new Range(0, 300), 3);

    assertThat(Examples.ys(curve)).containsExactly(0, 0, 0, Double.NaN, Double.NaN, 0, 7, 0);
  }
}
