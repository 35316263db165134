package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.edf.Recordings;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** Which file is a recording's scoring, and which files of a folder are scoring at all. */
class FindingTest extends ScoringFixture {
  private static final String LIST = "W\nN1\nN2\n";
  private static final String START = "2021-03-02T22:00:00";

  private Recording named(String name, Annotation... own) {
    return new Signal(
        folder.resolve(name),
        Optional.empty(),
        Optional.empty(),
        List.of(new Span(0, 90)),
        List.of(own));
  }

  @ParameterizedTest
  @CsvSource({
    "n2.edf, n2.txt",
    "N2.EDF, n2.CSV",
    "SC4001E0-PSG.edf, SC4001EC-Hypnogram.edf",
    "x.edf, x-nsrr.xml",
    "x.edf, x.edf.XML",
    "sub-1_task-sleep_eeg.edf, sub-1_task-sleep_events.tsv",
    "sub-1_acq-PSG_eeg.edf, sub-1_acq-PSGScoring_events.tsv",
    "SN001.edf, SN001_sleepscoring.txt",
    "nuit été [1].edf, Sleep profile - nuit été [1].txt"
  })
  void findsTheFileThatBelongsByName(String recording, String scoring) {
    Path file = write(scoring, LIST);
    assertThat(Scorings.find(named(recording))).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource({
    "n1.edf, n10.txt",
    "n1.edf, n1_2.txt",
    "n1.edf, n11_hypnogram.txt",
    "n1.edf, plm_n1.txt",
    "n1.edf, n1.pdf",
    "n1.edf, ._n1.txt",
    "night1-PSG.edf, night2-Hypnogram.edf",
    "SC4001E0-PSG.edf, SC4002EC-Hypnogram.edf",
    "sub-1_eeg.edf, sub-1_channels.tsv",
    "sub-1_run-1_eeg.edf, sub-1_run-2_events.tsv"
  })
  void neverTakesAnotherNightsFile(String recording, String other) {
    write(other, LIST);
    assertThat(Scorings.candidates(named(recording))).isEmpty();
    assertThatThrownBy(() -> Scorings.find(named(recording)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(recording, "--scoring", "--rem");
  }

  @Test
  void severalAreAnErrorThatNamesThemButFilesWithoutStagesDoNotCount() {
    Path list = write("x.txt", LIST);
    write("x.json", "{\"TaskName\": \"sleep\"}");
    write("x_events.csv", "onset,duration,event\n12,20,Apnea\n");
    assertThat(Scorings.find(named("x.edf"))).isEqualTo(list);
    write("x.csv", LIST);
    assertThatThrownBy(() -> Scorings.find(named("x.edf")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("x.csv, x.txt", "--scoring");
  }

  @Test
  void ownStagesComeFirstButNotesAndTriggersAreNone() {
    Path beside = write("x.txt", LIST);
    assertThat(Scorings.find(named("x.edf", new Annotation(0, 30, "Sleep stage W"))))
        .isEqualTo(folder.resolve("x.edf"));
    assertThat(
            Scorings.find(
                named(
                    "x.edf",
                    new Annotation(7, 0, "Wake"),
                    new Annotation(9, 0, "1"),
                    new Annotation(20, 30, "REM"),
                    new Annotation(31, 0, "2"),
                    new Annotation(0, 90, "Cycle 1 REM"))))
        .isEqualTo(beside);
  }

  @Test
  void anotherRecordingAndItsScoringAreLeftAlone() {
    edf("x_sleep.edf", START, 90, List.of());
    write("x_sleep.txt", LIST);
    try (Recording recording = Recordings.open(edf("x.edf", START, 90, List.of()))) {
      assertThat(Scorings.candidates(recording)).isEmpty();
    }
  }

  @Test
  void eachOfAThousandNightsFindsItsOwn() {
    for (int night = 1; night <= 1000; night++) {
      write("n" + night + ".edf", "");
      write("n" + night + "_hypnogram.txt", LIST);
    }
    for (int night : new int[] {1, 10, 100, 999, 1000}) {
      assertThat(Scorings.find(named("n" + night + ".edf")))
          .hasFileName("n" + night + "_hypnogram.txt");
    }
  }

  @Test
  void aFolderHoldsItsScoringFilesWithoutSidecarsAndUnscoredRecordings() {
    for (String name :
        List.of(
            "b.txt",
            "a.CSV",
            ".hidden.txt",
            "~$a.xlsx",
            "README.txt",
            "participants.tsv",
            "plot.png",
            "inner/c.txt")) {
      write(name, LIST);
    }
    write("list.json", "[0, 1]");
    write("task_events.json", "{\"stage\": {\"Levels\": {}}}");
    write("hypnogram.edf", Samples.annotationFile("02.03.2122.00.00", Samples.annotations()));
    edf("scored.edf", START, 360, Samples.annotations());
    edf("unscored.edf", START, 30, List.of());
    assertThat(Scorings.filesIn(folder))
        .extracting(FileNames::name)
        .containsExactly("a.CSV", "b.txt", "hypnogram.edf", "list.json", "scored.edf");
  }
}
