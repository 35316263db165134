package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.testing.Run;

/** The menu's main job in the hosts that labs have, against the command line on today's Java. */
class OldHostsIT {
  private static final String SUB_STAGES =
      "slow=sem AND NOT rem; never=sem AND NOT sem; rapid=SELECT * FROM events WHERE band = 'rem'";

  @TempDir static Path folder;

  @BeforeAll
  static void runTheCommandLine() throws IOException {
    TestNight.write(folder, "night", 1);
    Run run =
        Installation.in(folder)
            .commandLine(
                "analyze", "night.edf", "--eeg", "C3", "--substage", SUB_STAGES, "--out", "cli");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("cli/bouts.csv"))
        .content()
        .contains("pct_slow", "pct_never", "pct_rapid");
  }

  @Test
  void oldImageJOnJava8() throws IOException {
    Run run = mainJob(Installation.in(folder).underJava8().inOldImageJ(), "old", "");
    assertThat(run.out()).contains("ImageJ 1.53t on Java 1.8");
  }

  @Test
  void aMacroInOldImageJFindsTheTableOfAnAnalysisByHand() throws IOException {
    try (RunningImageJ imagej = Installation.in(folder).inOldImageJ().start()) {
      imagej.macro(
          "run('Open EDF Recording...', 'open=night.edf'); run('Detect Sleep Cycles...', 'split=none');");
      new User(imagej).choose("Analyze REM Microstructure...").confirm().awaitIdle();
      assertThat(imagej.titles()).doesNotContain("REM bouts");
      String count = "print('rows ' + Table.size('REM bouts'));";
      int bouts = Files.readAllLines(folder.resolve("cli/bouts.csv")).size() - 1;
      assertThat(
              imagej
                  .macro(count + "run('Analyze REM Microstructure...', 'rem=8520-8880');" + count)
                  .log())
          .containsSubsequence("rows " + bouts, "rows 1");
    }
  }

  @Test
  void newImageJOnJava8() throws IOException {
    Run run = mainJob(Installation.in(folder).underJava8(), "new", "");
    assertThat(run.out()).contains("ImageJ 1.54p on Java 1.8");
  }

  @Test
  void besideTheOldSqliteOfFiji() throws IOException {
    Run run =
        mainJob(
            Installation.in(folder).underJava8().besideOldSqlite(),
            "fiji",
            "run('Analyze REM Microstructure...', 'substage=[big=length(zeroblob(900000000)) > 0]');");
    assertThat(run.out()).contains("too big");
    // A database's header names the SQLite that wrote it.
    byte[] database = Files.readAllBytes(folder.resolve("fiji/events.sqlite"));
    assertThat(ByteBuffer.wrap(database).getInt(96)).isEqualTo(3_028_000);
  }

  private static Run mainJob(Installation imagej, String out, String more) throws IOException {
    Run run =
        imagej.batch(
            """
            print("ImageJ " + getVersion() + " on Java " + getInfo("java.version"));
            run("Open EDF Recording...", "open=night.edf");
            run("Load Sleep Scoring...", "open=night.txt");
            run("Detect Sleep Cycles...");
            run("Analyze REM Microstructure...", "eeg=C3 substage=[%1$s]");
            run("Plot Descriptors...", "bout=1");
            run("Spectrogram...", "channel=C3");
            run("Export EDF+ Annotations...", "save=%2$s.edf");
            run("Save Results...", "folder=%2$s");
            Table.save("%2$s.csv", "REM bouts");
            """
                    .formatted(SUB_STAGES, out)
                + more);
    assertThat(run.out() + run.err())
        .contains("saved the results")
        .doesNotContain("Exception", "\tat ");
    TestNight.assertSameResults(folder.resolve(out), folder.resolve("cli"));
    assertThat(folder.resolve(out + ".edf"))
        .hasSameBinaryContentAs(folder.resolve("cli/annotations.edf"));
    // ImageJ writes an empty cell as "".
    assertThat(Files.readString(folder.resolve(out + ".csv")).replace("\"", "").lines())
        .isEqualTo(Files.readAllLines(folder.resolve("cli/bouts.csv")));
    return run;
  }
}
