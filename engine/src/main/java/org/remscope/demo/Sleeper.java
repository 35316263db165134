package org.remscope.demo;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.remscope.demo.Wave.Source;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** Makes the signals of the demo night, one epoch after another. */
final class Sleeper {
  static final int RATE_HZ = 128;
  static final int EPOCH_SAMPLES = RATE_HZ * DemoHypnogram.EPOCH_SECONDS;

  /** The root mean square of each lasting activity in a stage, in µV. */
  private record Tone(double delta, double theta, double alpha, double beta, double muscle) {
    static Tone of(Stage stage) {
      return switch (stage) {
        case W, UNSCORED -> new Tone(4, 3, 19, 4, 13);
        case N1 -> new Tone(7, 10, 4, 2.5, 7);
        case N2 -> new Tone(15, 9, 2.5, 1.8, 4.5);
        case N3 -> new Tone(48, 10, 2.5, 1.3, 4);
        case R -> new Tone(5, 8, 4, 2.5, 1.3);
      };
    }
  }

  private final Hypnogram hypnogram;
  private final List<Wave> waves;
  private final Rhythm delta;
  private final Rhythm theta;
  private final Rhythm alpha;
  private final Rhythm muscleNoise;
  private final Map<Electrode, Rhythm> background = new EnumMap<>(Electrode.class);
  private final Map<Electrode, Rhythm> beta = new EnumMap<>(Electrode.class);
  private final Map<Source, double[]> sources = new EnumMap<>(Source.class);
  private final Map<Electrode, double[]> signals = new EnumMap<>(Electrode.class);
  private final double[] scratch = new double[EPOCH_SAMPLES];
  private int epoch;

  Sleeper(Hypnogram hypnogram, DemoEvents script, long seed) {
    this.hypnogram = hypnogram;
    waves = script.waves();
    Random seeds = new Random(seed);
    delta = new Rhythm(0.95, 0.7, RATE_HZ, seeds.nextLong());
    theta = new Rhythm(5.5, 3, RATE_HZ, seeds.nextLong());
    alpha = new Rhythm(9.8, 0.7, RATE_HZ, seeds.nextLong());
    muscleNoise = new Rhythm(38, 40, RATE_HZ, seeds.nextLong());
    for (Electrode electrode : Electrode.values()) {
      background.put(electrode, new Rhythm(0, 6, RATE_HZ, seeds.nextLong()));
      beta.put(electrode, new Rhythm(19, 14, RATE_HZ, seeds.nextLong()));
      signals.put(electrode, new double[EPOCH_SAMPLES]);
    }
    for (Source source : Source.values()) {
      sources.put(source, new double[EPOCH_SAMPLES]);
    }
  }

  /** A sample in µV. Each channel's may be asked for in any order, but the epochs only forwards. */
  double sample(Electrode electrode, long index) {
    long wanted = index / EPOCH_SAMPLES + 1;
    if (wanted < epoch) {
      throw new IllegalStateException("Epoch " + wanted + " has passed");
    }
    while (epoch < wanted) {
      nextEpoch();
    }
    return signals.get(electrode)[(int) (index % EPOCH_SAMPLES)];
  }

  private void nextEpoch() {
    epoch++;
    Tone tone = Tone.of(hypnogram.stage(epoch));
    fillSources(tone);
    for (Electrode electrode : Electrode.values()) {
      double[] signal = signals.get(electrode);
      background.get(electrode).next(signal, electrode.localGain() * (5 + tone.delta() / 8));
      beta.get(electrode).next(scratch, electrode.localGain() * tone.beta());
      add(signal, scratch, 1);
      for (Source source : Source.values()) {
        add(signal, sources.get(source), electrode.gain(source));
      }
    }
  }

  private void fillSources(Tone tone) {
    Arrays.fill(sources.get(Source.GAZE), 0);
    Arrays.fill(sources.get(Source.BLINK), 0);
    delta.next(sources.get(Source.FRONTAL), tone.delta());
    theta.next(sources.get(Source.CENTRAL), tone.theta());
    alpha.next(sources.get(Source.OCCIPITAL), tone.alpha());
    double[] muscle = sources.get(Source.MUSCLE);
    Arrays.fill(muscle, tone.muscle());
    Span span = hypnogram.span(epoch, epoch);
    for (Wave wave : waves) {
      if (wave.span().startSeconds() < span.endSeconds()
          && wave.span().endSeconds() > span.startSeconds()) {
        wave.addTo(sources.get(wave.source()), (epoch - 1L) * EPOCH_SAMPLES, RATE_HZ);
      }
    }
    muscleNoise.next(scratch, 1);
    for (int i = 0; i < EPOCH_SAMPLES; i++) {
      muscle[i] *= scratch[i];
    }
  }

  private static void add(double[] sum, double[] values, double gain) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += gain * values[i];
    }
  }
}
