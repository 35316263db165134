package org.remscope.demo;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** The demo night's ECG. The rate follows the stage and the breath, and rises with each burst. */
final class Heartbeat {
  static final int RATE_HZ = 256;
  private static final double RISE_BPM = 6;
  private static final double RISE_LAG_SECONDS = 2;
  private static final double BREATH_HZ = 0.24;
  private static final int BEATS_TO_AN_EARLY_ONE = 700;

  /** One beat, from 0.25 s before its R peak. */
  private static final double[] SHAPE = new double[7000];

  private static final double SHAPE_HZ = 10_000;
  private static final double LEAD_SECONDS = 0.25;

  static {
    Arrays.setAll(SHAPE, i -> microvolts(i / SHAPE_HZ - LEAD_SECONDS));
  }

  private final double[] beats;
  private int next;

  Heartbeat(Hypnogram hypnogram, List<Span> bursts, long seed) {
    Random random = new Random(seed);
    SpanSet phasic = new SpanSet(bursts);
    DoubleStream.Builder times = DoubleStream.builder();
    double resting = restingBpm(Stage.W);
    double rise = 0;
    double drift = 0;
    for (double time = 0.5; time < hypnogram.epochs() * hypnogram.epochSeconds(); ) {
      times.add(random.nextInt(BEATS_TO_AN_EARLY_ONE) == 0 ? time - 0.3 : time);
      Stage stage = hypnogram.stage(1 + (int) (time / hypnogram.epochSeconds()));
      resting += 0.05 * (restingBpm(stage) - resting);
      rise += ((phasic.contains(time) ? RISE_BPM : 0) - rise) / (1 + RISE_LAG_SECONDS);
      drift = 0.95 * drift + 0.5 * random.nextGaussian();
      double breath = (1 - 0.6 * rise / RISE_BPM) * Math.sin(2 * Math.PI * BREATH_HZ * time);
      time += 60 / (resting + rise + drift) + 0.028 * breath + 0.008 * random.nextGaussian();
    }
    beats = times.build().toArray();
  }

  /** A sample in µV. They are asked for in order. */
  double sample(long index) {
    double time = (double) index / RATE_HZ + LEAD_SECONDS;
    while (next < beats.length && beats[next] <= time) {
      next++;
    }
    double sum = Mishaps.noise(index, 12);
    for (int beat = Math.max(0, next - 2); beat < next; beat++) {
      int place = (int) ((time - beats[beat]) * SHAPE_HZ);
      sum += place < SHAPE.length ? SHAPE[place] : 0;
    }
    return sum;
  }

  private static double restingBpm(Stage stage) {
    return switch (stage) {
      case W, UNSCORED -> 68;
      case N1, R -> 62;
      case N2, N3 -> 57;
    };
  }

  /** The waves P, Q, R, S and T. */
  private static double microvolts(double seconds) {
    return 110 * bell(seconds + 0.17, 0.022)
        - 90 * bell(seconds + 0.028, 0.008)
        + 950 * bell(seconds, 0.011)
        - 220 * bell(seconds - 0.03, 0.009)
        + 240 * bell(seconds - 0.26, 0.045);
  }

  private static double bell(double seconds, double width) {
    return Math.exp(-seconds * seconds / (2 * width * width));
  }
}
