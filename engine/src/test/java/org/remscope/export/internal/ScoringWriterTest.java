package org.remscope.export.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.edf.Recordings;
import org.remscope.internal.message.Remarks;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.Stage;

class ScoringWriterTest {
  @ParameterizedTest
  @ValueSource(strings = {"txt", "csv", "edf"})
  void anyScoringIsReadBackTheSame(String ending, @TempDir Path folder) {
    Path night = folder.resolve("night.edf");
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "synthetic")
        .add(new EdfWriter.Signal("EOG", "uV", 1, 500, i -> 0))
        .write(night, 3000, Progress.NONE);
    try (Recording recording = Recordings.open(night)) {
      for (int seed = 0; seed < 60; seed++) {
        Random lot = new Random(seed);
        double epoch = List.of(30.0, 20.0, 4.0).get(seed % 3);
        double offset = List.of(0.0, 17.25, -45.0, 120.0, 0.1).get(seed % 5);
        List<Stage> stages = new ArrayList<>();
        while (stages.size() < 2700 / epoch) {
          stages.addAll(Collections.nCopies(1 + lot.nextInt(4), Stage.values()[lot.nextInt(6)]));
        }
        boolean hasLights = lot.nextBoolean();
        Hypnogram hypnogram =
            new Hypnogram(
                stages,
                epoch,
                offset,
                hasLights ? OptionalDouble.of(200) : OptionalDouble.empty(),
                hasLights ? OptionalDouble.of(2500.5) : OptionalDouble.empty());
        Annotation arousal = new Annotation(700.5, 6, "Arousal");
        Path file = folder.resolve("corrected." + ending);

        List<String> warnings =
            ScoringWriter.write(
                new Scoring(night, hypnogram, Remarks.NONE, List.of(arousal)), recording, file);

        assertThat(warnings).as("seed %s", seed).isEmpty();
        Scoring back = Scorings.read(file, recording, ScoringOptions.AUTOMATIC);
        assertThat(back.hypnogram())
            .as("seed %s", seed)
            .usingRecursiveComparison()
            .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
            .withEqualsForType(
                (one, other) -> Math.abs(one.orElse(-1) - other.orElse(-1)) < 1e-6,
                OptionalDouble.class)
            .isEqualTo(hypnogram);
        assertThat(back.events())
            .extracting(event -> Math.round(10 * event.onsetSeconds()) + event.text())
            .contains("7005Arousal");
      }
    }
  }
}
