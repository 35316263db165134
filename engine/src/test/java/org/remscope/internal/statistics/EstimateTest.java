package org.remscope.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void followsStudentsT() {
    // The variance is 10, and t(0.975, 4) is 2.776445.
    Estimate estimate = Estimate.of(6, 8, 10, 12, 14).orElseThrow();

    assertThat(estimate.mean()).isEqualTo(10);
    assertThat(estimate.halfWidth().orElseThrow())
        .isCloseTo(2.776445 * Math.sqrt(10.0 / 5), within(1e-5));
    assertThat(estimate.text()).isEqualTo("10.0 (6.1 to 13.9)");
  }

  @Test
  void leavesTheIntervalOfTwoNightsUncut() {
    // With one degree of freedom, t is tan(0.475 pi) = 12.706.
    assertThat(Estimate.of(10, 20).orElseThrow().text()).isEqualTo("15.0 (−48.5 to 78.5)");
  }

  @Test
  void givesNoIntervalForOneNightAndNoMeanForNone() {
    assertThat(Estimate.of(7).orElseThrow().text()).isEqualTo("7.0");
    assertThat(Estimate.of()).isEmpty();
  }
}
