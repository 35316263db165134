package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.store.StoredNight;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.testing.SmallNight;

/** A night that was corrected and saved by hand, and the batches after it. */
class CorrectedNightTest {
  @TempDir Path in;
  @TempDir Path out;
  private Path file;

  @BeforeEach
  void correct() {
    file = SmallNight.write(in.resolve("n.edf"), 1);
    SmallNight.write(in.resolve("other.edf"), 2);
    batch(Settings.defaults());
    save(UnaryOperator.identity());
  }

  private void save(UnaryOperator<Settings> change) {
    Path folder = out.resolve("n");
    try (Recording recording = Recordings.open(file)) {
      NightResult stored = StoredNight.in(folder).result(recording);
      Edits edits =
          new Edits(
              List.of(new Edit(new Span(1000, 1010), Edit.Kind.EXCLUDE, "")), Optional.empty());
      NightResult night =
          Analysis.night(
              recording,
              new Corrections(edits, stored.corrections().unedited()),
              change.apply(stored.settings()),
              Progress.NONE);
      StudyFolder.saveNight(
          folder,
          night,
          () -> ResultFolder.write(folder, recording, night, Figures.NONE, Progress.NONE));
    }
  }

  private Batch.Outcome batch(Settings settings) {
    return Batch.of(in, out, settings)
        .run((recording, night) -> Figures.NONE, study -> Figures.NONE, BatchListener.NONE);
  }

  private static void assertBatch(Batch.Outcome outcome, int analyzed, double excludedSeconds) {
    assertThat(outcome.study().failures()).isEmpty();
    assertThat(outcome.analyzed()).isEqualTo(analyzed);
    assertThat(outcome.study().nights().get(0).figure("excluded_s")).hasValue(excludedSeconds);
  }

  private void fileEdits(String rows) throws IOException {
    Files.writeString(EditsFile.beside(file), "start_s,end_s,edit\n" + rows);
  }

  @Test
  void itIsNeitherUndoneNorRepeated() throws IOException {
    assertBatch(batch(Settings.defaults()), 0, 10);
    fileEdits("1000,1010,exclude\n");
    assertBatch(batch(Settings.defaults()), 0, 10);
    fileEdits("1000,1010,exclude\n1020,1025,exclude\n");
    assertBatch(batch(Settings.defaults()), 1, 15);
  }

  @Test
  void otherSettingsKeepTheEdits() {
    Settings paper = Settings.defaults().with("method", "paper");
    assertBatch(batch(paper), 2, 10);
    assertBatch(batch(paper), 0, 10);
    assertBatch(batch(Settings.defaults()), 2, 10);
  }

  @Test
  void aNightThatWasSavedWithOtherSettingsStaysAndIsPointedOut() {
    save(settings -> settings.with("method", "paper"));
    Batch.Outcome outcome = batch(Settings.defaults());
    assertBatch(outcome, 0, 10);
    assertThat(outcome.study().warnings()).anyMatch(text -> text.contains("different settings"));
  }

  @Test
  void editsThatContradictStopThatNightAndLoseNothing() throws IOException {
    fileEdits("1020,1025,exclude\n");
    assertThat(batch(Settings.defaults()).study().failures())
        .singleElement()
        .extracting(Study.Failure::error)
        .asString()
        .contains("saved from the viewer", "n_edits.csv");
    assertThat(out.resolve("n/edits.csv")).content().contains("1000,1010");
    Files.delete(out.resolve("n/edits.csv"));
    assertBatch(batch(Settings.defaults()), 1, 5);
  }

  @Test
  void editsThatAreFiledCanBeTakenBackThere() throws IOException {
    fileEdits("1000,1010,exclude\n");
    save(UnaryOperator.identity());
    assertBatch(batch(Settings.defaults()), 0, 10);
    Files.delete(EditsFile.beside(file));
    assertBatch(batch(Settings.defaults()), 1, 0);
  }
}
