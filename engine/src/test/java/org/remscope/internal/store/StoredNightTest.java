package org.remscope.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
import org.remscope.internal.message.Message;
import org.remscope.internal.step.SpanLayer;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.EditsFile;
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
      assertThat(read.settings().with("method", "paper").microstructure())
          .isEqualTo(written.settings().with("method", "paper").microstructure());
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

  @Test
  void anEditedNightCanBeEditedFurtherWithoutItsFiles() throws IOException {
    try (Recording recording = Recordings.open(SmallNight.write(folder.resolve("n.edf"), 1))) {
      Path edits =
          Files.writeString(
              EditsFile.beside(recording.path()), "start_s,end_s,edit\n100,110,exclude\n0,30,N3\n");
      NightResult written = analyzed(recording);
      Files.delete(SmallNight.scoringOf(recording.path()));
      Files.delete(edits);
      NightResult read = StoredNight.in(folder.resolve("out")).result(recording);
      assertThat(read.corrections().edits().rows())
          .hasSize(2)
          .isEqualTo(written.corrections().edits().rows());
      assertThat(read.corrections().unedited().orElseThrow().hypnogram())
          .isEqualTo(written.corrections().unedited().orElseThrow().hypnogram());
      NightResult again =
          Analysis.night(recording, read.corrections(), read.settings(), Progress.NONE);
      assertThat(again.tables()).isEqualTo(written.tables());
      assertThat(again.warnings()).isEqualTo(written.warnings());
      ResultFolder.write(folder.resolve("out"), recording, read, Figures.NONE, Progress.NONE);
      assertThat(StoredNight.in(folder.resolve("out")).result(recording).tables())
          .isEqualTo(written.tables());
    }
  }

  @Test
  void aFolderWithoutItsScoringInRunJsonKeepsItsLights() throws IOException {
    try (Recording recording = Recordings.open(SmallNight.write(folder.resolve("n.edf"), 1))) {
      Settings settings = Settings.defaults().with("lights", "0-255");
      NightResult written =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
      ResultFolder.write(folder.resolve("out"), recording, written, Figures.NONE, Progress.NONE);
      Path run = folder.resolve("out/run.json");
      Files.writeString(run, Files.readString(run).replace("\"scoring\": {", "\"other\": {"));
      NightResult read = StoredNight.in(run.getParent()).result(recording);
      assertThat(
              Analysis.night(recording, read.corrections(), read.settings(), Progress.NONE)
                  .table("summary"))
          .isEqualTo(written.table("summary"));
    }
  }

  @Test
  void anotherRecordingIsRefusedEvenWithTheSameNameAndSize() throws IOException {
    Path file = SmallNight.write(folder.resolve("n.edf"), 1);
    try (Recording recording = Recordings.open(file)) {
      analyzed(recording);
    }
    StoredNight stored = StoredNight.in(folder.resolve("out"));
    byte[] bytes = Files.readAllBytes(file);
    // A few samples of the last bout, as the records end with their annotations.
    int record = (bytes.length - 768) / 2370;
    Arrays.fill(bytes, bytes.length - 100 * record, bytes.length - 100 * record + 20, (byte) 90);
    try (Recording changed = Recordings.open(Files.write(file, bytes));
        Recording other = Recordings.open(Prerequisites.project("test-recordings/scored.edf"))) {
      assertThatThrownBy(() -> stored.result(changed))
          .hasMessageContainingAll("not the recording", "EOG differs");
      assertThatThrownBy(() -> stored.result(other))
          .hasMessageContainingAll("size differs", "n.edf");
    }
  }

  @Test
  void storedWarningsNameTheirSettingsAgain() {
    Message read = Message.read("Give --eog-ref or --eog, not --other.", Steps.options());
    assertThat(read.in((subject, value) -> subject.label()))
        .isEqualTo("Give Subtract channel or EOG channel, not --other.");
  }
}
