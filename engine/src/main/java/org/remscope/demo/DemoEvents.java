package org.remscope.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.remscope.demo.Wave.Source;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;

/** What happens when in the demo night: every eye movement, spindle, K-complex and twitch. */
final class DemoEvents {
  private static final double TURN = 2 * Math.PI;
  private static final double SACCADE_RISE_SECONDS = 0.035;
  private static final double AMPLIFIER_DECAY_SECONDS = 0.45;

  private final Random random;
  private final List<Wave> waves = new ArrayList<>();
  private final List<Span> slowMovements = new ArrayList<>();
  private final List<Span> rapidMovements = new ArrayList<>();

  DemoEvents(Hypnogram hypnogram, long seed) {
    random = new Random(seed);
    for (Hypnogram.Run run : hypnogram.runs()) {
      Span span = hypnogram.span(run.firstEpoch(), run.lastEpoch());
      switch (run.stage()) {
        case W, UNSCORED -> wake(span);
        case N1 -> scatter(span, 16, start -> slowMovement(start, between(7, 11), between(25, 50)));
        case N2 -> {
          scatter(span, 11, this::spindle);
          scatter(span, 38, this::kComplex);
        }
        case N3 -> scatter(span, 35, this::spindle);
        case R ->
            remSleep(span, span.startSeconds() / (hypnogram.epochs() * hypnogram.epochSeconds()));
      }
    }
  }

  List<Wave> waves() {
    return waves;
  }

  /** The slow eye movements of REM sleep. */
  List<Span> slowMovements() {
    return slowMovements;
  }

  /** The bursts of rapid eye movements of REM sleep. */
  List<Span> rapidMovements() {
    return rapidMovements;
  }

  private void wake(Span span) {
    twitch(span.startSeconds(), between(4, 8), 35);
    scatter(span, 9, start -> saccade(start, side() * between(25, 70)));
    scatter(
        span,
        7,
        start -> {
          double size = between(50, 90);
          waves.add(
              Wave.of(Source.BLINK, start, 0.4, t -> size * Math.pow(Wave.swell(t / 0.4), 2)));
        });
  }

  /** As in real nights, rapid eye movements grow denser towards morning. */
  private void remSleep(Span bout, double shareOfNight) {
    double rapidShare = 0.25 + 0.25 * shareOfNight;
    double start = bout.startSeconds() + between(8, 14);
    while (start < bout.endSeconds() - 25) {
      double kind = random.nextDouble();
      boolean both = kind > 0.72;
      boolean slow = both || kind > rapidShare;
      double seconds = slow ? between(7, 12) : between(3.5, 8);
      if (slow) {
        slowMovement(start, seconds, between(60, 85));
        slowMovements.add(new Span(start, start + seconds));
      }
      if (both) {
        burst(start + 1, seconds - 2);
      } else if (!slow) {
        sawtooth(start - 2.5);
        burst(start, seconds);
      }
      start += seconds + 5 + 50 * Math.pow(random.nextDouble(), 2);
    }
  }

  private void slowMovement(double start, double seconds, double size) {
    double hz = between(0.28, 0.42);
    double wander = between(0, TURN);
    double signed = side() * size;
    waves.add(
        Wave.of(
            Source.GAZE,
            start,
            seconds,
            t ->
                signed
                    * Wave.swell(t / seconds)
                    * Math.sin(TURN * hz * t + 0.5 * Math.sin(1.3 * t + wander))));
  }

  /** The gaze jumps to and fro, irregularly. */
  private void burst(double start, double seconds) {
    double side = side();
    double gaze = 0;
    for (double time = start; time < start + seconds; time += between(0.18, 0.55)) {
      double target = side * between(18, 62);
      saccade(time, target - gaze);
      gaze = target;
      side = -side;
    }
    saccade(start + seconds, -gaze);
    rapidMovements.add(new Span(start, start + seconds));
    if (random.nextDouble() < 0.4) {
      twitch(start + between(0, seconds), between(0.15, 0.4), 14);
    }
  }

  /** A step of the gaze, as an amplifier with a high-pass filter shows it. */
  private void saccade(double start, double size) {
    waves.add(
        Wave.of(
            Source.GAZE,
            start,
            7 * AMPLIFIER_DECAY_SECONDS,
            t ->
                size
                    * (Math.exp(-t / AMPLIFIER_DECAY_SECONDS)
                        - Math.exp(-t / SACCADE_RISE_SECONDS))));
  }

  private void spindle(double start) {
    double seconds = between(0.8, 1.9);
    double hz = between(12.8, 14);
    double size = between(20, 38);
    waves.add(
        Wave.of(
            Source.CENTRAL,
            start,
            seconds,
            t -> size * Wave.swell(t / seconds) * Math.sin(TURN * hz * t)));
  }

  /** A sharp negative wave, then a slower positive one. */
  private void kComplex(double start) {
    double size = between(75, 120);
    waves.add(Wave.of(Source.FRONTAL, start, 0.4, t -> -size * Wave.swell(t / 0.4)));
    waves.add(Wave.of(Source.FRONTAL, start + 0.4, 0.7, t -> 0.6 * size * Wave.swell(t / 0.7)));
  }

  private void sawtooth(double start) {
    double hz = between(2.5, 3.5);
    waves.add(
        Wave.of(
            Source.CENTRAL,
            start,
            2.5,
            t ->
                Wave.swell(t / 2.5)
                    * (20 * Math.sin(TURN * hz * t) + 8 * Math.sin(2 * TURN * hz * t))));
  }

  /** The wave is the size of the muscle's noise, not a voltage of its own. */
  private void twitch(double start, double seconds, double size) {
    waves.add(Wave.of(Source.MUSCLE, start, seconds, t -> size * Wave.swell(t / seconds)));
  }

  private void scatter(Span span, double meanGapSeconds, DoubleConsumer happening) {
    double start = span.startSeconds() + between(0.1, 0.6) * meanGapSeconds;
    while (start < span.endSeconds() - meanGapSeconds / 2) {
      happening.accept(start);
      start += between(0.3, 1.7) * meanGapSeconds;
    }
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private double side() {
    return random.nextBoolean() ? 1 : -1;
  }
}
