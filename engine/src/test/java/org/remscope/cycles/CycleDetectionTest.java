package org.remscope.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.scoring.Hypnogram;
import org.remscope.testing.Nights;

class CycleDetectionTest {
  private static final String LONG_NIGHT =
      "W*10 N2*20 N3*60 N2*25 N3*60 N2*30 N3*10 N2*40 R*20 N2*40 W*10";

  @ParameterizedTest
  @CsvSource({
    "W*10 N1*4 N2*36 W*5, 1:NREM:11-50, no REM sleep",
    "W*10 N1*4 N2*10 W*50, '', no complete NREM part",
    "W*4 R*3 N2*40 R*12 W*2, 0:REM:5-7 1:NREM:8-47 1:REM:48-59, cycle 0",
    "R*40, 0:REM:1-40, no cycles",
    "W*100, '', no sleep",
    "?*100, '', no sleep"
  })
  void anUnusualNightIsAResultWithAWarning(String night, String periods, String warning) {
    SleepCycles cycles = Nights.detect(night, "");
    assertThat(Nights.periods(cycles)).isEqualTo(periods);
    assertThat(cycles.warnings()).anyMatch(text -> text.contains(warning));
  }

  @Test
  void aLongPeriodWarnsUntilTheUserDecides() {
    assertThat(Nights.detect(LONG_NIGHT, "").warnings())
        .singleElement()
        .asString()
        .contains("cycle 1", "116 or 206");
    assertThat(Nights.detect(LONG_NIGHT, "--split none").warnings()).isEmpty();
  }

  @Test
  void splitsOpenNewCycles() {
    assertThat(Nights.periods(Nights.detect(LONG_NIGHT, "--split first")))
        .isEqualTo("1:NREM:11-115 2:NREM:116-255 2:REM:256-275 3:NREM:276-315");
    assertThat(Nights.periods(Nights.detect(LONG_NIGHT, "--split 315,12,100")))
        .isEqualTo(
            "1:NREM:11-11 2:NREM:12-99 3:NREM:100-255 3:REM:256-275 4:NREM:276-314 5:NREM:315-315");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 11, 256, 260, 276, 316, 9999})
  void aSplitMustLieInsideANremPeriod(int epoch) {
    assertThatThrownBy(() -> Nights.detect(LONG_NIGHT, "--split " + epoch))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("epoch " + epoch, "12-255, 277-315");
  }

  @Test
  void lengthsRoundUpToWholeEpochs() {
    // At 40 s, 15 min are 22.5 epochs.
    assertThat(periodsAt40Seconds("N2*22 W")).isEmpty();
    assertThat(periodsAt40Seconds("N2*23 W")).isEqualTo("1:NREM:1-23");
  }

  private static String periodsAt40Seconds(String night) {
    Hypnogram hypnogram = Hypnogram.of(Nights.of(night).stages(), 40);
    return Nights.periods(CycleDetection.detect(hypnogram, CycleSettings.DEFAULT));
  }

  @Test
  void theSeedDecidesTheDrawAndASplitLeavesOtherPeriodsAlone() {
    String night = "N2*245 R*25 N2*45 R*15";
    List<Integer> drawn = Nights.detect(night, "").percentiles();
    assertThat(Nights.detect(night, "").percentiles()).isEqualTo(drawn);
    assertThat(Nights.detect(night, "--seed 2").percentiles()).isNotEqualTo(drawn);
    assertThat(Nights.detect(night, "--split 100").percentiles().subList(245, 330))
        .isEqualTo(drawn.subList(245, 330));
  }

  @Test
  void aShortPeriodIsAllPercentileOneOnlyInTheOriginal() {
    assertThat(Nights.detect("N2*30 R*4", "").percentiles().subList(30, 34))
        .doesNotHaveDuplicates();
    assertThat(Nights.detect("N2*30 R*4", "--original").percentiles().subList(30, 34))
        .containsOnly(1);
  }

  @Test
  void onlyN2AndN3AreMembersOfTheSecondDefinition() {
    String night = "N1 N2*10 R*9 W*9 ?*12 N1*3 N3*20 W*10 N2*29";
    SleepCycles cycles = Nights.detect(night, "");
    assertThat(Nights.nremPeriods(cycles)).isEqualTo("2-64:30");
    assertThat(IntStream.rangeClosed(0, 110).filter(e -> cycles.nremPeriodOf(e).isPresent()))
        .hasSize(30)
        .contains(2, 11, 45, 64);
    assertThat(Nights.nremPeriods(Nights.detect(night, "--nrem-min 10 --nrem-end 4.5")))
        .isEqualTo("45-64:20 75-103:29");
  }
}
