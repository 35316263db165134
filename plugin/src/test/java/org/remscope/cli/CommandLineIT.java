package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.export.Csv;
import org.remscope.harness.Fonts;
import org.remscope.harness.Installation;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/** The finished jar, as a process of its own. */
class CommandLineIT {
  @TempDir Path folder;

  private Run jar(String heap, String... arguments) {
    return Installation.in(folder).withJavaOptions("-Xmx" + heap).commandLine(arguments);
  }

  private Path tool(String name) {
    Path python = Path.of("/usr/bin/python3");
    Path tool = Prerequisites.shared("tools/" + name);
    Prerequisites.require(
        Files.isExecutable(python) && Run.of(python, "-c", "import mne").status() == 0,
        "MNE is not installed");
    return tool;
  }

  @Test
  void aFullNightRunsInASmallHeapAndAgreesWithMne() {
    Path night = folder.resolve("night.edf");
    assertThat(Run.of(tool("make-night"), night).status()).isZero();
    List<String> expected =
        Run.of(tool("baseline-mne"), night, folder.resolve("night.txt")).out().lines().toList();
    Run run = jar("128m", "analyze", "night.edf", "--no-plots");
    assertThat(run.status()).as(run.err()).isZero();
    Path bouts = folder.resolve("night_remscope/bouts.csv");
    assertThat(
            Csv.read(bouts).rows().stream()
                .map(
                    row ->
                        Stream.of(2, 3, 5, 6, 7, 8)
                            .map(i -> row.get(i).text().replace(".000000", ""))
                            .collect(Collectors.joining(" "))))
        .hasSize(6)
        .isEqualTo(expected);
    assertThat(jar("128m", "analyze", "night.edf", "--no-plots", "--original").status()).isZero();

    run =
        jar(
            "256m",
            "analyze",
            "night.edf",
            "--no-plots",
            "--eeg",
            "all",
            "--scoring",
            scoringWithFalseRem().toString());
    assertThat(run.status()).as(run.err()).isZero();
    List<Double> ratios = Calls.column(bouts, "sigma_ratio").stream().map(Double::valueOf).toList();
    assertThat(ratios.get(0)).isCloseTo(1, within(0.05));
    assertThat(ratios.subList(1, 7)).allMatch(ratio -> ratio < 0.5);
    assertThat(Set.copyOf(Calls.column(bouts.resolveSibling("eeg_power.csv"), "trace")))
        .hasSize(18);
  }

  private Path scoringWithFalseRem() {
    try {
      List<String> stages = new ArrayList<>(Files.readAllLines(folder.resolve("night.txt")));
      int first = Collections.indexOfSubList(stages, Collections.nCopies(12, "N2"));
      Collections.fill(stages.subList(first + 2, first + 10), "R");
      return Files.write(folder.resolve("false.csv"), stages);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theDemoNeedsNoInputUnderAnyJdk() {
    Fonts.require();
    for (Path jdk : Installation.jdks()) {
      Run run = Installation.in(folder).under(jdk).commandLine("demo", "--database");
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err()).contains("synthetic").doesNotContain("WARNING", "Warning", "SLF4J");
      assertThat(folder.resolve("demo_remscope/plots/bout-01.png")).isNotEmptyFile();
      assertThat(folder.resolve("demo_remscope/plots/bout-01.svg")).isNotEmptyFile();
      assertThat(folder.resolve("demo_remscope/events.sqlite")).isNotEmptyFile();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"C.UTF-8", "POSIX"})
  void namesMayHaveSpacesAccentsAndBracketsInAnyLocale(String locale) throws IOException {
    Calls.recording(folder.resolve("plain.edf"), "HEOG");
    // A script, since this test's own JVM may not be able to spell the names.
    Path script =
        Files.writeString(
            folder.resolve("run.sh"),
            """
            set -e
            mkdir 'Étude [1]' && cp plain.edf 'Étude [1]/nuit é (2).edf'
            yes R | head -10 > 'Étude [1]/nuit é (2).txt'
            "$1" -jar "$2" analyze 'Étude [1]/nuit é (2).edf' --no-plots --database --export-copy
            cat 'nuit é (2)_remscope/summary.csv'
            "$1" -jar "$2" analyze 'ü.edf' || echo status $?
            rm -r 'Étude [1]' 'nuit é (2)_remscope'
            """);
    ProcessBuilder shell =
        new ProcessBuilder(
            Prerequisites.program("sh").toString(),
            script.toString(),
            Installation.jdks().get(0).resolve("bin/java").toString(),
            Installation.jar().toString());
    shell.directory(folder.toFile()).environment().put("LC_ALL", locale);
    Run run = Run.of(shell);
    assertThat(run.out()).as(run.err()).contains("nuit é (2).edf,HEOG", "status 1");
    assertThat(run.err()).contains("ü.edf: there is no such file");
  }

  @Test
  void tooLittleMemoryIsExplained() {
    new EdfWriter(LocalDateTime.of(2020, 1, 2, 23, 0), "")
        .add(new EdfWriter.Signal("HEOG", "uV", 1000, 200, i -> i % 100))
        .write(folder.resolve("long.edf"), 4000, Progress.NONE);
    Run run = jar("24m", "analyze", "long.edf", "--rem", "0-4000");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("memory", "-Xmx").doesNotContain("\tat ");
  }
}
