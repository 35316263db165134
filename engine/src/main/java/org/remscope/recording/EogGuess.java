package org.remscope.recording;

import java.util.List;
import java.util.Optional;

/** Finds the horizontal EOG among channels, by their labels. */
final class EogGuess {
  // What speaks against a candidate. Each outweighs all that follow it together.
  private static final int BROKEN = 128;
  private static final int HALF_A_PAIR = 127;
  private static final int PAIR = 64;
  private static final int TWO_RATES = 32;
  private static final int NUMBERED = 16;
  private static final int ONE_REFERENCED = 8;
  private static final int RAW = 4;
  private static final int TWO_NAMINGS = 2;

  private Optional<Trace> best = Optional.empty();
  private int leastDoubt = Integer.MAX_VALUE;

  private EogGuess() {}

  /** A bipolar channel, else right minus left, else the only eye channel; of equals, the first. */
  static Optional<Trace> among(List<EyeChannel> eyes) {
    EogGuess guess = new EogGuess();
    for (EyeChannel eye : eyes) {
      if (eye.side() == EyeChannel.Side.BIPOLAR || eyes.size() == 1) {
        guess.consider(Trace.of(eye.channel()), eye.channel().fault().isPresent() ? BROKEN : 0);
      } else if (eye.naming() == EyeChannel.Naming.HORIZONTAL_NUMBER
          && eye.side() != EyeChannel.Side.VERTICAL) {
        guess.consider(
            Trace.of(eye.channel()),
            HALF_A_PAIR + (eye.channel().fault().isPresent() ? BROKEN : 0));
      }
      for (EyeChannel left : eyes) {
        if (eye.side() == EyeChannel.Side.RIGHT && left.side() == EyeChannel.Side.LEFT) {
          guess.consider(Trace.difference(eye.channel(), left.channel()), doubt(eye, left));
        }
      }
    }
    return guess.best;
  }

  private void consider(Trace trace, int doubt) {
    if (doubt < leastDoubt) {
      best = Optional.of(trace);
      leastDoubt = doubt;
    }
  }

  private static int doubt(EyeChannel right, EyeChannel left) {
    boolean broken = right.channel().fault().isPresent() || left.channel().fault().isPresent();
    boolean numbered =
        right.naming() == EyeChannel.Naming.NUMBER || left.naming() == EyeChannel.Naming.NUMBER;
    return PAIR
        + (broken ? BROKEN : 0)
        + (right.channel().rateHz() == left.channel().rateHz() ? 0 : TWO_RATES)
        + (numbered ? NUMBERED : 0)
        + (right.referenced() == left.referenced() ? 0 : ONE_REFERENCED)
        + (right.referenced() ? 0 : RAW)
        + (right.naming() == left.naming() ? 0 : TWO_NAMINGS);
  }
}
