package org.remscope.viewer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.recording.Annotation;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;
import org.remscope.testing.MadeRecording;
import org.remscope.viewer.model.ViewerModel;

/**
 * 50 minutes with two REM bouts, at 1260-1560 s and 2610-2910 s. The channel Marker is flat but for
 * one sample.
 */
public final class ViewerNight {
  static final int RATE = 128;
  static final int SECONDS = 3000;

  private ViewerNight() {}

  public static List<Stage> stages() {
    return stages("W*2 N2*40 R*10 N2*35 R*10 W*3");
  }

  public static List<Stage> stages(String runs) {
    return Stream.of(runs.split(" "))
        .map(run -> run.split("\\*"))
        .flatMap(
            run -> Collections.nCopies(Integer.parseInt(run[1]), Stage.valueOf(run[0])).stream())
        .toList();
  }

  static double eog(double seconds) {
    return MadeRecording.eyes(seconds % 300);
  }

  static Path write(Path folder, long markedSample) throws IOException {
    Path file = folder.resolve("small.edf");
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 30), "synthetic")
        .add(new EdfWriter.Signal("EOG", "uV", RATE, 500, i -> eog((double) i / RATE)))
        .add(new EdfWriter.Signal("Marker", "uV", RATE, 500, i -> i == markedSample ? 40 : 0))
        .add(new EdfWriter.Signal("EEG C3", "uV", RATE, 500, i -> 20 * Math.sin(i * 0.5)))
        .annotate(List.of(new Annotation(12, 0, "Lights off")))
        .write(file, SECONDS, Progress.NONE);
    Files.write(folder.resolve("small.txt"), stages().stream().map(Stage::symbol).toList());
    return file;
  }

  public static Scoring scoring(Hypnogram hypnogram) {
    return new Scoring(Path.of("small.txt"), hypnogram, List.of(), List.of());
  }

  /** Without a file, and analyzed. */
  public static ViewerModel model() {
    ViewerModel model =
        new ViewerModel(new MadeRecording(SECONDS).with("EOG", RATE, ViewerNight::eog));
    Scoring scoring = scoring(Hypnogram.of(stages(), 30));
    model.setResult(
        Analysis.night(
            model.recording(), Optional.of(scoring), Settings.defaults(), Progress.NONE));
    return model;
  }
}
