package org.remscope.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.remscope.testing.CycleCase;
import org.remscope.testing.Nights;

class ExpectedCyclesTest {
  @Test
  void madeUpNightsMatch() {
    check(CycleCase.madeUp(), 137);
  }

  @Test
  void realNightsMatch() {
    check(CycleCase.real(), 48);
  }

  @Test
  void theVignettesNightIsSplitWhereTheVignetteSays() {
    String night = CycleCase.stagesOf("sleepcycles/sleepstages2.txt");
    assertThat(Nights.suggestions(Nights.detect(night, ""))).isEqualTo("182 424");
    assertThat(Nights.suggestions(Nights.detect(night, "--original"))).isEqualTo("424");
    Period second = Nights.detect(night, "--split first").periods().get(1);
    assertThat(second.cycle()).isEqualTo(2);
    assertThat(second.firstEpoch()).isEqualTo(182);
  }

  private static void check(List<CycleCase> cases, int count) {
    assertThat(cases)
        .hasSize(count)
        .allSatisfy(night -> assertThat(night.found()).isEqualTo(night.expected()));
  }
}
