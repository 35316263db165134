package org.remscope.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.step.SpanLayer;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.SmallNight;

class StoredNightTest {
  @TempDir Path folder;

  private NightResult analyzed(Recording recording) {
    Settings settings =
        Settings.defaults()
            .with("eeg", "HEOG")
            .with("substage", "slow=sem AND NOT rem")
            .with("offset", "1.5");
    NightResult night =
        Analysis.night(
            recording,
            Analysis.scoring(recording, Optional.empty(), settings),
            settings,
            Progress.NONE);
    ResultFolder.write(folder.resolve("out"), recording, night, Figures.NONE, Progress.NONE);
    return night;
  }

  @Test
  void aFolderGivesBackItsTablesAndLayersWithoutTheScoring() throws IOException {
    try (Recording recording = Recordings.open(SmallNight.write(folder.resolve("n.edf"), 1))) {
      NightResult written = analyzed(recording);
      Files.delete(SmallNight.scoringOf(recording.path()));
      NightResult read = StoredNight.in(folder.resolve("out")).result(recording);
      assertThat(read.tables()).isEqualTo(written.tables());
      assertThat(Steps.tables(read.night()))
          .as("the values behind the tables")
          .containsAll(
              written.tables().stream()
                  .filter(
                      table ->
                          Set.of(
                                  "substages",
                                  "events",
                                  "cycles",
                                  "epochs",
                                  "nrem_periods",
                                  "eeg_power",
                                  "trends",
                                  "custom_substages")
                              .contains(table.name()))
                  .toList());
      assertThat(read.shares()).isEqualTo(written.shares());
      assertThat(read.warnings()).isEqualTo(written.warnings());
      for (SpanLayer layer : Steps.layers()) {
        assertThat(layer.tracks().apply(read.night()))
            .isEqualTo(layer.tracks().apply(written.night()));
        assertThat(layer.marks().apply(read.night()))
            .extracting(SpanLayer.Mark::annotation)
            .isEqualTo(
                layer.marks().apply(written.night()).stream()
                    .map(SpanLayer.Mark::annotation)
                    .toList());
      }
    }
  }

  @Test
  void theFolderOfFormatOneOpens() {
    try (Recording recording =
        Recordings.open(Prerequisites.project("test-recordings/scored.edf"))) {
      NightResult read =
          StoredNight.in(Prerequisites.project("engine/src/test/resources/stored/format-1"))
              .result(recording);
      assertThat(read.shares().orElseThrow().phasicPercent()).isEqualTo(13.75);
      assertThat(read.bouts().get(0).runs())
          .contains(new SubStageRun(new Span(111.8125, 128.25), SubStage.SEM));
      assertThat(read.cycles().orElseThrow().hypnogram().runs())
          .contains(new Hypnogram.Run(Stage.R, 3, 10));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "substages.csv,start_s,begin",
    "bouts.csv,'\n1,','\nx,'",
    "epochs.csv,N2,N7",
    "run.json,inputs,lost"
  })
  void aChangedFileIsRefused(String name, String before, String after) throws IOException {
    try (Recording recording = Recordings.open(SmallNight.write(folder.resolve("n.edf"), 1))) {
      analyzed(recording);
      Path file = folder.resolve("out").resolve(name);
      Files.writeString(file, Files.readString(file).replace(before, after));
      assertThatThrownBy(() -> StoredNight.in(folder.resolve("out")).result(recording))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("out", "nalyze that night again");
    }
  }
}
