package org.remscope.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.artefacts.Artefact;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Edit;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.SmallNight;

/** Stored samples open, and no cut, lost or resaved table passes as whole. */
class WholeFolderTest {
  private static final String SAMPLES = "engine/src/test/resources/stored/";

  @TempDir Path folder;

  private static Recording scored() {
    return Recordings.open(Prerequisites.project("test-recordings/scored.edf"));
  }

  private Path copy(String sample) throws IOException {
    try (Stream<Path> files = Files.list(Prerequisites.project(SAMPLES + sample))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder;
  }

  /** Commit c499111 wrote it, from scored.edf and the two edits below. */
  @Test
  void theSampleWithEditsAndItsScoringOpens() {
    try (Recording recording = scored()) {
      NightResult read =
          StoredNight.in(Prerequisites.project(SAMPLES + "format-1-edited")).result(recording);
      assertThat(read.corrections().edits().rows())
          .containsExactly(
              new Edit(new Span(170, 190), Edit.Kind.EXCLUDE, "lead touched, twice"),
              new Edit(new Span(270, 300), Edit.Kind.N2, ""));
      assertThat(read.corrections().unedited().orElseThrow().hypnogram().stages())
          .endsWith(Stage.R);
      assertThat(read.cycles().orElseThrow().hypnogram().stages()).endsWith(Stage.R, Stage.N2);
      assertThat(read.analyzedSeconds()).isEqualTo(240 - 20 - 30);
      assertThat(Artefact.of(read.night())).extracting(Artefact::span).contains(new Span(170, 190));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "format-1,summary bouts substages events cycles epochs",
    "format-1-edited,summary bouts substages events cycles epochs artefacts edits"
  })
  void aTableThatIsCutOrMissingIsRefused(String sample, String tables) throws IOException {
    StoredNight stored = StoredNight.in(copy(sample));
    Random random = new Random(1);
    try (Recording recording = scored()) {
      for (String table : tables.split(" ", -1)) {
        Path file = folder.resolve(table + ".csv");
        String whole = Files.readString(file);
        // Losing the last separator and line end alone loses nothing.
        for (int length = 0; length < whole.length() - 2; length++) {
          if (length == 0 || whole.charAt(length - 1) == '\n' || random.nextInt(20) == 0) {
            Files.writeString(file, whole.substring(0, length));
            assertThatThrownBy(() -> stored.result(recording), "%s cut at %d", table, length)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(table + ".csv");
          }
        }
        Files.delete(file);
        assertThatThrownBy(() -> stored.result(recording))
            .hasMessageContainingAll(table + ".csv", "missing");
        Files.writeString(file, whole.replace("\n", "\r\n"));
      }
      assertThat(stored.result(recording).bouts()).as("other line ends do no harm").hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-edited"})
  void aTableThatASpreadsheetSavedIsRefused(String sample) throws IOException {
    Path file = copy(sample).resolve("substages.csv");
    Files.writeString(file, Files.readString(file).replaceAll("(\\.\\d\\d)\\d+", "$1"));
    assertThatThrownBy(StoredNight.in(folder)::wholeTables).hasMessageContaining("substages.csv");
  }

  @Test
  void editsThatAreTheUsersOwnFileInTheFolderComeBack() throws IOException {
    Path edits =
        Files.writeString(folder.resolve("edits.csv"), "start_s;end_s;edit\n100;110;exclude\n");
    Settings settings = Settings.defaults().with("edits", edits.toString());
    try (Recording recording = scored()) {
      NightResult night =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
      ResultFolder.write(folder, recording, night, Figures.NONE, Progress.NONE);
      assertThat(StoredNight.in(folder).result(recording).corrections().edits().rows()).hasSize(1);
    }
  }

  @Test
  void recordingsAreFoundNearestFirstAndResultsBesideThem() throws IOException {
    Path lab = Files.createDirectories(folder.resolve("a/b/lab"));
    Path near =
        SmallNight.write(Files.createDirectories(lab.resolve("nights")).resolve("n.edf"), 1);
    Path far =
        SmallNight.write(Files.createDirectories(lab.resolve("raw/sub-2/eeg")).resolve("n.edf"), 2);
    Path out = lab.resolve("nights_remscope/n");
    try (Recording recording = Recordings.open(near)) {
      Settings settings = Settings.defaults();
      ResultFolder.write(
          out,
          recording,
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE),
          Figures.NONE,
          Progress.NONE);
    }
    assertThat(Nearby.recordings(StoredNight.in(out), List.of()).toList())
        .containsExactly(near, far);
    assertThat(Nearby.results(near).map(StoredNight::folder)).contains(out);
    assertThat(Nearby.results(far)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"original,true", "eeg,ROC", "rem,70.03-200.07"})
  void wholeTablesWithoutChecksumsPass(String key, String value) throws IOException {
    Settings settings = Settings.defaults().with(key, value);
    try (Recording recording = scored()) {
      NightResult night =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
      ResultFolder.write(folder, recording, night, Figures.NONE, Progress.NONE);
      Path run = folder.resolve("run.json");
      Files.writeString(run, Files.readString(run).replace("\"checks\"", "\"other\""));
      assertThat(StoredNight.in(folder).result(recording).tables()).isEqualTo(night.tables());
    }
  }
}
