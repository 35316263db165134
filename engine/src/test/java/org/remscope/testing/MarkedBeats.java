package org.remscope.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.remscope.analysis.NightResult;
import org.remscope.base.FileNames;
import org.remscope.base.Table;
import org.remscope.edf.Recordings;
import org.remscope.export.Csv;
import org.remscope.microstructure.Note;
import org.remscope.recording.Recording;

/**
 * A record of the MIT-BIH Arrhythmia Database: what the analysis found, and its cardiologists'
 * beats.
 *
 * @param symbols the database's symbol for each marked beat
 */
public record MarkedBeats(
    String name,
    double[] found,
    double rmssdMs,
    boolean isIrregular,
    double[] marked,
    List<String> symbols) {
  public static final double WITHIN_SECONDS = 0.15;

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
      // Beats are looked for in bouts, and a bout needs an EOG.
      NightResult night =
          Eogs.analyze(
              new MadeRecording(recording.durationSeconds())
                  .with(
                      "HEOG",
                      8,
                      t -> 20 * MadeRecording.sine(0.4, t) + 20 * MadeRecording.sine(2, t))
                  .with("ECG", rateHz, t -> given[(int) Math.round(t * rateHz)]),
              "ecg",
              "ECG");
      double[] rmssd = Detections.column(night.table("by_substage").orElseThrow(), "rmssd_ms");
      Table marks = Csv.read(file.resolveSibling(FileNames.stem(file) + ".beats.csv"));
      return new MarkedBeats(
          FileNames.stem(file),
          Detections.column(night.table("beats").orElseThrow(), "time_s"),
          rmssd[rmssd.length - 1],
          night.bouts().get(0).notes().contains(Note.IRREGULAR_HEARTBEAT),
          DoubleStream.of(Detections.column(marks, "sample")).map(at -> at / 360).toArray(),
          Runs.texts(marks, "symbol"));
    }
  }

  public Detections agreement() {
    return Detections.of(found, marked, WITHIN_SECONDS);
  }

  public boolean isRmssdWithinATenth() {
    return Math.abs(rmssdMs / rmssd(marked) - 1) <= 0.1;
  }

  /** Between marked beats that are not ectopic. The range drops the stretches without marks. */
  public double rmssdBySymbols() {
    double[] rr = intervals(marked);
    return rmssd(rr, i -> isInRange(rr[i]) && !isEctopic(i) && !isEctopic(i + 1));
  }

  public double ectopicPercent() {
    return 100.0
        * IntStream.range(0, marked.length).filter(this::isEctopic).count()
        / marked.length;
  }

  private boolean isEctopic(int beat) {
    return !Set.of("N", "L", "R").contains(symbols.get(beat));
  }

  private static boolean isInRange(double ms) {
    return ms >= 300 && ms <= 2000;
  }

  /** The definition, written plainly. */
  public static double rmssd(double[] times) {
    double[] rr = intervals(times);
    return rmssd(
        rr,
        i -> {
          double[] near = Arrays.copyOfRange(rr, Math.max(0, i - 5), Math.min(rr.length, i + 6));
          Arrays.sort(near);
          double median = (near[near.length / 2] + near[(near.length - 1) / 2]) / 2;
          return isInRange(rr[i]) && Math.abs(rr[i] - median) <= 0.2 * median;
        });
  }

  private static double rmssd(double[] rr, IntPredicate isNormal) {
    return Math.sqrt(
        IntStream.range(1, rr.length)
            .filter(i -> isNormal.test(i) && isNormal.test(i - 1))
            .mapToDouble(i -> Math.pow(rr[i] - rr[i - 1], 2))
            .average()
            .orElseThrow());
  }

  private static double[] intervals(double[] times) {
    return IntStream.range(1, times.length)
        .mapToDouble(i -> 1000 * (times[i] - times[i - 1]))
        .toArray();
  }
}
