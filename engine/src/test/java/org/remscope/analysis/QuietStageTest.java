package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.recording.Recording;

class QuietStageTest {
  @TempDir Path folder;

  @Test
  void inN2TheWarningsOnTheLeadsSayThatTheyMayBeSound() throws IOException {
    Path file = folder.resolve("eog.txt");
    Random random = new Random(1);
    Files.write(
        file,
        IntStream.range(0, 3600).mapToObj(i -> Numbers.fixed(random.nextGaussian(), 3)).toList());
    Path scoring = Files.writeString(folder.resolve("stages.txt"), "N2\nN2\nN2\nR\nR\nR\n");
    try (Recording recording = Recordings.open(file, OptionalDouble.of(20))) {
      for (String stage : List.of("N2", "R")) {
        Settings settings = Settings.defaults().with("stage", stage);
        NightResult night =
            Analysis.night(
                recording,
                Analysis.scoring(recording, Optional.of(scoring), settings),
                settings,
                Progress.NONE);
        assertThat(night.warnings())
            .filteredOn(text -> text.contains("'faint'"))
            .singleElement()
            .asString()
            .endsWith(stage.equals("R") ? "try other ones." : "sound leads can get this note too.");
      }
    }
  }
}
