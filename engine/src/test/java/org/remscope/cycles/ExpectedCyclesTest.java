package org.remscope.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.remscope.testing.Prerequisites;

class ExpectedCyclesTest {
  @Test
  void madeUpNightsMatch() throws IOException {
    List<String> rows =
        Files.readAllLines(
            Prerequisites.project(
                "engine/src/test/resources/org/remscope/cycles/cycles-made-up.tsv"));
    assertThat(rows).hasSize(138);
    check(rows, UnaryOperator.identity());
  }

  @Test
  void realNightsMatch() throws IOException {
    List<String> rows = Files.readAllLines(Prerequisites.shared("data/expected/cycles-real.tsv"));
    assertThat(rows).hasSize(49);
    check(rows, ExpectedCyclesTest::stagesOf);
  }

  @Test
  void theVignettesNightIsSplitWhereTheVignetteSays() {
    String night = stagesOf("sleepcycles/sleepstages2.txt");
    assertThat(Nights.suggestions(Nights.detect(night, ""))).isEqualTo("182 424");
    assertThat(Nights.suggestions(Nights.detect(night, "--original"))).isEqualTo("424");
    Period second = Nights.detect(night, "--split first").periods().get(1);
    assertThat(second.cycle()).isEqualTo(2);
    assertThat(second.firstEpoch()).isEqualTo(182);
  }

  private static String stagesOf(String file) {
    try {
      return Files.readString(Prerequisites.shared("data/scoring/" + file + ".stages"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void check(List<String> rows, UnaryOperator<String> stages) {
    SoftAssertions softly = new SoftAssertions();
    for (int row = 1; row < rows.size(); row++) {
      List<String> cells = List.of(rows.get(row).split("\t", -1));
      String night = stages.apply(cells.get(0));
      SleepCycles described = Nights.detect(night, cells.get(1));
      SleepCycles original = Nights.detect(night, cells.get(1) + " --original");
      softly
          .assertThat(
              List.of(
                  Nights.periods(described),
                  Nights.suggestions(described),
                  Nights.periods(original),
                  Nights.suggestions(original),
                  Nights.nremPeriods(described)))
          .as("line %d", row + 1)
          .isEqualTo(cells.subList(2, 7));
    }
    softly.assertAll();
  }
}
