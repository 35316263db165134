package org.remscope.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.chart.DensityAndHeart;
import org.remscope.chart.Examples;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.harness.Fonts;
import org.remscope.internal.heart.OnsetResponse;
import org.remscope.internal.store.StoredNight;
import org.remscope.recording.Recording;
import org.remscope.testing.MadeRecording;

class PhysiologyReportTest {
  private static final DoubleUnaryOperator SIXTY_A_MINUTE =
      t -> 900 * MadeRecording.bump(0.5, 0.015, t % 1);

  @BeforeEach
  void needFonts() {
    Fonts.require();
  }

  private static Map<String, byte[]> report(DoubleUnaryOperator ecg, String... keysAndValues) {
    Settings settings = Settings.defaults().with("rem", "0-120");
    for (int i = 0; i < keysAndValues.length; i += 2) {
      settings = settings.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    Recording recording =
        new MadeRecording(120)
            .with("HEOG", 50, t -> 4 * MadeRecording.eyes(t + 60))
            .with("ECG", 128, ecg);
    return Examples.written(
        Reports.night(
            recording, Analysis.night(recording, Optional.empty(), settings, Progress.NONE)));
  }

  @Test
  void anEcgGivesTheHeartsColumnsAndBothFigures() {
    Map<String, byte[]> files = report(SIXTY_A_MINUTE, "ecg", "auto");
    assertThat(files).containsKeys("plots/tonic-phasic.png", "plots/heart-onset.png");
    assertThat(new String(files.get("plots/heart-onset.svg"), StandardCharsets.UTF_8))
        .contains("2 phasic runs");
    assertThat(new String(files.get("plots/tonic-phasic.svg"), StandardCharsets.UTF_8))
        .contains("RMSSD");
    assertThat(Examples.page(files))
        .contains(
            "Heart rate: 60.0 bpm (tonic 60.0, phasic 60.0)",
            "/min</b>REM density",
            "RMSSD (ms)",
            "Elgendi")
        .doesNotContain("NaN");
  }

  @Test
  void withoutAnEcgTheHeartIsNotMentioned() {
    Map<String, byte[]> files = report(SIXTY_A_MINUTE);
    assertThat(files)
        .containsKey("plots/tonic-phasic.png")
        .doesNotContainKey("plots/heart-onset.png");
    assertThat(Examples.page(files)).contains("REM density: ").doesNotContainIgnoringCase("heart");
  }

  @Test
  void anEcgWithoutBeatsGivesNoRateAndNoMethod() {
    Map<String, byte[]> files = report(t -> 0, "ecg", "auto");
    assertThat(files).doesNotContainKey("plots/heart-onset.png");
    assertThat(Examples.page(files))
        .contains("There is no heart rate", "in any bout")
        .doesNotContain("bpm", "Elgendi", "NaN");
  }

  @Test
  void withoutAPhasicRunNothingIsCompared() {
    Map<String, byte[]> files = report(SIXTY_A_MINUTE, "ecg", "auto", "thresholds", "0,50");
    assertThat(files).doesNotContainKeys("plots/tonic-phasic.png", "plots/heart-onset.png");
    assertThat(Examples.page(files))
        .contains("There is no phasic run", "Heart rate: 60.0 bpm;")
        .doesNotContain("NaN");
  }

  @Test
  void storedResultsGiveTheSameFigures(@TempDir Path folder) {
    Path file = folder.resolve("night.edf");
    new EdfWriter(LocalDateTime.of(2020, 1, 2, 23, 0), "")
        .add(
            new EdfWriter.Signal("HEOG", "uV", 64, 900, i -> 4 * MadeRecording.eyes(i / 64.0 + 60)))
        .add(
            new EdfWriter.Signal(
                "ECG",
                "uV",
                128,
                1000,
                i -> SIXTY_A_MINUTE.applyAsDouble(i / 128.0 + MadeRecording.sine(0.02, i / 128.0))))
        .write(file, 120, Progress.NONE);
    Settings settings =
        Settings.defaults().with("rem", "0-120").with("ecg", "auto").with("exclude", "40-45");
    try (Recording recording = Recordings.open(file)) {
      NightResult fresh = Analysis.night(recording, Optional.empty(), settings, Progress.NONE);
      ResultFolder.write(folder.resolve("out"), recording, fresh, Figures.NONE, Progress.NONE);
      NightResult stored = StoredNight.in(folder.resolve("out")).result(recording);
      assertThat(new DensityAndHeart(stored).sentences())
          .hasSize(2)
          .isEqualTo(new DensityAndHeart(fresh).sentences());
      assertThat(OnsetResponse.of(stored.night())).isEqualTo(OnsetResponse.of(fresh.night()));
      assertThat(OnsetResponse.of(stored.night()).runs()).isEqualTo(2);
    }
  }
}
