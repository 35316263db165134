package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.harness.Installation;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;
import org.remscope.testing.SmallNight;

/** Whole studies through the finished jar. */
class StudyIT {
  private static final List<String> TABLES =
      List.of(
          "study_summary.csv",
          "study_bouts.csv",
          "study_cycles.csv",
          "study_by_substage.csv",
          "study_comparisons.csv",
          "failures.csv");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final Path JAR = Installation.jar();

  @TempDir static Path root;
  private static Path manifest;
  private static Path unbroken;
  private static Run first;

  @BeforeAll
  static void runTheStudy() throws IOException {
    List<String> names =
        List.of("=1+1.edf", "<b>x.edf", "site a/night.edf", "site b/night.edf", "it's {1}.edf");
    StringBuilder text = new StringBuilder("recording,group,subject\nbroken.edf,controls,c\n");
    for (int i = 0; i < names.size(); i++) {
      SmallNight.write(root.resolve("my study").resolve(names.get(i)), i);
      text.append(names.get(i)).append(i < 2 ? ",controls,c\n" : ",<i>patients,\n");
    }
    Files.writeString(root.resolve("my study/broken.edf"), "0       cut off");
    manifest = Files.writeString(root.resolve("my study/nights.csv"), text);
    unbroken = root.resolve("unbroken");
    first = remscope("batch", manifest, "--out", unbroken);
  }

  private static ProcessBuilder call(Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(Stream.of(JAVA, "-Xmx256m", "-jar", JAR), Stream.of(arguments))
            .map(Object::toString)
            .toList());
  }

  private static Run remscope(Object... arguments) {
    return Run.of(call(arguments));
  }

  private static void assertSameTables(Path out) {
    for (String table : TABLES) {
      assertThat(out.resolve(table))
          .hasSameTextualContentAs(unbroken.resolve(table), StandardCharsets.UTF_8);
    }
  }

  @Test
  void finishesListsTheFailureAndShowsNamesAsText() throws IOException {
    assertThat(first.status()).as(first.err()).isEqualTo(1);
    assertThat(first.err())
        .contains("For 5 of 5: EOG: HEOG", "5 analyzed", "1 failed")
        .doesNotContain("\tat ");
    assertThat(unbroken.resolve("study_comparisons.csv"))
        .content()
        .contains("pct_1,groups,<i>patients,controls,3,1,");
    assertThat(Files.readAllLines(unbroken.resolve("failures.csv")))
        .satisfiesExactly(
            header -> assertThat(header).isEqualTo("recording,error"),
            row -> assertThat(row).startsWith("broken.edf,"));
    assertThat(Files.readAllLines(unbroken.resolve("study_summary.csv")))
        .map(row -> row.substring(0, row.indexOf(',')))
        .containsExactly(
            "recording",
            "<b>x.edf",
            "'=1+1.edf",
            "it's {1}.edf",
            "site a/night.edf",
            "site b/night.edf");
    assertThat(Files.readString(unbroken.resolve("report.html")))
        .contains("&lt;b&gt;x.edf", "&lt;i&gt;patients", "=1+1.edf", "broken.edf")
        .doesNotContain("<b>x", "<i>patients");
    assertThat(unbroken.resolve("site a_night/report.html")).exists();
  }

  @Test
  void killedAndStartedAgainItGivesTheSameTables() throws IOException, InterruptedException {
    Path out = root.resolve("killed");
    Process process =
        call("batch", manifest, "--out", out, "--jobs", 1).redirectErrorStream(true).start();
    try (BufferedReader said = process.inputReader(StandardCharsets.UTF_8)) {
      assertThat(said.lines().anyMatch(line -> line.startsWith("Analyzed"))).isTrue();
      process.destroyForcibly().waitFor();
    } finally {
      process.destroyForcibly();
    }
    assertThat(out.resolve("study_summary.csv")).doesNotExist();

    assertThat(remscope("batch", manifest, "--out", out).err())
        .containsPattern("[1-4] skipped as unchanged");
    assertSameTables(out);
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files).noneMatch(file -> AtomicFile.isLeftover(FileNames.name(file)));
    }
    Files.delete(out.resolve("study_bouts.csv"));
    assertThat(remscope("collect", out).status()).isZero();
    assertSameTables(out);
  }

  @Test
  void theSnakemakeWorkflowGivesTheSameTables() {
    Path out = root.resolve("by snakemake");
    ProcessBuilder snakemake =
        new ProcessBuilder(
                Prerequisites.program("snakemake").toString(),
                "--snakefile",
                Prerequisites.project("resources/snakemake/Snakefile").toString(),
                "--cores",
                "2",
                "--config",
                "java=" + JAVA,
                "jar=" + JAR,
                "study=" + manifest,
                "out=" + out,
                "options=--no-plots")
            .directory(root.toFile());
    snakemake.environment().put("XDG_CACHE_HOME", root.resolve("cache").toString());
    Run run = Run.of(snakemake);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err().lines().filter(line -> line.endsWith("rule night:"))).hasSize(6);
    assertSameTables(out);

    Run again = Run.of(snakemake);
    assertThat(again.err().lines().filter(line -> line.endsWith("rule night:")))
        .as("only the broken night")
        .hasSize(1);
    assertSameTables(out);
  }

  @Test
  void theWorkflowKeepsTheQuotesThatSnakemake8CutsOff() throws IOException {
    // Gives Debian's Snakemake 7 the behaviour of 8 and 9, and changes nothing in those.
    Path standIn =
        Files.writeString(
            root.resolve("Snakefile8"),
            """
            import types
            config.update({key: str(value).strip("'" + '"') for key, value in config.items()})
            if not hasattr(workflow, "config_settings"):
                workflow.config_settings = types.SimpleNamespace(config_args=workflow.config_args)
                workflow.config_args = None
            include: "%s"
            """
                .formatted(Prerequisites.project("resources/snakemake/Snakefile")));
    ProcessBuilder snakemake =
        new ProcessBuilder(
                Prerequisites.program("snakemake").toString(),
                "collect",
                "--snakefile",
                standIn.toString(),
                "--cores",
                "1",
                "--config",
                "java=" + JAVA,
                "jar=" + JAR,
                "study=my study/site a",
                "out=007",
                "options=--no-plots --substage \"rapid=SELECT * FROM events WHERE band = 'rem'\"")
            .directory(root.toFile());
    snakemake.environment().put("XDG_CACHE_HOME", root.resolve("cache").toString());
    Run run = Run.of(snakemake);
    assertThat(run.status()).as(run.err() + run.out()).isZero();
    assertThat(root.resolve("007/night/bouts.csv")).content().contains("pct_rapid");
  }

  @Test
  void aWrongCallIsToldFromABadInput() {
    assertThat(remscope("batch", manifest, "--jobs", "0").status()).isEqualTo(2);
    assertThat(remscope("batch", manifest, "--only", "[").status()).isEqualTo(2);
    Run missing = remscope("collect", root.resolve("nowhere"));
    assertThat(missing.status()).isEqualTo(1);
    assertThat(missing.err()).contains("nowhere").doesNotContain("\tat ");
  }
}
