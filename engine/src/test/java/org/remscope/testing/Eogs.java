package org.remscope.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Recording;

/** Pairs of leads, and their analysis as one bout. */
public final class Eogs {
  public static final int REAL_SECONDS = 840;

  private Eogs() {}

  /** 840 s of real REM sleep at 256 Hz. */
  public static double[][] real() {
    try (Recording recording =
        Recordings.open(Prerequisites.shared("data/recordings/rem-eog-256hz.edf"))) {
      return recording.channels().stream()
          .map(lead -> recording.read(lead, 0, REAL_SECONDS * 256))
          .toArray(double[][]::new);
    }
  }

  /** The same at another rate. */
  public static double[][] real(int rateHz) {
    return Stream.of(real())
        .map(lead -> rateHz == 256 ? lead : Detections.resampled(lead, 256, rateHz))
        .toArray(double[][]::new);
  }

  /** 300 s, with bursts of eye movements in opposite phase over each lead's own background. */
  public static double[][] made(double rateHz) {
    Random random = new Random(5);
    int count = (int) (300 * rateHz);
    double[][] leads = new double[2][count];
    for (int side = 0; side < 2; side++) {
      double[] background = Fault.noise(random, count, rateHz, 0.3, 12);
      for (int i = 0; i < count; i++) {
        double t = i / rateHz;
        double eyes =
            90 * MadeRecording.sine(1.9, t) * MadeRecording.bump(12, 2, t % 29)
                + 60 * MadeRecording.sine(0.4, t) * MadeRecording.bump(30, 4, t % 47);
        leads[side][i] = (2 * side - 1) * eyes + 8 * background[i] + 2 * random.nextGaussian();
      }
    }
    return leads;
  }

  /** One array is a bipolar channel. */
  public static MadeRecording recording(double rateHz, double[]... leads) {
    MadeRecording recording = new MadeRecording(leads[0].length / rateHz);
    List<String> labels = leads.length == 1 ? List.of("HEOG") : List.of("LOC", "ROC");
    for (int i = 0; i < leads.length; i++) {
      double[] lead = leads[i];
      recording.with(labels.get(i), rateHz, t -> lead[(int) Math.round(t * rateHz)]);
    }
    return recording;
  }

  /** The settings are keys and values in turn. */
  public static NightResult analyze(Recording recording, String... keysAndValues) {
    Settings settings = Settings.defaults().with("rem", "0-" + recording.durationSeconds());
    for (int i = 0; i < keysAndValues.length; i += 2) {
      settings = settings.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return Analysis.night(recording, Optional.empty(), settings, Progress.NONE);
  }

  /** Each sample's sub-stage in the first bout, and 0 where it has none. */
  public static int[] subStages(NightResult night) {
    Bout bout = night.bouts().get(0);
    double rateHz = night.eog().rateHz();
    double start = bout.span().startSeconds();
    int[] numbers = new int[(int) Math.round(bout.span().durationSeconds() * rateHz)];
    for (SubStageRun run : bout.runs()) {
      Arrays.fill(
          numbers,
          (int) Math.round((run.span().startSeconds() - start) * rateHz),
          (int) Math.round((run.span().endSeconds() - start) * rateHz),
          run.subStage().number());
    }
    return numbers;
  }
}
