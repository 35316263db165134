package org.remscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.remscope.harness.Installation;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/**
 * Whole runs of the jar, JVM start included, taken in turn with the MNE script so that both meet
 * the same load. Its argument is an empty folder with room for 4 GB.
 */
public final class NightBenchmark {
  private static final int ROUNDS = 11;
  private static final int NIGHTS = 20;

  private final Path folder;
  private int runs;

  private record Subject(String name, Supplier<Run> run, List<Double> seconds) {
    Subject(String name, Supplier<Run> run) {
      this(name, run, new ArrayList<>());
    }

    double median() {
      return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }
  }

  private NightBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    new NightBenchmark(Path.of(arguments[0]).toAbsolutePath()).measure();
  }

  private void measure() throws IOException {
    Path night = make("night", 1);
    Path tenfold = make("tenfold", 10);
    Path scoring = folder.resolve("night.txt");
    Path study = Files.createDirectories(folder.resolve("study"));
    for (int i = 1; i <= NIGHTS; i++) {
      Files.createLink(study.resolve("night" + i + ".edf"), night);
      Files.createLink(study.resolve("night" + i + ".txt"), scoring);
    }
    List<Subject> subjects =
        List.of(
            new Subject(
                "baseline-mne",
                () -> Run.of(Prerequisites.shared("tools/baseline-mne"), night, scoring)),
            new Subject("analyze, 128 MB", () -> remscope("128m", "analyze", night)),
            new Subject("batch of 20, 256 MB", () -> remscope("256m", "batch", study)),
            new Subject("analyze tenfold, 128 MB", () -> remscope("128m", "analyze", tenfold)));
    // Round 0 only fills the disk cache.
    for (int round = 0; round <= ROUNDS; round++) {
      for (Subject subject : subjects) {
        long start = System.nanoTime();
        succeed(subject.run().get());
        if (round > 0) {
          subject.seconds().add((System.nanoTime() - start) / 1e9);
        }
      }
    }
    System.out.printf(
        "%-26s %8s %13s %10s %9s%n", "", "median s", "range s", "x baseline", "x analyze");
    for (Subject subject : subjects) {
      System.out.printf(
          Locale.ROOT,
          "%-26s %8.3f %6.3f-%6.3f %10.2f %9.2f%n",
          subject.name(),
          subject.median(),
          Collections.min(subject.seconds()),
          Collections.max(subject.seconds()),
          subject.median() / subjects.get(0).median(),
          subject.median() / subjects.get(1).median());
    }
  }

  private Path make(String name, int times) {
    Path file = folder.resolve(name + ".edf");
    succeed(Run.of(Prerequisites.shared("tools/make-night"), file, "--times", times));
    return file;
  }

  /** Into a new folder each time, so that no night is skipped as done. */
  private Run remscope(String heap, String command, Path input) {
    return Run.of(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-Xmx" + heap,
        "-jar",
        Installation.jar(),
        command,
        input,
        "--no-plots",
        "--out",
        folder.resolve("out" + runs++));
  }

  private static void succeed(Run run) {
    if (run.status() != 0) {
      throw new IllegalStateException(run.err());
    }
  }
}
