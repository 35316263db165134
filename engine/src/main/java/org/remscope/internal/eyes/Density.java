package org.remscope.internal.eyes;

import java.util.BitSet;
import java.util.List;
import org.remscope.microstructure.Bout;
import org.remscope.recording.Span;

/** The eye movements of some time, and its whole mini-epochs with and without one. */
record Density(int movements, double seconds, int miniEpochs, int miniEpochsWithOne) {
  private static final double MINI_EPOCH_SECONDS = 3;

  /** Mini-epochs count from the bout's start; one that touches excluded time does not count. */
  static Density of(Bout bout, List<Saccade> saccades) {
    double start = bout.span().startSeconds();
    BitSet counted = new BitSet();
    for (Span kept : bout.kept().spans()) {
      int first = (int) Math.ceil((kept.startSeconds() - start) / MINI_EPOCH_SECONDS - 1e-9);
      counted.set(first, Math.max(first, place(kept.endSeconds() - start)));
    }
    BitSet withOne = new BitSet();
    for (Saccade saccade : saccades) {
      withOne.set(place(saccade.peakSeconds() - start));
    }
    withOne.and(counted);
    return new Density(
        saccades.size(), bout.kept().seconds(), counted.cardinality(), withOne.cardinality());
  }

  private static int place(double seconds) {
    return (int) (seconds / MINI_EPOCH_SECONDS + 1e-9);
  }

  Density plus(Density other) {
    return new Density(
        movements + other.movements,
        seconds + other.seconds,
        miniEpochs + other.miniEpochs,
        miniEpochsWithOne + other.miniEpochsWithOne);
  }

  double perMinute() {
    return 60.0 * movements / seconds;
  }

  double percent() {
    return 100.0 * miniEpochsWithOne / miniEpochs;
  }
}
