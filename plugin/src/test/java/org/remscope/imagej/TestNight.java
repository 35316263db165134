package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.recording.Span;

/**
 * A small night with two REM bouts, and a NREM part that is long enough to be split. C3 is a 10 Hz
 * sine of 40 µV with a little noise.
 */
final class TestNight {
  static final int SPLIT_EPOCH = 4 + 20 + 40 + 100 + 1;
  static final Span FIRST_BOUT = new Span(284 * 30, 296 * 30);
  static final Span SECOND_BOUT = new Span(336 * 30, 348 * 30);
  static final int SECONDS = 350 * 30;

  private static final int RATE_HZ = 32;
  private static final String STAGES =
      "W\n".repeat(4)
          + "N2\n".repeat(20)
          + "N3\n".repeat(40)
          + "N2\n".repeat(100)
          + "N3\n".repeat(20)
          + "N2\n".repeat(100)
          + "R\n".repeat(12)
          + "N2\n".repeat(40)
          + "R\n".repeat(12)
          + "W\n".repeat(2);

  private TestNight() {}

  /** Writes NAME.edf and NAME.txt. Each seed gives other eye movements. */
  static Path write(Path folder, String name, int seed) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(name + ".txt"), STAGES);
    return signals(folder.resolve(name + ".edf"), seed, "LOC", "ROC");
  }

  static Path signals(Path file, int seed, String left, String right) {
    Random noise = new Random(seed);
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "synthetic")
        .add(signal(left, t -> -eyes(t, seed) + noise.nextGaussian()))
        .add(signal(right, t -> eyes(t, seed) + noise.nextGaussian()))
        .add(signal("C3", t -> 40 * Math.sin(2 * Math.PI * 10 * t) + noise.nextGaussian()))
        .write(file, SECONDS, Progress.NONE);
    return file;
  }

  /**
   * Asserts that two result folders hold the same visible files, and the same bytes in tables and
   * EDF.
   */
  static void assertSameResults(Path actual, Path expected) throws IOException {
    assertThat(files(actual))
        .isEqualTo(files(expected))
        .anyMatch(name -> name.endsWith("cycles.csv") || name.endsWith("bouts.csv"));
    for (String name : files(expected)) {
      if (name.endsWith(".csv") || name.endsWith(".edf")) {
        assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
      }
    }
  }

  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  private static double eyes(double t, int seed) {
    double slow = t % (50 + seed) < 8 ? 60 * Math.sin(2 * Math.PI * 0.4 * t) : 0;
    return slow + (t % (37 + seed) < 5 ? 50 * Math.sin(2 * Math.PI * 2 * t) : 0);
  }

  private static EdfWriter.Signal signal(String label, DoubleUnaryOperator atSeconds) {
    return new EdfWriter.Signal(
        label, "uV", RATE_HZ, 500, i -> atSeconds.applyAsDouble((double) i / RATE_HZ));
  }
}
