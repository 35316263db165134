package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.AtomicFile;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.edf.EdfWriter;
import org.remscope.export.Csv;
import org.remscope.export.Figures;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.testing.SmallNight;

class BatchTest {
  @TempDir Path root;
  private Path in;
  private Path out;
  private Path first;
  private Path second;

  @BeforeEach
  void writeTwoNights() {
    in = root.resolve("in");
    out = root.resolve("out");
    first = SmallNight.write(in.resolve("n1.edf"), 1);
    second = SmallNight.write(in.resolve("n2.edf"), 2);
  }

  private Batch batch() {
    return Batch.of(in, out, Settings.defaults());
  }

  private static Batch.Outcome run(Batch batch) {
    return batch.run((recording, night) -> Figures.NONE, study -> Figures.NONE, BatchListener.NONE);
  }

  private Batch.Outcome runManifest(String text) throws IOException {
    return run(Batch.of(Files.writeString(in.resolve("m.csv"), text), out, Settings.defaults()));
  }

  private Study collect() {
    return StudyFolder.collect(out, study -> Figures.NONE, Progress.NONE).study();
  }

  private List<String> column(String table, String column) {
    return Csv.read(out.resolve(table + ".csv")).column(column).stream()
        .map(Table.Cell::text)
        .toList();
  }

