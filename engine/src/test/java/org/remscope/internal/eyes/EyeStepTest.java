package org.remscope.internal.eyes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Table;
import org.remscope.recording.Recording;
import org.remscope.testing.Detections;
import org.remscope.testing.Eogs;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.YasaMovements;

class EyeStepTest {
  private static final double[] PEAKS = {10, 11.5, 20, 40.5, 61, 62.2};

  /** Swings of 100 µV, to each side in turn, and one that is too small and one too large. */
  private static double lead(double t) {
    double value = 30 * swing(t - 30) + 600 * swing(t - 80);
    for (int i = 0; i < PEAKS.length; i++) {
      value += (i % 2 == 0 ? 100 : -100) * swing(t - PEAKS[i]);
    }
    return value;
  }

  private static double swing(double t) {
    return Math.exp(-t * t / 0.18) * Math.cos(2 * Math.PI * 1.2 * t) * Math.exp(-t * t / 0.12);
  }

  private static MadeRecording pair() {
    return new MadeRecording(90)
        .with("LOC", 100, t -> -lead(t))
        .with("ROC", 100, EyeStepTest::lead);
  }

  private static double[] column(NightResult night, String table, String name) {
    return Detections.column(night.table(table).orElseThrow(), name);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 128, 200, 256, 500})
  void matchesYasaOnTheRealEog(int rateHz) {

    assertThat(YasaMovements.agreement(rateHz, false).f1()).isGreaterThanOrEqualTo(0.97);
    assertThat(YasaMovements.agreement(rateHz, true).f1()).isGreaterThanOrEqualTo(0.97);
  }

  @Test
  void findsTheMovementsThatWerePutIn() {
    for (Recording recording :
        List.of(pair(), new MadeRecording(90).with("HEOG", 100, t -> 2 * lead(t)))) {
      NightResult night = Eogs.analyze(recording, "rem", "0-75");
      assertThat(column(night, "eye_movements", "peak_s")).containsExactly(PEAKS, within(0.02));
      assertThat(column(night, "eye_movements", "direction")).containsExactly(1, -1, 1, -1, 1, -1);
      assertThat(DoubleStream.of(column(night, "eye_movements", "amplitude_uv")))
          .allMatch(uv -> uv > 85 && uv < 105);
      assertThat(column(night, "summary", "rem_density_per_min")).containsExactly(4.8);
      // Of 25 mini-epochs, the numbers 3, 6, 13 and 20.
      assertThat(column(night, "bouts", "rem_density_pct")).containsExactly(16);
    }
  }

  @Test
  void theLimitsAreASetting() {
    assertThat(column(Eogs.analyze(pair(), "eye_amplitude", "400-900"), "eye_movements", "peak_s"))
        .containsExactly(80);
    assertThatThrownBy(() -> Settings.defaults().with("eye_amplitude", "325-50"))
        .hasMessageContaining("such as 50-325");
  }

  @Test
  void excludedTimeCountsNeitherMovementsNorMinutes() {
    NightResult night = Eogs.analyze(pair(), "rem", "0-75", "exclude", "8-13,50-60");
    assertThat(column(night, "eye_movements", "peak_s"))
        .containsExactly(Arrays.copyOfRange(PEAKS, 2, 6), within(0.02));
    assertThat(column(night, "bouts", "rem_density_per_min")).containsExactly(4);
    // Seven mini-epochs touch the excluded time.
    assertThat(column(night, "bouts", "rem_density_pct")[0])
        .isCloseTo(100.0 * 3 / 18, within(1e-3));
  }

  @Test
  void theStatesAddUpAndTheNightIsTheSumOfItsBouts() {
    NightResult night =
        Eogs.analyze(
            Eogs.recording(128, Eogs.made(128)), "rem", "0-140,160-300", "exclude", "50-60");
    assertThat(night.table("by_substage").orElseThrow().column("state").subList(14, 21))
        .map(Table.Cell::text)
        .containsExactly("1", "2", "3", "4", "tonic", "phasic", "all");
    for (String name : List.of("duration_s", "eye_movements")) {
      double[] cells = column(night, "by_substage", name);
      for (int i = 0; i < 21; i += 7) {
        assertThat(
                new double[] {
                  cells[i] + cells[i + 1], cells[i + 2] + cells[i + 3], cells[i + 4] + cells[i + 5]
                })
            .containsExactly(Arrays.copyOfRange(cells, i + 4, i + 7), within(1e-5));
      }
      assertThat(cells[20]).isPositive().isCloseTo(cells[6] + cells[13], within(1e-5));
    }
    assertThat(column(night, "by_substage", "duration_s")[20]).isEqualTo(270);
    assertThat(column(night, "by_substage", "mean_run_s")[20]).isEqualTo(90);
    assertThat(column(night, "by_substage", "bout")[20]).isNaN();
  }

  @Test
  void oneLeadGetsAWarningAndAnUnknownUnitNoDensity() {
    NightResult one = Eogs.analyze(pair(), "eog", "ROC", "rem", "0-75");
    assertThat(one.warnings()).anyMatch(text -> text.startsWith("One lead alone"));
    assertThat(column(one, "summary", "eye_movements")).containsExactly(6);
    NightResult unknown =
        Eogs.analyze(new MadeRecording(90).with("HEOG", "counts", 100, 1e9, EyeStepTest::lead));
    assertThat(column(unknown, "summary", "rem_density_per_min")[0]).isNaN();
    assertThat(unknown.warnings()).anyMatch(text -> text.contains("REM density stays empty"));
  }
}
