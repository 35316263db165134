package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.Prerequisites;

class SampleRecordingsTest {
  private static final Path FOLDER = Prerequisites.project("test-recordings");

  @Test
  void theyAreWhatTheirRecipeMakes(@TempDir Path made) throws IOException {
    SampleRecordings.write(made);
    assertThat(made.toFile().listFiles())
        .hasSize(3)
        .allSatisfy(
            file ->
                assertThat(FOLDER.resolve(file.getName())).hasSameBinaryContentAs(file.toPath()));
  }

  @ParameterizedTest
  @CsvSource({"scored.edf,0", "decimal-commas.txt,60"})
  void theMovementsAreFoundWhereTheyWerePut(String name, double lateSeconds) {
    Settings settings = Settings.defaults().with(Setting.REM, lateSeconds == 0 ? "" : "0-240");
    try (Recording recording =
        Recordings.open(FOLDER.resolve(name), OptionalDouble.of(SampleRecordings.RATE_HZ))) {
      NightResult night =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
      Map.of(90, 1, 120, 2, 180, 3, 240, 4)
          .forEach(
              (seconds, subStage) ->
                  assertThat(night.bouts().get(0).runs())
                      .filteredOn(run -> run.span().contains(seconds - lateSeconds))
                      .extracting(run -> run.subStage().number())
                      .containsExactly(subStage));
    }
  }

  @Test
  void everyQuirkOpensWithItsRepairs() {
    try (Recording recording = Recordings.open(FOLDER.resolve("every-quirk.bdf"))) {
      assertThat(recording.format()).isEqualTo("BDF+D");
      assertThat(recording.segments()).containsExactly(new Span(0, 8), new Span(308, 316));
      assertThat(recording.warnings()).hasSize(9);
    }
  }
}