  @Test
  void findsRecordingsBelowTheFolderButNoHypnogramsOrEarlierExports() throws IOException {
    out = in.resolve("results");
    SmallNight.write(in.resolve("site/N1.EDF"), 3);
    Files.writeString(in.resolve("._n1.edf"), "attributes");
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "")
        .annotate(List.of(new Annotation(0, 30, "Sleep stage W")))
        .write(in.resolve("n9-Hypnogram.edf"), 1, Progress.NONE);
    Batch batch = Batch.of(in, out, Settings.defaults().with(Setting.EXPORT_COPY, true));
    assertThat(run(batch).analyzed()).isEqualTo(3);
    Batch.Outcome again = run(batch());
    assertThat(again.study().failures()).isEmpty();
    assertThat(column("study_summary", "recording")).containsExactly("N1.EDF", "n1.edf", "n2.edf");
    assertThat(column("study_summary", "pct_1")).doesNotHaveDuplicates();
  }

  @Test
  void onlyWhatChangedIsAnalyzedAgain() throws IOException {
    assertThat(run(batch()).analyzed()).isEqualTo(2);
    assertThat(run(batch()).skipped()).isEqualTo(2);

    // An edit that keeps both the size and the time.
    Path scoring = SmallNight.scoringOf(first);
    FileTime time = Files.getLastModifiedTime(scoring);
    Files.setLastModifiedTime(
        Files.writeString(scoring, Files.readString(scoring).replaceFirst("N2", "N3")), time);
    assertThat(run(batch()).analyzed()).isEqualTo(1);
    assertThat(column("study_summary", "n3_min")).containsExactly("0.5000", "0.0000");

    Files.delete(out.resolve("n1/events.csv"));
    assertThat(run(batch()).analyzed()).isEqualTo(1);
    Files.writeString(out.resolve("n2/bouts.csv"), "bout;cycle\n1;1\n");
    assertThat(run(batch()).analyzed()).isEqualTo(1);
    assertThat(run(Batch.of(in, out, Settings.defaults().with(Setting.BRIDGE, "30"))).analyzed())
        .isEqualTo(2);
    assertThat(column("study_summary", "bouts")).containsExactly("2", "2");
  }

  @Test
  void aNewGroupNeedsNoNewAnalysis() throws IOException {
    runManifest("recording,group\nn1.edf,a\nn2.edf,b\n");
    Batch.Outcome again = runManifest("recording,group\nn2.edf,-1\nn1.edf,a\n");
    assertThat(again.skipped()).isEqualTo(2);
    assertThat(collect().groups()).containsExactly("a", "-1");
    assertThat(Files.readString(out.resolve("study_cycles.csv")))
        .contains("n2.edf,'-1,1,NREM,3,32,");
  }

  @Test
  void aNightThatNowFailsLeavesTheTablesAndReturnsWhenMended() throws IOException {
    run(batch());
    Path away = Files.move(SmallNight.scoringOf(second), root.resolve("away"));
    assertThat(run(batch()).study().failures())
        .singleElement()
        .extracting(Study.Failure::error)
        .asString()
        .contains("manifest");
    collect();
    assertThat(column("study_bouts", "recording")).containsOnly("n1.edf");
    assertThat(column("failures", "recording")).containsExactly("n2.edf");

    Files.move(away, SmallNight.scoringOf(second));
    assertThat(run(batch()).skipped()).isEqualTo(2);
    assertThat(column("failures", "recording")).isEmpty();
  }

  @Test
  void aNightThatHasLeftTheStudyIsLeftOutWithAWarning() throws IOException {
    run(batch());
    Files.delete(second);
    assertThat(run(batch()).study().warnings()).singleElement().asString().contains("left out: n2");
    assertThat(collect().nights()).extracting(StudyNight::name).containsExactly("n1.edf");
    assertThat(out.resolve("n2/summary.csv")).exists();
  }

  @Test
  void onlyAddsToTheNightsThatAreDone() throws IOException {
    Files.writeString(in.resolve("junk.edf"), "junk");
    assertThat(run(batch().only("[jn][u1]*")).study().failures()).hasSize(1);
    Study study = run(batch().only("n2.*")).study();
    assertThat(study.nights()).hasSize(2);
    assertThat(study.failures()).isEmpty();
    assertThat(study.warnings()).singleElement().asString().contains("--only", "n1.edf");
    assertThatThrownBy(() -> batch().only("x*"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x*");
  }

  @Test
  void aStoppedBatchListsWhatIsMissingAndGoesOn() {
    AtomicBoolean stopped = new AtomicBoolean();
    BatchListener stopAfterOne =
        new BatchListener() {
          @Override
          public void report(double fraction, String status) {
            if (stopped.get()) {
              throw new CancellationException();
            }
          }

          @Override
          public void finished(String name, Optional<String> error, String status) {
            stopped.set(true);
          }
        };
    assertThatThrownBy(
            () ->
                batch()
                    .withJobs(1)
                    .run((recording, night) -> Figures.NONE, study -> Figures.NONE, stopAfterOne))
        .isInstanceOf(CancellationException.class);
    assertThat(collect().failures())
        .containsExactly(new Study.Failure("n2.edf", NightJob.NOT_FINISHED));
    assertThat(run(batch()))
        .extracting(Batch.Outcome::analyzed, Batch.Outcome::skipped)
        .containsExactly(1, 1);
  }

  @Test
  void aNightWhoseJobNeverRanDoesNotCountWithItsOldResults() {
    run(batch());
    SmallNight.write(second, 9);
    assertThat(batch().prepare(warning -> {})).containsExactly(2);
    assertThat(collect().failures()).extracting(Study.Failure::recording).containsExactly("n2.edf");
    assertThat(batch().runNight(2, (recording, night) -> Figures.NONE, BatchListener.NONE))
        .isEmpty();
    assertThat(collect().nights()).hasSize(2);
  }

  @Test
  void aNightThatRunsOutOfMemoryIsTriedAgainAloneAndAFaultStopsNoOther() {
    AtomicBoolean tried = new AtomicBoolean();
    BiFunction<Recording, NightResult, Figures> drawing =
        (recording, night) -> {
          if (night.name().equals("n2")) {
            throw new IllegalStateException("a fault");
          }
          if (!tried.getAndSet(true)) {
            throw new OutOfMemoryError();
          }
          return Figures.NONE;
        };
    Study study = batch().withJobs(2).run(drawing, all -> Figures.NONE, BatchListener.NONE).study();
    assertThat(study.nights()).extracting(StudyNight::name).containsExactly("n1.edf");
    assertThat(study.failures().get(0).error()).contains("n2.edf", "a fault");
  }

  @Test
  void aFolderThatCannotBeWrittenFailsOnlyItsNight() {
    AtomicFile.writeText(out.resolve("n1"), "in the way");
    Study study = run(batch()).study();
    assertThat(study.nights()).hasSize(1);
    assertThat(study.failures().get(0).error()).contains("cannot be written");
  }

  @Test
  void aManifestIsNeverReplacedByAResult() throws IOException {
    Path manifest = Files.writeString(in.resolve("failures.csv"), "recording\nn1.edf\n");
    assertThatThrownBy(() -> Batch.of(manifest, in, Settings.defaults()))
        .hasMessageContaining("this is an input");
  }
}
