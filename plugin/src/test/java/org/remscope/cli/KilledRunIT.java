package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.AtomicFile;
import org.remscope.harness.Installation;
import org.remscope.testing.HandMadeEdf;

/** What is asserted holds for a kill at any moment, so the machine's speed cannot fail it. */
class KilledRunIT {
  @TempDir Path folder;

  @Test
  void aKillLeavesOnlyWholeFilesAndTheNextRunTidiesUp() throws IOException, InterruptedException {
    HandMadeEdf night = HandMadeEdf.eyes(600).signal("Sound", 8000, HandMadeEdf::left);
    night.write(folder.resolve("night.edf"));
    Map<String, Long> later = finish("0-400");
    Map<String, Long> earlier = finish("0-300");
    for (int millis : new int[] {0, 20, 50, 100, 150, 250}) {
      Process process = start("0-400");
      while (process.isAlive() && Arrays.stream(names()).noneMatch(AtomicFile::isLeftover)) {
        Thread.sleep(1);
      }
      Thread.sleep(millis);
      process.destroyForcibly().waitFor();
      Map<String, Long> left = checksums();
      assertThat(left.keySet())
          .filteredOn(name -> !name.equals("run.json"))
          .hasSize(earlier.size() - 1);
      left.forEach(
          (name, sum) -> assertThat(sum).as(name).isIn(earlier.get(name), later.get(name)));
      if (left.containsKey("run.json")) {
        assertThat(left).isIn(earlier, later);
      }
      assertThat(finish("0-300")).isEqualTo(earlier);
      assertThat(names()).containsExactlyInAnyOrderElementsOf(earlier.keySet());
    }
    assertThat(folder.resolve("night.edf")).hasBinaryContent(night.bytes());
  }

  private Process start(String span) throws IOException {
    return new ProcessBuilder(
            Installation.jdks().get(0).resolve("bin/java").toString(),
            "-jar",
            Installation.jar().toString(),
            "analyze",
            "night.edf",
            "--rem",
            span,
            "--no-plots",
            "--export-copy",
            "--out",
            "out")
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private Map<String, Long> finish(String span) throws IOException, InterruptedException {
    assertThat(start(span).waitFor()).isZero();
    return checksums();
  }

  private String[] names() {
    return Objects.requireNonNull(folder.resolve("out").toFile().list());
  }

  private Map<String, Long> checksums() throws IOException {
    Map<String, Long> sums = new TreeMap<>();
    for (String name : names()) {
      if (!name.startsWith(".")) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(folder.resolve("out").resolve(name)));
        sums.put(name, sum.getValue());
      }
    }
    return sums;
  }
}
