package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.export.Csv;
import org.remscope.harness.Installation;
import org.remscope.internal.step.Row;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/** Follows docs/worked-study.md with the finished jar, and holds the page to what comes out. */
class WorkedStudyIT {
  private static final String PROGRAM = "remscope ";
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir static Path folder;
  private static String page;
  private static String printed = "";
  private static String reports = "";

  @BeforeAll
  static void followThePage() throws IOException {
    page = Files.readString(Prerequisites.project("docs/worked-study.md"));
    List<String> commands = blocks("sh");
    assertThat(commands).hasSize(3).allMatch(command -> command.startsWith(PROGRAM));
    type(commands.get(0));
    Path manifest = folder.resolve("nights/manifest.csv");
    String rows = blocks("csv").get(0);
    Files.writeString(manifest, rows);
    batch(commands.get(1));
    Files.writeString(manifest, rows.replaceAll("synthetic-06.*\n", ""));
    batch(commands.get(2));
  }

  /** The page quotes nothing from the nights' own figures, which would take most of the time. */
  private static void batch(String command) throws IOException {
    type(command.strip() + " --no-plots");
    type(PROGRAM + "collect results");
    String html = Files.readString(folder.resolve("results/report.html"));
    reports += oneLine(html.replaceAll("<[^>]*>", " ").replace("&lt;", "<"));
  }

  private static void type(String command) {
    Run run =
        Installation.in(folder).commandLine(command.substring(PROGRAM.length()).strip().split(" "));
    assertThat(run.status()).as(run.err()).isZero();
    printed += run.out() + run.err();
  }

  private static List<String> blocks(String language) {
    return matches("(?s)```" + language + "\n(.*?)```");
  }

  private static List<String> matches(String pattern) {
    return Pattern.compile(pattern).matcher(page).results().map(found -> found.group(1)).toList();
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\h]+", " ").strip();
  }

  @Test
  void theCommandsPrintAndWriteWhatThePageShows() {
    assertThat(printed.lines()).containsAll(blocks("text").get(0).lines().toList());
    assertThat(printed.lines()).containsAll(blocks("text").get(1).lines().toList());
    assertThat(folder.resolve("results/synthetic-06/artefacts.csv"))
        .content()
        .endsWith(blocks("csv").get(1));
    assertThat(folder.resolve("results/plots/study-groups.svg")).exists();
    assertThat(folder.resolve("results/plots/study-heart.png")).exists();
  }

  @Test
  void theReportSaysWhatThePageQuotes() {
    assertThat(matches("(?m)((?:^> .*\n)+)"))
        .hasSize(3)
        .allSatisfy(quote -> assertThat(reports).contains(oneLine(quote.replace("> ", ""))));
    assertThat(reports)
        .contains("synthetic-06.edf Doubtful EOG", "None: no night failed, and none has a warning");
  }

  @Test
  void theSentenceForThePaperHasTheNumbersOfTheTable() {
    Row groups = comparison("pct_phasic", "groups");
    Row heart = comparison("heart_rate_bpm", "states");
    assertThat(oneLine(page).replace('−', '-'))
        .contains(
            fill(
                "%.1f %% of artefact-free REM sleep in group A and %.1f %% in group B",
                groups, "mean_a", "mean_b"),
            fill(
                "difference %.1f percentage points, 95 %% CI %.1f to %.1f; Welch's t-test, uncorrected p = %.2f",
                groups, "difference", "ci_low", "ci_high", "p"),
            fill(
                "%.1f bpm higher in phasic than in tonic REM sleep (95 %% CI %.1f to %.1f;",
                heart, "difference", "ci_low", "ci_high"));
    assertThat(heart.number("p")).isLessThan(0.001);
  }

  @Test
  void theRScriptAgreesWithThePageAndTheTable() throws IOException {
    assertThat(script(Prerequisites.program("Rscript"), "r"))
        .isEqualTo(blocks("text").get(2))
        .contains(
            fill(
                "%.2f to %.2f, p = %.2f",
                comparison("pct_phasic", "groups"), "ci_low", "ci_high", "p"));
  }

  @Test
  void thePythonScriptAgreesWithThePageAndTheTable() throws IOException {
    Prerequisites.require(
        Files.isExecutable(Path.of(PYTHON))
            && Run.of(PYTHON, "-c", "import pandas, scipy").status() == 0,
        "pandas or SciPy is not installed");
    assertThat(script(Path.of(PYTHON), "python"))
        .isEqualTo(blocks("text").get(3))
        .contains(
            fill("%.2f to %.2f", comparison("heart_rate_bpm", "states"), "ci_low", "ci_high"));
  }

  private static String script(Path program, String language) throws IOException {
    Path file = Files.writeString(folder.resolve("script." + language), blocks(language).get(0));
    Run run =
        Run.of(new ProcessBuilder(program.toString(), file.toString()).directory(folder.toFile()));
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  private static Row comparison(String measure, String kind) {
    return Row.of(Csv.read(folder.resolve("results/study_comparisons.csv"))).stream()
        .filter(row -> row.text("measure").equals(measure) && row.text("comparison").equals(kind))
        .findFirst()
        .orElseThrow();
  }

  private static String fill(String format, Row row, String... columns) {
    return String.format(Locale.ROOT, format, Stream.of(columns).map(row::number).toArray());
  }
}
