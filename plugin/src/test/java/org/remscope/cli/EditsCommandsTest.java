package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

class EditsCommandsTest {
  @TempDir Path folder;
  private Path study;
  private Path out;
  private Path night;

  @BeforeEach
  void makeANight() throws IOException {
    study = Files.createDirectory(folder.resolve("study"));
    out = folder.resolve("out");
    night = Calls.recording(study.resolve("a.edf"), "EOG");
    Calls.scoring(study.resolve("a.txt"), "N2*2 R*8");
  }

  private static Path edits(Path file, String rows) throws IOException {
    return Files.writeString(file, "start_s,end_s,edit,comment\n" + rows + "\n");
  }

  private Run call(Object... arguments) {
    return Calls.run(
        Stream.concat(Stream.of(arguments), Stream.of("--out", out, "--no-plots")).toArray());
  }

  private Run done(Object... arguments) {
    Run run = call(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private List<Double> excluded(String table) {
    return Calls.column(out.resolve(table), "excluded_s").stream().map(Double::valueOf).toList();
  }

  @Test
  void theFileBesideIsAppliedAndNamedUnlessNoneIsAskedFor() throws IOException {
    edits(study.resolve("a_edits.csv"), "100,120,exclude\n270,300,W");
    Run run = done("analyze", night);
    assertThat(run.err()).contains("Edits: 2 from a_edits.csv");
    assertThat(run.out()).contains("left out s", " 20.0");
    assertThat(Calls.column(out.resolve("summary.csv"), "rescored_epochs")).containsExactly("1");
    assertThat(Calls.column(out.resolve("summary.csv"), "analyzed_s"))
        .containsExactly("190.000000");
    assertThat(out.resolve("edits.csv")).exists();
    assertThat(done("analyze", night, "--edits", "none").out()).doesNotContain("left out", "clean");
    assertThat(out.resolve("edits.csv")).doesNotExist();
  }

  @Test
  void artefactsAndTheirCostArePrinted() {
    assertThat(done("analyze", night, "--artefact-large", "30").out())
        .contains("artefact s", "clean phasic %")
        .doesNotContain("left out s");
  }

  @Test
  void keepOverrulesTheScoringsEventsButNotASpan() throws IOException {
    Files.writeString(
        study.resolve("a.txt"), "onset,duration,label\n0,60,N2\n60,240,R\n100,20,EEG Arousal\n");
    done("analyze", night, "--exclude-annotations", "arousal", "--offset", "-10");
    assertThat(Calls.column(out.resolve("artefacts.csv"), "start_s")).containsExactly("90.000000");
    edits(study.resolve("a_edits.csv"), "115,210,keep");
    done("analyze", night, "--exclude-annotations", "arousal", "--exclude", "200-207");
    assertThat(excluded("summary.csv")).containsExactly(15.0 + 7);
  }

  @Test
  void aResultsCopyThatIsGivenAsTheEditsOutlivesEveryLaterRun() throws IOException {
    Path first = edits(folder.resolve("first.csv"), "100,120,exclude");
    done("analyze", night, "--edits", first);
    Path copy = edits(out.resolve("edits.csv"), "100, 130, Exclude, by hand");
    String typed = Files.readString(copy);
    for (int run = 0; run < 2; run++) {
      done("analyze", night, "--edits", copy);
      assertThat(excluded("summary.csv")).containsExactly(30.0);
    }
    done("analyze", night);
    assertThat(call("analyze", night, "--edits", first).err())
        .contains("edits.csv: this file is yours");
    assertThat(copy).hasContent(typed);
  }

  @Test
  void wrongCallsAreRefusedBeforeAnyWork() throws IOException {
    for (String option : List.of("--exclude=auto", "--exclude-annotations=x", "--edits=x.csv")) {
      for (Run run :
          List.of(
              call("analyze", "absent.edf", "--original", option),
              call("batch", study, "--original", option))) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--original");
      }
    }
    Path file = edits(folder.resolve("e.csv"), "100,120,exclude");
    Run run = call("batch", study, "--edits", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("one file for a whole batch");
    assertThat(call("analyze", night, "--scoring", file).err()).contains("is no scoring");
    assertThat(out).doesNotExist();
  }

  @Test
  void theSplitQuestionSeesTheRescoredNight() throws IOException {
    Calls.scoring(study.resolve("a.txt"), "W*4 N2*20 N3*60 N2*100 N3*80 R*20 W*10");
    edits(study.resolve("a_edits.csv"), "5520,5700,N2");
    assertThat(
            Calls.typing(
                    "first\n",
                    "analyze",
                    night,
                    "--rem",
                    "0-300",
                    "--scoring",
                    study.resolve("a.txt"),
                    "--out",
                    out,
                    "--no-plots")
                .err())
        .contains("(^) at epoch 191");
  }

  @Test
  void cyclesSaysThatItLeavesStageEditsAside() throws IOException {
    edits(study.resolve("a_edits.csv"), "100,120,exclude");
    assertThat(done("cycles", study).err()).doesNotContain("a_edits.csv");
    edits(study.resolve("a_edits.csv"), "270,300,W");
    assertThat(done("cycles", study).err()).contains("a_edits.csv rescores epochs");
    assertThat(Calls.column(out.resolve("a/summary.csv"), "rem_min")).containsExactly("4.0000");
  }

  @Test
  void aBatchFollowsEditsThatComeChangeAndGo() throws IOException {
    Calls.recording(study.resolve("b.edf"), "EOG");
    Calls.scoring(study.resolve("b.txt"), "N2*3 R*7");
    done("batch", study);
    for (int end : new int[] {120, 130}) {
      edits(study.resolve("b_edits.csv"), "100," + end + ",exclude");
      assertThat(done("batch", study).err())
          .contains("1 analyzed, 1 skipped")
          .doesNotContain("different settings");
      assertThat(excluded("study_summary.csv")).containsExactly(0.0, end - 100.0);
    }
    assertThat(done("batch", study, "--prepare").out()).isBlank();
    Files.delete(study.resolve("b_edits.csv"));
    assertThat(done("batch", study, "--prepare").out().strip()).isEqualTo("2");
    done("batch", study, "--night", 2);
    assertThat(Calls.run("collect", out, "--no-plots").status()).isZero();
    assertThat(excluded("study_summary.csv")).containsExactly(0.0, 0.0);
  }

  @Test
  void aManifestNamesEachNightsEditsAndMayMove() throws IOException {
    edits(study.resolve("a_edits.csv"), "100,120,exclude");
    edits(study.resolve("second.csv"), "100,105,exclude");
    Files.writeString(
        study.resolve("nights.csv"),
        "recording,edits\na.edf,\na.edf,None\na.edf,second.csv\na.edf,absent.csv\n");
    assertThat(call("batch", study.resolve("nights.csv")).status()).isEqualTo(1);
    assertThat(excluded("study_summary.csv")).containsExactly(20.0, 0.0, 5.0);
    assertThat(out.resolve("failures.csv")).content().contains("absent.csv");
    Path moved = Files.move(study, folder.resolve("moved"));
    assertThat(call("batch", moved.resolve("nights.csv")).err()).contains("0 analyzed, 3 skipped");
  }

  @Test
  void collectJoinsOldAndNewFoldersAndNoticesMixedAuto() throws IOException {
    Path old = Files.createDirectories(out.resolve("old"));
    try (Stream<Path> files =
        Files.list(Prerequisites.project("engine/src/test/resources/stored/format-1"))) {
      for (Path file : files.toList()) {
        Files.copy(file, old.resolve(file.getFileName()));
      }
    }
    for (String exclude : List.of("100-120", "auto,100-120")) {
      Calls.run("analyze", night, "--exclude", exclude, "--out", out.resolve("new"), "--no-plots");
      Run run = Calls.run("collect", out, "--no-plots");
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err().contains("--exclude is"))
          .as(run.err())
          .isEqualTo(exclude.contains("auto"));
      assertThat(Calls.column(out.resolve("study_summary.csv"), "excluded_s"))
          .containsExactly("20.000000", "");
    }
  }
}
