package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.Table;
import org.remscope.edf.Recordings;
import org.remscope.recording.Recording;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Prerequisites;

/** Against the authors' Octave program (--original), and a NumPy model of the method. */
class ExpectedSubStagesTest {
  private static final String ANSWERS = "data/expected/microstructure/";

  private static List<String> runs(NightResult night) {
    return ResultTables.substages(night).rows().stream()
        .map(row -> row.get(1).text() + "," + row.get(2).text() + "," + row.get(3).text())
        .toList();
  }

  private static List<String> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).toList();
  }

  private static NightResult analyze(String signal, double rate, String span, String options) {
    if (signal.equals("formula")) {
      return Runs.spans(
          new MadeRecording(300).with("EOG", rate, MadeRecording::eyes), "--rem " + span, options);
    }
    String[] words = signal.split(" ");
    try (Recording recording =
        Recordings.open(Prerequisites.shared("data/recordings/" + words[0]))) {
      return Runs.spans(
          recording,
          "--rem " + span,
          options,
          "--eog " + words[1],
          words.length > 2 ? "--eog-ref " + words[3] : "");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "formula-100,100,0-270",
    "formula-128,128,10.5-251.25",
    "formula-no-events,200,110-130"
  })
  void formulaMatchesSampleForSample(String name, double rate, String span) throws IOException {
    Path folder = Prerequisites.project("engine/src/test/resources/microstructure");
    Map<String, String> options =
        Map.of("default", "", "original", "--original", "paper", "--method paper");
    for (Map.Entry<String, String> mode : options.entrySet()) {
      assertThat(runs(analyze("formula", rate, span, mode.getValue())))
          .as(mode.getKey())
          .isEqualTo(rows(folder.resolve(name + "." + mode.getKey() + ".csv")));
    }
  }

  @Test
  void everyCaseMatchesSampleForSample() throws IOException {
    List<String> cases = rows(Prerequisites.shared(ANSWERS + "cases.tsv"));
    assertThat(cases).hasSizeGreaterThan(20);
    for (String line : cases) {
      String[] cells = line.split("\t");
      NightResult night =
          analyze(cells[1], Double.parseDouble(cells[2]), cells[3] + "-" + cells[4], cells[5]);
      assertThat(runs(night))
          .as(cells[0])
          .isEqualTo(rows(Prerequisites.shared(ANSWERS + cells[0])));
      for (int subStage = 1; subStage <= 4; subStage++) {
        assertThat(Runs.texts(ResultTables.bouts(night), "pct_" + subStage))
            .as(cells[0])
            .containsExactly(cells[5 + subStage]);
      }
    }
  }

  @Test
  void amplitudeVariationsMatch() throws IOException {
    List<String> cases = rows(Prerequisites.shared(ANSWERS + "spectra.tsv"));
    assertThat(cases).hasSize(6);
    for (String line : cases) {
      String[] cells = line.split("\t");
      Table bouts = ResultTables.bouts(analyze(cells[0], 0, cells[1] + "-" + cells[2], cells[3]));
      assertThat(bouts.column(cells[4] + "_mean_power_uv2").get(0).number().orElseThrow())
          .isCloseTo(Double.parseDouble(cells[5]), within(1e-4));
      assertThat(Runs.texts(bouts, cells[4] + "_central_frequency_hz")).containsExactly(cells[6]);
    }
  }
}
