package org.remscope.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.remscope.scoring.Hypnogram;
import org.remscope.testing.Nights;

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
                of(60), of(10), of(47.5), 45, 2, 20, 15, 8, of(1.5), of(75), of(39.5), of(10)));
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

  private static OptionalDouble persistent(
      String runs, double epochSeconds, OptionalDouble off, OptionalDouble on) {
    return CycleDetection.detect(
            new Hypnogram(Nights.of(runs).stages(), epochSeconds, 0, off, on),
            CycleSettings.DEFAULT)
        .statistics()
        .persistentSleepLatencyMinutes();
  }

  @Test
  void persistentSleepIsTenUnbrokenMinutesOfAnyStages() {
    assertThat(persistent("W*4 N2*19 W*1 N1*5 N2*10 R*5 W*2", 30, NONE, NONE)).hasValue(12);
    assertThat(persistent("?*6 W*4 N2*19 ?*1 N2*20", 30, NONE, NONE)).hasValue(12);
    assertThat(persistent("W*4 N2*19 W*1 N2*19", 30, NONE, NONE)).isEmpty();
    assertThat(persistent("?*30", 30, NONE, NONE)).isEmpty();
  }

  @Test
  void persistentSleepGoesByTimeWhateverTheEpochs() {
    assertThat(persistent("W*3 N2*29 W*1 N2*30", 20, NONE, NONE)).hasValue(11);
    assertThat(persistent("W*3 N2*9 W*1 N2*10", 60, NONE, NONE)).hasValue(13);
    assertThat(persistent("W*2 N2*13 W*1 N2*14", 45, NONE, NONE)).hasValue(12);
  }

  @Test
  void persistentSleepLiesBetweenTheLights() {
    String nap = "N2*30 W*10 N2*30";
    assertThat(persistent(nap, 30, of(975), NONE)).hasValue(3.75);
    assertThat(persistent(nap, 30, of(300), NONE)).hasValue(0);
    assertThat(persistent(nap, 30, of(315), NONE)).hasValue(14.75);
    assertThat(persistent(nap, 30, of(975), of(1785))).isEmpty();
  }
}
