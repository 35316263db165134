package org.remscope.internal.heart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.remscope.base.FileNames;
import org.remscope.base.Table;
import org.remscope.edf.Recordings;
import org.remscope.export.Csv;
import org.remscope.recording.Recording;
import org.remscope.testing.Detections;
import org.remscope.testing.Prerequisites;

/**
 * A record of the MIT-BIH Arrhythmia Database: the beats that were found, and its cardiologists'.
 */
public record MarkedBeats(double[] found, double[] marked) {
  /** All records at a rate. At any other than their own 360 Hz they are inverted too. */
  public static List<MarkedBeats> at(int rateHz) throws IOException {
    try (Stream<Path> files = Files.list(Prerequisites.shared("data/heart"))) {
      return files
          .filter(file -> file.toString().endsWith(".edf"))
          .sorted()
          .map(file -> of(file, rateHz))
          .toList();
    }
  }

  private static MarkedBeats of(Path file, int rateHz) {
    try (Recording recording = Recordings.open(file)) {
      double[] ecg =
          recording.read(recording.channels().get(0), 0, (int) (360 * recording.durationSeconds()));
      double[] given =
          rateHz == 360
              ? ecg
              : DoubleStream.of(Detections.resampled(ecg, 360, rateHz)).map(uv -> -uv).toArray();
      Table marks = Csv.read(file.resolveSibling(FileNames.stem(file) + ".beats.csv"));
      return new MarkedBeats(
          DoubleStream.of(BeatFinder.find(given, rateHz, 1)).map(at -> at / rateHz).toArray(),
          DoubleStream.of(Detections.column(marks, "sample")).map(at -> at / 360).toArray());
    }
  }

  public Detections agreement() {
    return Detections.of(found, marked, 0.15);
  }

  public boolean isRmssdWithinATenth() {
    return Math.abs(rmssd(found) / rmssd(marked) - 1) <= 0.1;
  }

  /** The definition, written plainly. */
  static double rmssd(double[] times) {
    double[] rr =
        IntStream.range(1, times.length)
            .mapToDouble(i -> 1000 * (times[i] - times[i - 1]))
            .toArray();
    IntPredicate isNormal =
        i -> {
          double[] near = Arrays.copyOfRange(rr, Math.max(0, i - 5), Math.min(rr.length, i + 6));
          Arrays.sort(near);
          double median = (near[near.length / 2] + near[(near.length - 1) / 2]) / 2;
          return rr[i] >= 300 && rr[i] <= 2000 && Math.abs(rr[i] - median) <= 0.2 * median;
        };
    return Math.sqrt(
        IntStream.range(1, rr.length)
            .filter(i -> isNormal.test(i) && isNormal.test(i - 1))
            .mapToDouble(i -> Math.pow(rr[i] - rr[i - 1], 2))
            .average()
            .orElseThrow());
  }
}
