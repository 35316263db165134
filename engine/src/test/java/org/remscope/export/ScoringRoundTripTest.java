package org.remscope.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.AnnotationFile;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.Stage;

/** REMscope's own results read back as the scoring that they came from. */
class ScoringRoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"30, 0", "30, 45.5", "20, 100", "30, -60"})
  void epochsAndAnnotationsReadBackAsTheSameStages(double epochSeconds, double offsetSeconds)
      throws IOException {
    List<Stage> stages = new ArrayList<>();
    for (String run :
        "UNSCORED*2 W*3 N1*2 N2*31 N3*9 UNSCORED*1 N2*4 R*12 W*1 N2*35 R*11 UNSCORED*3"
            .split(" ", -1)) {
      String[] parts = run.split("\\*", -1);
      stages.addAll(Collections.nCopies(Integer.parseInt(parts[1]), Stage.valueOf(parts[0])));
    }
    Hypnogram hypnogram =
        new Hypnogram(
            stages, epochSeconds, offsetSeconds, OptionalDouble.empty(), OptionalDouble.empty());
    Path edf = folder.resolve("night.edf");
    new EdfWriter(LocalDateTime.of(2021, 3, 2, 23, 30), "")
        .add(
            new EdfWriter.Signal(
                "HEOG",
                "uV",
                32,
                200,
                i ->
                    50 * Math.sin(i * 0.08) * Math.sin(i * 0.001)
                        + 20 * Math.sin(i * 0.4) * Math.sin(i * 0.003)))
        .write(edf, 3600, Progress.NONE);
    try (Recording recording = Recordings.open(edf)) {
      Scoring scoring = new Scoring(edf, hypnogram, List.of(), List.of());
      NightResult night =
          Analysis.night(recording, Optional.of(scoring), Settings.defaults(), Progress.NONE);
      Path out = folder.resolve("out");
      ResultFolder.write(out, recording, night, Figures.NONE, Progress.NONE);
      assertThat(AnnotationFile.read(out.resolve("annotations.edf")).annotations())
          .extracting(Annotation::text)
          .contains("Cycle 1 REM", "NREM period 1")
          .anyMatch(text -> text.startsWith("REM sub-stage"));
      for (String name : List.of("epochs.csv", "annotations.edf")) {
        Scoring again = Scorings.read(out.resolve(name), recording, ScoringOptions.AUTOMATIC);
        assertThat(again.hypnogram()).as(name).isEqualTo(hypnogram);
        assertThat(again.warnings()).as(name).isEmpty();
      }
      Path export =
          Files.copy(out.resolve("annotations.edf"), folder.resolve("night-annotations.edf"));
      Path source =
          Files.write(folder.resolve("night.txt"), stages.stream().map(Stage::symbol).toList());
      assertThat(Scorings.candidates(recording))
          .as("an export that agrees")
          .containsExactly(source);
      Files.writeString(source, Files.readString(source).replace("N3", "N2"));
      assertThat(Scorings.candidates(recording)).containsExactlyInAnyOrder(source, export);
    }
  }
}
