package org.remscope.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.cycles.CycleDetection;
import org.remscope.cycles.CycleSettings;
import org.remscope.cycles.SleepCycles;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.recording.Channel;
import org.remscope.recording.Trace;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

class MethodsTest {
  @Test
  void statesTheDefaults() {
    assertThat(text(Settings.defaults()))
        .contains(
            "epochs of 30 s",
            "any NREM stage",
            "REM part at least 5 min",
            "were not split",
            "run of REM sleep",
            "method of Barcaro and Magrini (2021).",
            "SEM, 0.2–0.6 Hz",
            "REM, 1–3 Hz",
            "window of 2.5 s",
            "mean amplitude of the bout",
            "above 0 and exceeded 1",
            "4 time in both")
        .doesNotContain("Octave", "changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          METHOD          | paper   | the same in a window of 64 s
          METHOD          | paper   | method of Magrini et al. An ideal
          SEM_BAND        | 0.1-0.5 | SEM, 0.1–0.5 Hz
          REM_BAND        | 1-5     | with changed parameters
          WINDOW          | 4       | window of 4 s
          BACKGROUND      | 30      | the same in a window of 30 s
          THRESHOLDS      | 0.5,2   | above 0.5 and exceeded 2
          BRIDGE          | 60      | at most 60 s apart
          STAGE           | N1      | run of stage N1
          REM             | 0-60    | given by hand
          THREE_WAY       | true    | with or without a SEM event
          ORIGINAL        | true    | Octave program
          ORIGINAL        | true    | SleepCycles 1.1.4
          SLEEP_START     | N2      | began with N2
          MIN_REM         | 4.5     | REM part at least 4.5 min
          DROP_INCOMPLETE | true    | was dropped
          SPLIT           | first   | first suggested
          SPLIT           | 182,640 | epochs 182 and 640
          NREM_MIN        | 20      | at least 20 min
          NREM_END        | 3       | with 3 min
          SUBSTAGE        | a=rem   | sub-stage a was defined on the events as: rem.
          """)
  void statesEachSetting(Setting setting, String value, String expected) {
    assertThat(text(Settings.defaults().with(setting, value))).contains(expected);
  }

  private static String text(Settings settings) {
    Hypnogram hypnogram = Hypnogram.of(List.of(Stage.N2), 30);
    Trace eog = Trace.of(new Channel(0, "EOG", "µV", 100, -1, 1, Optional.empty()));
    Night night =
        new Night(Path.of("n.edf"), settings.values(), true)
            .keepTraces(eog, List.of())
            .keep(
                SleepCycles.class,
                List.of(CycleDetection.detect(hypnogram, CycleSettings.DEFAULT)));
    return Steps.describe(new Paragraph(List.of(settings.values()), true, Optional.of(night)))
        .text();
  }
}
