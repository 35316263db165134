package org.remscope.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.chart.Examples;
import org.remscope.edf.Recordings;
import org.remscope.harness.Fonts;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.SmallNight;

class NightReportTest {
  @TempDir Path folder;

  @BeforeEach
  void needFonts() {
    Fonts.require();
  }

  @Test
  void aScoringAloneGivesTheNightAndItsTables() {
    Map<String, byte[]> files =
        Examples.written(Reports.cycles(Examples.scored("W*10 N2*40 R*20", Settings.defaults())));

    assertThat(files).containsOnlyKeys("plots/night.png", "plots/night.svg", "report.html");
    assertThat(Examples.page(files))
        .contains(
            "<h1>a&amp;b</h1>",
            "<b>30.0 min</b>Total sleep",
            ">0:25:00<",
            "Read &lt;i&gt;column",
            "Feinberg I, Floyd TC (1979)")
        .doesNotContain("Barcaro", "http", "NaN");
  }

  @Test
  void aNightWithoutSleepSaysSo() {
    assertThat(
            Examples.page(
                Examples.written(Reports.cycles(Examples.scored("W*50", Settings.defaults())))))
        .contains("id=\"warnings\"", "The scoring holds no cycle.");
  }

  @Test
  void spansWithoutScoringGiveNoNightAndAFlatBoutNoFigure() throws IOException {
    Map<String, byte[]> files = report("0-100,300-400");

    assertThat(files.keySet().stream().filter(path -> !path.endsWith(".svg")))
        .containsExactly(
            "plots/bout-01-spectra.png", "plots/bout-01.png", "plots/shares.png", "report.html");
    assertThat(Examples.page(files))
        .contains("<h1>a&amp;b</h1>", ">flat<", "given by hand")
        .doesNotContain("Feinberg", "http", "NaN");
  }

  @Test
  void aNightOfFlatBoutsHasOnlyItsPage() throws IOException {
    Map<String, byte[]> files = report("300-400");

    assertThat(files).containsOnlyKeys("report.html");
    assertThat(Examples.page(files)).contains("No bout could be analyzed");
  }

  @Test
  void onlyTheLongestOfManyBoutsAreInThePage() throws IOException {
    Map<String, byte[]> files =
        report(
            IntStream.rangeClosed(0, NightReport.MOST_BOUTS_SHOWN)
                .mapToObj(i -> 20 * i + "-" + (20 * i + (i == 4 ? 10 : 15)))
                .collect(Collectors.joining(",")));

    assertThat(files).containsKeys("plots/bout-05.png", "plots/bout-13-spectra.svg");
    assertThat(Examples.page(files))
        .contains("12 longest of 13", "alt=\"Bout 13\"")
        .doesNotContain("alt=\"Bout 5\"");
  }

  @Test
  void tablesWeightBoutsAndLeaveFlatOnesOut() {
    NightResult plain =
        Examples.night(
            Settings.defaults(),
            Optional.empty(),
            List.of(Examples.bout(1, 0), Examples.flatBout(2, 200), Examples.bout(3, 300)),
            List.of());
    CustomSubStage custom =
        new CustomSubStage("mine", List.of(new CustomSubStage.Stretch(1, new Span(10, 40))));
    SubStageTables tables =
        new SubStageTables(
            new NightResult(
                plain.recording(),
                plain.settings(),
                plain.eog(),
                List.of(),
                Optional.empty(),
                plain.bouts(),
                List.of(),
                List.of(custom),
                List.of(),
                List.of()));

    assertThat(tables.byBout().column("mine (%)"))
        .extracting(Table.Cell::text)
        .containsExactly("30.0", "", "0.0");
    assertThat(tables.byCycle().rows().get(1))
        .extracting(Table.Cell::text)
        .containsExactly("All", "2", "3.3", "50.0", "20.0", "20.0", "10.0", "30.0", "15.0");
  }

  @Test
  void aCustomSubStageIsAShareOfTheTimeThatWasNotLeftOut() {
    NightResult night;
    Path file = SmallNight.write(folder.resolve("night.edf"), 1);
    Settings settings =
        Settings.defaults()
            .with(Setting.REM, "0-200,300-400")
            .with("exclude", "50-130")
            .with(Setting.SUBSTAGE, "all=sem OR NOT sem");
    try (Recording recording = Recordings.open(file)) {
      night = Analysis.night(recording, Optional.empty(), settings, Progress.NONE);
    }
    SubStageTables tables = new SubStageTables(night);

    // Of the bouts' whole length it would be 60 % and 73.3 %.
    assertThat(tables.byBout().column("all (%)"))
        .extracting(Table.Cell::text)
        .containsExactly("100.0", "100.0");
    assertThat(tables.byCycle().rows().get(0))
        .extracting(Table.Cell::text)
        .startsWith("All", "2", "3.7")
        .endsWith("100.0");
  }

  /** Of a text signal at 20 Hz that is noise for 300 s and then flat for 100 s. */
  private Map<String, byte[]> report(String spans) throws IOException {
    Random random = new Random(2);
    Path file = folder.resolve("a&b.txt");
    Files.write(
        file,
        IntStream.range(0, 8000)
            .mapToObj(i -> i < 6000 ? Numbers.fixed(20 * random.nextGaussian(), 3) : "0")
            .toList());
    Settings settings = Settings.defaults().with(Setting.REM, spans);
    try (Recording recording = Recordings.open(file, OptionalDouble.of(20))) {
      return Examples.written(
          Reports.night(
              recording, Analysis.night(recording, Optional.empty(), settings, Progress.NONE)));
    }
  }
}
