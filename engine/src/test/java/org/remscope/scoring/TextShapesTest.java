package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.testing.Prerequisites;

/** Ends, titles, lists of changes and absurd durations. */
class TextShapesTest extends ScoringFixture {
  private static final List<String> SEPARATORS = List.of("\t", ",", ";", " ");

  @ParameterizedTest
  @MethodSource("org.remscope.scoring.TextShapes#all")
  void aRandomNightComesBackOrIsRefused(TextShapes.Shape shape) {
    Random random = new Random(1);
    for (int i = 0; i < 24; i++) {
      String night = TextShapes.night(random);
      int seconds = shape.lengths().get(i % shape.lengths().size());
      String text = shape.text(night, seconds, SEPARATORS.get(i % SEPARATORS.size()));
      if (shape.rows() == TextShapes.Rows.REFUSED) {
        assertRefused(text, "night.txt");
      } else {
        Scoring scoring = read(text);
        String start = shape + ": " + text.substring(0, 100);
        assertThat(letters(scoring)).as(start).isEqualTo(shape.expected(night));
        assertThat(scoring.hypnogram().epochSeconds()).as(start).isEqualTo(seconds);
        assertThat(scoring.warnings()).as(start).allMatch(w -> w.contains("Start Recording"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "visbrain.txt, 30",
    "visbrain-one-title.txt, 30",
    "visbrain-no-title.txt, 30",
    "dreams.txt, 30",
    "u-sleep.txt, 10",
    "stages-study-middle.csv, 30",
    "stages-study-last.csv, 30",
    "only-changes.csv, 30",
    "twin.csv, 30",
    "zurich.vis, 20",
    "rdann.txt, 30"
  })
  void aReportedFileGivesItsStages(String name, double seconds) throws IOException {
    Path file = Prerequisites.shared("data/reported/" + name);
    Hypnogram night = Scorings.read(file, AUTOMATIC).hypnogram();
    assertThat(night.stages().stream().map(Stage::symbol).toList())
        .isEqualTo(Files.readAllLines(file.resolveSibling(name + ".stages")));
    assertThat(night.epochSeconds()).isEqualTo(seconds);
    assertThat(Scorings.filesIn(file.getParent())).contains(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", ","})
  void zurichsListRunsToItsLastEpoch(String separator) {
    String rows = "1 0\n2 0 B\n3 1\n4 2\n6 4 AB\n7 m\n8 r\n10 e\n".replace(" ", separator);
    Scoring scoring = read("0\n" + rows);
    assertThat(letters(scoring)).isEqualTo("WW1223?RRR");
    assertThat(scoring.hypnogram().epochSeconds()).isEqualTo(20);
    assertThat(scoring.warnings()).isEmpty();
    assertThat(letters(read(rows))).isEqualTo("WW1223?RRR");
    assertThat(
            read(rows + "Track 1: 2 30-s-epochs contain 3 Excluded 5-s-FFTs\n")
                .hypnogram()
                .epochSeconds())
        .isEqualTo(30);
    assertThat(read("12\n" + rows).warnings())
        .singleElement()
        .asString()
        .contains("12", "--offset");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2592000", "86400", "604800"})
  void anAbsurdDurationEndsWithTheNextStageOrAfterOneEpoch(String seconds) {
    String table = "onset,duration,stage\n0,60,W\n60,%s,N2\n150,30,R\n180,%s,W\n";
    Scoring middle = read(table.formatted(seconds, "60"));
    assertThat(letters(middle)).isEqualTo("WW222RWW");
    assertThat(middle.warnings()).singleElement().asString().contains(seconds);
    Scoring last = read(table.formatted("90", seconds));
    assertThat(letters(last)).isEqualTo("WW222RW");
    assertThat(last.warnings()).singleElement().asString().contains(seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "Scale=4, --epoch",
    "Epoch length: 2560 samples, --epoch",
    "Hypnogram at 0.1 Hz, --epoch",
    "Stages (20 s), --epoch",
    "Offset: 120, --offset",
    "Start: 7 past ten, --offset",
    "Wake is 0 and REM is 5, --codes",
    "[Hypnogram], --codes"
  })
  void aTitleThatMayMatterIsNamed(String title, String option) {
    assertThat(read(title + "\n" + lines("0 0 1 2 2 3 2 5 5 0")).warnings())
        .singleElement()
        .asString()
        .contains(title, option);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Subject 12, night 1",
        "Epochs: 10",
        "Sampling rate: 256 Hz",
        "Offset: 0",
        "ID=7",
        "Total sleep time: 42 min"
      })
  void aHarmlessTitleIsNot(String title) {
    Scoring scoring = read(title + "\n" + lines("0 0 1 2 2 3 2 5 5 0"));
    assertThat(scoring.warnings()).isEmpty();
    assertThat(scoring.hypnogram().epochSeconds()).isEqualTo(30);
  }

  @Test
  void visbrainsDescriptionGivesTheCodesAndTheLength() {
    write("night_description.txt", "time 20\nW 5\nN1 3\nN2 2\nN3 1\nN4 0\nREM 4\nArt -1\n");
    Scoring scoring = read(lines("5 5 3 2 1 0 -1 2 4"));
    assertThat(letters(scoring)).isEqualTo("WW1233?2R");
    assertThat(scoring.hypnogram().epochSeconds()).isEqualTo(20);
    assertThat(Scorings.filesIn(folder)).containsExactly(folder.resolve("night.txt"));
    assertThat(Scorings.sidecars(folder.resolve("night.txt")))
        .containsExactly(folder.resolve("night_description.txt"));
  }

  @Test
  void epochsBetweenOneStagesLastAndTheNextAreUnscored() {
    assertThat(
            letters(
                read("first epoch,last epoch,stage\n1,3,W\n4,5,N1\n6,8,N2\n11,12,R\n13,15,W\n")))
        .isEqualTo("WWW11222??RRWWW");
  }

  @Test
  void anElapsedTimeAfterTheStageMayBeItsEnd() {
    String rows = "W\t00:01:00\nN2\t00:02:30\nR\t00:03:00\n";
    assertRefused(rows, "\"end\"");
    assertThat(letters(read("*Duration_sec\t180\n" + rows))).isEqualTo("WW222R");
    assertThat(letters(read("stage\tonset\n" + rows))).isEqualTo("WWW2R");
  }

  @Test
  void noLineOfRdannIsLost() {
    String row = "[22:3%d:00.000 02/03/2021] 0 \" 0 0 0\tSleep_stage_%s duration: 60\n";
    String two = row.formatted(0, "W") + row.formatted(1, "2");
    assertThat(letters(read(two + row.formatted(2, "R").replace(' ', '\u00a0'))))
        .isEqualTo("WW22RR");
    assertRefused(two + "[22:32:00.000 02/03/2021] 0\n", "line 3");
  }

  @Test
  void deltamedsTimesMayBeEnds() {
    Scoring scoring =
        read("20\t1\n40\t1\n60\t3\n80\t4\n100\t4\n120\t2\n", codes("1=W,2=R,3=N1,4=N2,5=N3"));
    assertThat(letters(scoring)).isEqualTo("WW122R");
    assertThat(scoring.warnings()).singleElement().asString().contains("\"end\"");
  }
}
