package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeEdf;

@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
  @TempDir Path folder;

  @Test
  void changedBytesGiveAResultOrARefusal() throws IOException {
    int opened = 0;
    for (int seed = 0; seed < 600; seed++) {
      opened += Fuzzing.run(seed, folder) ? 1 : 0;
    }
    assertThat(opened).as("both outcomes are tried").isBetween(100, 500);
  }

  @Test
  void aTextOfControlBytesIsNoAnnotation() {
    HandMadeEdf edf = HandMadeEdf.eyes(1).annotations(10, record -> "+0||$+1|~|$");
    assertThat(AnnotationFile.read(edf.write(folder.resolve("night"))).annotations()).isEmpty();
  }

  @Test
  void aSignalDoesNotTurnIntoAnnotationsInTheCopy() {
    HandMadeEdf edf = HandMadeEdf.eyes(1).signal("EDF Annotatiòns", 4, i -> 0);
    try (Recording source = Recordings.open(edf.write(folder.resolve("night")))) {
      AnnotatedFiles.writeCopy(source, List.of(), folder.resolve("copy"), Progress.NONE);
    }
    try (Recording copy = Recordings.open(folder.resolve("copy"))) {
      assertThat(copy.channels()).hasSize(3);
    }
  }

  @Test
  void aFileCutAnywhereGivesItsWholeRecordsOrARefusal() throws IOException {
    byte[] whole = HandMadeEdf.eyes(4).annotations(4, record -> "+" + record + "||$").bytes();
    for (int length = 0; length <= whole.length; length++) {
      Path file = Files.write(folder.resolve("cut.edf"), Arrays.copyOf(whole, length));
      int records = (length - 1024) / 72;
      if (records < 1) {
        assertThatThrownBy(() -> Recordings.open(file)).isInstanceOf(InputException.class);
        continue;
      }
      try (Recording recording = Recordings.open(file)) {
        assertThat(recording.durationSeconds()).isEqualTo(records);
        assertThat(recording.warnings()).hasSize(records < 4 ? 1 : 0);
      }
    }
  }
}
