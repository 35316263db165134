package org.remscope.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.Settings;
import org.remscope.cycles.CycleDetection;
import org.remscope.cycles.CycleSettings;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;

class SCyclesFileTest {
  private static CyclesResult result(String file) {
    List<Stage> stages = new ArrayList<>(List.of(Stage.UNSCORED));
    stages.addAll(Collections.nCopies(30, Stage.N2));
    stages.addAll(Collections.nCopies(10, Stage.R));
    Hypnogram hypnogram = Hypnogram.of(stages, 30);
    return new CyclesResult(
        new Scoring(Path.of(file), hypnogram, List.of(), List.of()),
        CycleDetection.detect(hypnogram, CycleSettings.DEFAULT),
        Settings.defaults());
  }

  @Test
  void hasTheLayoutOfTheRPackage() {
    assertThat(SCyclesFile.name(result("night 1.txt"))).isEqualTo("night 1_SCycles.txt");
    assertThat(SCyclesFile.text(result("night 1.txt")).lines())
        .hasSize(42)
        .startsWith(
            "\"Type\" \"SleepCycle\" \"SleepStages\" \"N_REM\" \"percentile\"",
            "\"SleepStage\" NA 0 NA NA",
            "\"SleepStage\" 1 2 0 1")
        .endsWith("\"SleepStage\" 1 5 1 10");
  }

  @Test
  void aMarkerFileHasTheStageBeforeTheCycle() {
    assertThat(SCyclesFile.text(result("night.VMRK")).lines())
        .startsWith(
            "\"Type\" \"SleepStages\" \"SleepCycle\" \"N_REM\" \"percentile\"",
            "\"SleepStage\" 0 NA NA NA",
            "\"SleepStage\" 2 1 0 1");
  }
}
