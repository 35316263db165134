package org.remscope.benchmark;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.remscope.edf.Recordings;
import org.remscope.harness.Installation;
import org.remscope.recording.Recording;
import org.remscope.testing.Detections;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/**
 * Whole runs of the jar, JVM start included, taken in turn with the MNE script so that both meet
 * the same load. Its argument is an empty folder with room for 5 GB.
 */
public final class NightBenchmark {
  private static final int ROUNDS = 11;
  private static final int NIGHTS = 20;
  private static final String NO_PLOTS = "--no-plots";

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
    Path withEcg = withEcg(night);
    List<Subject> subjects =
        List.of(
            new Subject(
                "baseline-mne",
                () -> Run.of(Prerequisites.shared("tools/baseline-mne"), night, scoring)),
            new Subject("analyze, 128 MB", () -> remscope("128m", "analyze", night, NO_PLOTS)),
            new Subject("with figures, 512 MB", () -> remscope("512m", "analyze", night)),
            new Subject(
                "--ecg, 128 MB",
                () -> remscope("128m", "analyze", withEcg, NO_PLOTS, "--ecg", "auto")),
            new Subject(
                "--eeg all, 256 MB",
                () -> remscope("256m", "analyze", night, NO_PLOTS, "--eeg", "all")),
            new Subject("batch of 20, 256 MB", () -> remscope("256m", "batch", study, NO_PLOTS)),
            new Subject(
                "analyze tenfold, 128 MB", () -> remscope("128m", "analyze", tenfold, NO_PLOTS)));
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
  private Run remscope(String heap, Object... arguments) {
    List<Object> call =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx" + heap,
                "-jar",
                Installation.jar()));
    call.addAll(List.of(arguments));
    call.addAll(List.of("--out", folder.resolve("out" + runs++)));
    return Run.of(call.toArray());
  }

  /** A copy whose last channel is a real ECG, played again and again at the night's 256 Hz. */
  private Path withEcg(Path night) throws IOException {
    double[] ecg;
    try (Recording heart = Recordings.open(Prerequisites.shared("data/heart/mitdb-101.edf"))) {
      ecg = Detections.resampled(heart.read(heart.channels().get(0), 0, 360 * 1800), 360, 256);
    }
    Files.copy(folder.resolve("night.txt"), folder.resolve("heart.txt"));
    Path copy = Files.copy(night, folder.resolve("heart.edf"));
    try (RandomAccessFile file = new RandomAccessFile(copy.toFile(), "rw")) {
      file.seek(256 + 19 * 16);
      file.writeBytes("ECG             ");
      ByteBuffer second = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
      for (long at = 21 * 256 + 19 * 512, sample = 0; at < file.length(); at += 20 * 512) {
        for (second.clear(); second.hasRemaining(); ) {
          second.putShort((short) (8 * ecg[(int) (sample++ % ecg.length)]));
        }
        file.seek(at);
        file.write(second.array());
      }
    }
    return copy;
  }

  private static void succeed(Run run) {
    if (run.status() != 0) {
      throw new IllegalStateException(run.err());
    }
  }
}
