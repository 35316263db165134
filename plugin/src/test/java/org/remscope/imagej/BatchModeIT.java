package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.export.Csv;
import org.remscope.harness.Fonts;
import org.remscope.harness.Installation;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/** Macros in ImageJ as a script starts it, with -batch, against the command line. */
class BatchModeIT {
  private static final String ODD = "nuit d'été [1]";

  @TempDir Path folder;

  @Test
  void runningOutOfMemorySaysHowToGetMore() {
    // One bout of eight million samples, which alone take 64 MB.
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "synthetic")
        .add(new EdfWriter.Signal("EOG", "uV", 1000, 500, i -> i % 400))
        .write(folder.resolve("big.edf"), 8000, Progress.NONE);
    Run run =
        Installation.in(folder)
            .withJavaOptions("-Xmx48m")
            .batch(
                """
        run("Open EDF Recording...", "open=big.edf");
        run("Analyze REM Microstructure...", "rem=0-8000");
        print("went on");
        """);
    assertThat(run.out())
        .contains("Edit > Options > Memory & Threads")
        .doesNotContain("went on", "\tat ");
  }

  static List<Path> jdks() {
    return Installation.jdks();
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void macrosGiveWhatTheCommandLineGives(Path jdk) throws IOException {
    TestNight.write(folder, "night", 1);
    TestNight.write(folder.resolve(ODD), "Müller [2] b", 2);
    Installation imagej = Installation.in(folder).under(jdk);
    Run run =
        imagej.batch(
            """
        run("Open EDF Recording...", "open=[night.edf]");
        run("Load Sleep Scoring...", "open=[night.txt]");
        run("Analyze REM Microstructure...", "method=package");
        run("Export EDF+ Annotations...", "save=[night-annotations.edf]");
        run("Save Results...", "folder=[results]");
        Table.save("table.csv", "REM bouts");

        run("Open EDF Recording...", "open=[ODD/Müller [2] b.edf]");
        run("Analyze REM Microstructure...", "method=paper min_rem=4 rem_band=1-4 split=first eeg=C3"
            + " substage=[rêve=rem AND NOT alpha] layers=substages,custom");
        run("Save Results...", "folder=[ODD/résultats] no_plots export_copy");
        run("Export EDF+ Annotations...", "save=[ODD/copy.edf] export_copy");

        run("Open EDF Recording...", "open=missing.edf");
        print("went on");
        """
                .replace("ODD", ODD));
    assertThat(run.out())
        .contains("ROC minus LOC", "missing.edf: there is no such file")
        .doesNotContain("went on", "Exception");
    assertThat(run.err()).doesNotContain("Exception");

    assertThat(
            imagej
                .commandLine("analyze", "night.edf", "--scoring", "night.txt", "--out", "cli")
                .status())
        .isZero();
    TestNight.assertSameResults(folder.resolve("results"), folder.resolve("cli"));
    assertThat(folder.resolve("night-annotations.edf"))
        .hasSameBinaryContentAs(folder.resolve("cli/annotations.edf"));
    // ImageJ writes an empty cell as "".
    assertThat(Files.readString(folder.resolve("table.csv")).replace("\"", "").lines())
        .hasSize(3)
        .isEqualTo(Files.readAllLines(folder.resolve("cli/bouts.csv")));

    String settings =
        "--method paper --min-rem 4 --rem-band 1-4 --split first --eeg C3 --layers substages,custom --no-plots --export-copy";
    List<String> call =
        new ArrayList<>(List.of("analyze", ODD + "/Müller [2] b.edf", "--out", "cli2"));
    call.addAll(List.of(settings.split(" ")));
    call.addAll(List.of("--substage", "rêve=rem AND NOT alpha"));
    assertThat(imagej.commandLine(call.toArray(String[]::new)).status()).isZero();
    TestNight.assertSameResults(folder.resolve(ODD + "/résultats"), folder.resolve("cli2"));
    assertThat(folder.resolve(ODD + "/copy.edf"))
        .hasSameBinaryContentAs(folder.resolve("cli2/annotated.edf"));
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void callWorksWithoutADisplay(Path jdk) throws IOException {
    Fonts.require();
    TestNight.write(folder.resolve("study"), "a", 1);
    TestNight.write(folder.resolve("study"), "b", 2);
    Installation imagej = Installation.in(folder).under(jdk);
    String example =
        Files.readString(Prerequisites.project("resources/macros/headless.ijm"))
            .replace("getArgument()", "\"study/a.edf\"");
    Run run =
        imagej.headless(
            """
        call("org.remscope.imagej.Headless.batch", "input=study output=out no_plots jobs=1");
        call("org.remscope.imagej.Headless.cycles", "open=study/a.txt folder=cycles split=first");
        """
                + example
                + """
        call("org.remscope.imagej.Headless.analyze", "open=study/a.edf metod=paper");
        print("went on");
        """);
    assertThat(run.out())
        .contains("pct_phasic", "'metod' is no key")
        .doesNotContain("went on", "Exception");
    assertThat(imagej.commandLine("batch", "study", "--out", "cli", "--no-plots").status())
        .isZero();
    TestNight.assertSameResults(folder.resolve("out"), folder.resolve("cli"));
    TestNight.assertSameResults(folder.resolve("study/a_remscope"), folder.resolve("cli/a"));
    assertThat(Csv.read(folder.resolve("cycles/cycles.csv")).column("first_epoch").get(1).text())
        .isEqualTo(Integer.toString(TestNight.SPLIT_EPOCH));
  }
}
