package org.remscope.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.remscope.scoring.Hypnogram;

class SleepStatisticsTest {
  private static final String NIGHT = "?*4 W*20 N1*4 N2*40 W*3 ?*2 N3*30 R*16 W*5 ?*6";
  private static final OptionalDouble NONE = OptionalDouble.empty();

  private static OptionalDouble of(double value) {
    return OptionalDouble.of(value);
  }

  private static SleepCycles withLights(OptionalDouble off, OptionalDouble on) {
    return CycleDetection.detect(
        new Hypnogram(Nights.of(NIGHT).stages(), 30, 60, off, on), CycleSettings.DEFAULT);
  }

  @Test
  void unscoredEpochsAreNeitherWakeNorSleep() {
    assertThat(Nights.detect(NIGHT, "").statistics())
        .isEqualTo(
            new SleepStatistics(
                of(60), of(10), of(47.5), 45, 2, 20, 15, 8, of(1.5), of(75), of(39.5)));
  }

  @Test
  void figuresThatDoNotExistAreEmpty() {
    assertThat(Nights.detect("W*20", "").statistics())
        .isEqualTo(new SleepStatistics(of(10), NONE, NONE, 0, 0, 0, 0, 0, NONE, of(0), NONE));
    assertThat(Nights.detect("?*20", "").statistics().inBedMinutes()).isEmpty();
    assertThat(Nights.detect("N2*40", "").statistics().remLatencyMinutes()).isEmpty();
  }

  @Test
  void theLightsBoundTheTimeInBed() {
    SleepCycles cycles = withLights(of(690), of(3690));
    assertThat(cycles.statistics().inBedMinutes()).hasValue(50);
    assertThat(cycles.statistics().sleepLatencyMinutes()).hasValue(1.5);
    assertThat(cycles.statistics().efficiencyPercent()).hasValue(90);
    assertThat(cycles.warnings()).isEmpty();
    assertThat(withLights(of(480), NONE).statistics().inBedMinutes()).hasValue(55);
  }

  @Test
  void sleepOutsideTheLightsIsReportedAndGivesNoImpossibleFigure() {
    SleepCycles cycles = withLights(of(900), of(2100));
    assertThat(cycles.statistics().sleepLatencyMinutes()).hasValue(0);
    assertThat(cycles.statistics().efficiencyPercent()).hasValue(100);
    assertThat(cycles.warnings()).singleElement().asString().startsWith("25 min of sleep");
  }

  @Test
  void lightsThatMissTheScoringAreReportedAndIgnored() {
    SleepCycles cycles = withLights(of(9000), NONE);
    assertThat(cycles.statistics().inBedMinutes()).hasValue(60);
    assertThat(cycles.warnings()).singleElement().asString().contains("--lights");
  }
}
