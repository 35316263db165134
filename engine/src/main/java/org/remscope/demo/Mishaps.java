package org.remscope.demo;

import java.util.List;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** What spoils two REM bouts of the demo night: a body movement, and a loose electrode. */
record Mishaps(Span movement, Span looseElectrode) {
  private static final double POP_SECONDS = 3;

  static Mishaps in(Hypnogram hypnogram) {
    List<Double> starts =
        hypnogram.runs().stream()
            .filter(run -> run.stage() == Stage.R)
            .map(run -> hypnogram.startSeconds(run.firstEpoch()))
            .toList();
    return new Mishaps(
        new Span(starts.get(0) + 180, starts.get(0) + 210),
        new Span(starts.get(4) + 600, starts.get(4) + 750));
  }

  /** The same, but nobody puts the electrode back. */
  static Mishaps untilMorningIn(Hypnogram hypnogram) {
    Mishaps brief = in(hypnogram);
    double morning = hypnogram.epochs() * hypnogram.epochSeconds();
    return new Mishaps(brief.movement, new Span(brief.looseElectrode.startSeconds(), morning));
  }

  /** What the electrode records in place of the clean value, in µV. */
  double spoil(Electrode electrode, long sample, double clean) {
    double time = (double) sample / Sleeper.RATE_HZ;
    if (movement.contains(time)) {
      double t = time - movement.startSeconds();
      double size = Math.min(1, 3 * Wave.swell(t / movement.durationSeconds()));
      return clean + size * (sway(electrode, t) + 160 * hiss(electrode, sample));
    }
    if (electrode == Electrode.LEFT_EYE && looseElectrode.contains(time)) {
      // It pops as it comes off, and then only the amplifier's noise is left.
      double t = time - looseElectrode.startSeconds();
      return 1500 * Math.pow(Math.max(0, 1 - t / POP_SECONDS), 3) + 0.5 * hiss(electrode, sample);
    }
    return clean;
  }

  /** Each cable swings in its own way. */
  private static double sway(Electrode electrode, double t) {
    double own = 2.1 * electrode.label().hashCode();
    return 600 * Math.sin(2.9 * t + own + Math.sin(0.8 * t))
        + 900 * Math.sin(10 * t + own + 2 * Math.sin(1.7 * t + own));
  }

  /** White noise between -1 and 1, whatever the order in which samples are asked for. */
  private static double hiss(Electrode electrode, long sample) {
    return noise((sample << 32) ^ electrode.label().hashCode(), 1);
  }

  /** Even noise around 0. */
  static double noise(long seed, double reach) {
    return (scrambled(seed) >>> 11) * 0x1.0p-53 * (2 * reach) - reach;
  }

  /** SplitMix64, since SplittableRandom breaks in the jar lowered to Java 8. */
  static long scrambled(long seed) {
    long bits = seed + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
