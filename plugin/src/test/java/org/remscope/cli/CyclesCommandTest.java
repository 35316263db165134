package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Setting;
import org.remscope.export.RunRecord;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

class CyclesCommandTest {
  private static final String LONG_PERIOD = "W*4 N2*20 N3*60 N2*100 N3*80 R*20 W*10";

  @TempDir Path folder;

  private List<String> firstEpochs(String out) {
    return Calls.column(folder.resolve(out).resolve("cycles.csv"), "first_epoch");
  }

  @Test
  void theVignettesNightIsSplitWhereItSays() throws IOException {
    Path night = Prerequisites.shared("data/scoring/sleepcycles/sleepstages2.txt");
    Calls.run("cycles", night, "--out", folder.resolve("a"), "--no-plots");
    assertThat(Calls.column(folder.resolve("a/cycles.csv"), "split_suggestions"))
        .contains("182 424");
    Calls.run("cycles", night, "--out", folder.resolve("b"), "--no-plots", "--split", "first");
    assertThat(Files.readAllLines(folder.resolve("b/cycles.csv")).get(2)).startsWith("2,NREM,182,");
  }

  @Test
  void aTerminalIsAskedUntilTheAnswerIsGood() throws IOException {
    Path night = Calls.scoring(folder.resolve("long.txt"), LONG_PERIOD);
    Run run =
        Calls.typing("soon\n2\n185\n", "cycles", night, "--out", folder.resolve("a"), "--no-plots");
    assertThat(run.err())
        .contains("  N3 |", "^", "at epoch 185", "cannot be 'soon'", "--split 185");
    assertThat(firstEpochs("a")).containsExactly("5", "185", "265");
    assertThat(RunRecord.in(folder.resolve("a")).orElseThrow().settings().text(Setting.SPLIT))
        .isEqualTo("185");
  }

  @Test
  void withNobodyToAskItWarnsAndDoesNotSplit() throws IOException {
    Path night = Calls.scoring(folder.resolve("long.txt"), LONG_PERIOD);
    assertThat(Calls.run("cycles", night, "--out", folder.resolve("a"), "--no-plots").err())
        .contains("Warning: ", "--split");
    assertThat(firstEpochs("a")).containsExactly("5", "265");
  }

  @Test
  void aFolderGoesOnPastABadFileAndKeepsLikeNamesApart() throws IOException {
    Path study = Files.createDirectory(folder.resolve("study"));
    Calls.scoring(study.resolve("a.txt"), "W*1 N2*40 R*10");
    Calls.scoring(study.resolve("a.csv"), "W*2 N2*40 R*10");
    Files.writeString(study.resolve("b.txt"), "nothing of use\n");
    Calls.scoring(study.resolve("c.txt"), "W*40");
    Run run = Calls.run("cycles", study, "--out", folder.resolve("all"), "--no-plots");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).containsPattern("Error: .*b.txt");
    assertThat(firstEpochs("all/a_txt")).containsExactly("2", "42");
    assertThat(firstEpochs("all/a_csv")).containsExactly("3", "43");
    assertThat(firstEpochs("all/c")).isEmpty();
    assertThat(
            Calls.run(
                    "cycles",
                    study,
                    "--out",
                    folder.resolve("some"),
                    "--no-plots",
                    "--only",
                    "*.csv")
                .status())
        .isZero();
    assertThat(folder.resolve("some").toFile().list()).containsExactly("a");
  }

  @Test
  void unreadableCodesAreAWrongCall() throws IOException {
    Path night = Calls.scoring(folder.resolve("long.txt"), LONG_PERIOD);
    Run run = Calls.run("cycles", night, "--out", folder.resolve("a"), "--codes", "rem6");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--codes", "rem6", "rem5");
  }
}
