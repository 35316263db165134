package org.remscope.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.edf.Recordings;
import org.remscope.export.Csv;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.microstructure.Shares;
import org.remscope.recording.Recording;
import org.remscope.testing.SmallNight;

class StudyFolderTest {
  @TempDir Path root;

  private NightResult analyze(String folder, int seed, Settings settings) {
    Path file = SmallNight.write(root.resolve("in/" + folder + "/night.edf"), seed);
    try (Recording recording = Recordings.open(file)) {
      NightResult night =
          Analysis.night(
              recording,
              Analysis.scoring(recording, Optional.empty(), settings),
              settings,
              Progress.NONE);
      ResultFolder.write(root.resolve(folder), recording, night, Figures.NONE, Progress.NONE);
      return night;
    }
  }

  private StudyFolder.Collected collect() {
    return StudyFolder.collect(root, study -> Figures.NONE, Progress.NONE);
  }

  @Test
  void theTablesAreTheNightsRowsWithRecordingAndGroupFirst() throws IOException {
    analyze("a", 1, Settings.defaults());
    analyze("b", 2, Settings.defaults());
    assertThat(collect().study().warnings()).isEmpty();
    for (String table : List.of("summary", "bouts", "cycles")) {
      List<String> expected = new ArrayList<>();
      for (String night : List.of("a", "b")) {
        List<String> lines = Files.readAllLines(root.resolve(night + "/" + table + ".csv"));
        if (expected.isEmpty()) {
          expected.add("recording,group," + lines.get(0).replace("recording,", ""));
        }
        lines.stream()
            .skip(1)
            .forEach(line -> expected.add(night + "/night.edf,," + line.replace("night.edf,", "")));
      }
      assertThat(Files.readAllLines(root.resolve("study_" + table + ".csv"))).isEqualTo(expected);
    }
  }

  @Test
  void theSharesOfACycleWeighItsBoutsByLength() {
    NightResult night = analyze("a", 1, Settings.defaults());
    StudyNight read = collect().study().nights().get(0);
    assertThat(read.sharesByCycle()).containsOnlyKeys(1, 2);
    assertThat(read.sharesByCycle().get(1).phasicPercent())
        .isCloseTo(
            Shares.of(night.bouts().subList(0, 2)).orElseThrow().phasicPercent(), within(2e-4));
  }

  @Test
  void differentSettingsGiveAWarningButAnotherSpellingDoesNot() {
    analyze("a", 1, Settings.defaults());
    analyze(
        "b",
        2,
        Settings.defaults()
            .with(Setting.MIN_REM, "5.0")
            .with(Setting.METHOD, "Package")
            .with(Setting.SPLIT, "20"));
    assertThat(collect().study().warnings()).isEmpty();
    analyze("c", 3, Settings.defaults().with(Setting.MIN_REM, "4"));
    assertThat(collect().study().warnings())
        .singleElement()
        .asString()
        .contains(
            "different settings", "--min-rem is 5 in a/night.edf, b/night.edf; 4 in c/night.edf");
  }

  @Test
  void nightsWithOtherColumnsOrWithoutScoringFitTogether() {
    analyze("a", 1, Settings.defaults().with(Setting.REM, "0-300"));
    analyze("b", 2, Settings.defaults().with(Setting.SUBSTAGE, "slow=sem AND NOT rem"));
    collect();
    Table bouts = Csv.read(root.resolve("study_bouts.csv"));
    assertThat(bouts.column("pct_slow").get(0).isEmpty()).isTrue();
    assertThat(bouts.column("pct_slow").subList(1, 4))
        .isEqualTo(bouts.column("pct_2").subList(1, 4));
    assertThat(Csv.read(root.resolve("study_cycles.csv")).rows()).hasSize(4);
  }

  @Test
  void aCopyOfANightGivesAWarning() {
    analyze("a", 1, Settings.defaults());
    analyze("backup", 1, Settings.defaults());
    assertThat(collect().study().warnings())
        .singleElement()
        .asString()
        .contains("backup/night.edf (as a/night.edf)");
  }

  @Test
  void damagedResultsAreListedNotSkipped() throws IOException {
    for (String night : List.of("a", "b", "c")) {
      analyze(night, 1, Settings.defaults());
    }
    Files.writeString(root.resolve("a/run.json"), "{");
    Path summary = root.resolve("b/summary.csv");
    Files.writeString(summary, Files.readString(summary).replace(',', ';'));
    StudyFolder.Collected collected = collect();
    assertThat(collected.unreadable()).isEqualTo(2);
    assertThat(collected.study().failures())
        .extracting(Study.Failure::recording)
        .containsExactly("a", "b");
  }

  @Test
  void aCutTableFailsItsNightAndAFolderWithoutChecksumsStillJoins() throws IOException {
    for (String night : List.of("cut", "old", "windows")) {
      analyze(night, 1, Settings.defaults());
    }
    Path cut = root.resolve("cut/bouts.csv");
    Files.write(cut, Files.readAllLines(cut).subList(0, 2));
    Path run = root.resolve("old/run.json");
    Files.writeString(run, Files.readString(run).replaceFirst("\"checks\": \\{[^}]*},", ""));
    assertThat(run).content().doesNotContain("checks");
    Path saved = root.resolve("windows/bouts.csv");
    Files.writeString(saved, Files.readString(saved).replace("\n", "\r\n"));

    StudyFolder.Collected collected = collect();

    assertThat(collected.unreadable()).isOne();
    assertThat(collected.study().nights())
        .extracting(StudyNight::folder)
        .containsExactly("old", "windows");
    assertThat(collected.study().failures())
        .containsExactly(
            new Study.Failure(
                "cut",
                cut + ": this table is not as REMscope wrote it. Analyze that night again."));
  }

  @Test
  void anEarlierReportGoesAndOtherFilesStay() {
    analyze("a", 1, Settings.defaults());
    Figures figures =
        (target, progress) ->
            List.of("report.html", "plots/study-groups.png", "plots/mine.png")
                .forEach(name -> target.write(name, out -> out.write(1)));
    StudyFolder.collect(root, study -> figures, Progress.NONE);
    collect();
    assertThat(root.resolve("report.html")).doesNotExist();
    assertThat(root.resolve("plots/study-groups.png")).doesNotExist();
    assertThat(root.resolve("plots/mine.png")).exists();
  }

  @Test
  void aFolderWithoutNightsAndANightsOwnFolderAreRefused() {
    assertThatThrownBy(this::collect)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no folder directly in it");
    analyze("a", 1, Settings.defaults());
    assertThatThrownBy(
            () -> StudyFolder.collect(root.resolve("a"), study -> Figures.NONE, Progress.NONE))
        .hasMessageContaining("results of one night");
  }

  @Test
  void withoutAnyNightTheTablesKeepTheirHeaders() {
    analyze("a", 1, Settings.defaults());
    List<Table> usual = StudyTables.all(collect().study());
    List<Table> empty = StudyTables.all(new Study("none", List.of(), List.of(), List.of()));
    for (int i = 0; i < usual.size(); i++) {
      assertThat(empty.get(i).rows()).isEmpty();
      assertThat(empty.get(i).columns().stream().map(Table.Column::name).toList())
          .isEqualTo(usual.get(i).columns().stream().map(Table.Column::name).toList());
    }
  }
}
