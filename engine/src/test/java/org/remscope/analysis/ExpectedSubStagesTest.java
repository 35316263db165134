package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.remscope.testing.SubStageCase.ANSWERS;
import static org.remscope.testing.SubStageCase.analyze;
import static org.remscope.testing.SubStageCase.rows;
import static org.remscope.testing.SubStageCase.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.Table;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Runs;
import org.remscope.testing.SubStageCase;

/** Against the authors' Octave program (--original), and a NumPy model of the method. */
class ExpectedSubStagesTest {
  @ParameterizedTest
  @CsvSource({
    "formula-100,100,0-270",
    "formula-128,128,10.5-251.25",
    "formula-no-events,200,110-130"
  })
  void formulaMatchesSampleForSample(String name, double rate, String span) {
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
  void everyCaseMatchesSampleForSample() {
    List<SubStageCase> cases = SubStageCase.all();
    assertThat(cases).hasSizeGreaterThan(20);
    for (SubStageCase given : cases) {
      NightResult night = given.analyze();
      assertThat(runs(night)).as(given.file()).isEqualTo(given.expectedRuns());
      for (int subStage = 1; subStage <= 4; subStage++) {
        assertThat(Runs.texts(ResultTables.bouts(night), "pct_" + subStage))
            .as(given.file())
            .containsExactly(given.percents().get(subStage - 1));
      }
    }
  }

  @Test
  void amplitudeVariationsMatch() {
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
