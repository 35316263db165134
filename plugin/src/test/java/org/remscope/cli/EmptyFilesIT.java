package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.testing.Run;
import org.remscope.testing.SmallNight;

/** On the finished jar, as the code that lowers it to Java 8 reads streams in its own way. */
class EmptyFilesIT {
  @TempDir Path folder;

  private void assertRefused(String message, String... arguments) {
    Run run = Installation.in(folder).commandLine(arguments);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message).doesNotContain("fault of its own");
  }

  @Test
  void anEmptyScoringIsNamedAndTheRestGoOn() throws IOException {
    Files.createFile(folder.resolve("a.txt"));
    Calls.scoring(folder.resolve("b.txt"), "W*2 N2*40 R*10");
    assertRefused("a.txt: is empty", "cycles", "a.txt", "b.txt", "--out", "all", "--no-plots");
    assertThat(folder.resolve("all/b/cycles.csv")).exists();
  }

  @Test
  void aBatchNamesAnEmptyScoringOrManifest() throws IOException {
    SmallNight.write(folder.resolve("night.edf"), 1);
    Files.createFile(folder.resolve("a.txt"));
    Files.writeString(folder.resolve("nights.csv"), "recording,scoring\nnight.edf,a.txt\n");
    assertRefused("a.txt: is empty", "batch", "nights.csv", "--no-plots");
    assertRefused("a.txt: ", "batch", "a.txt", "--no-plots");
  }
}
