package org.remscope.cycles;

import java.util.List;
import org.remscope.scoring.Stage;

/** The stages as the rules read them. Epochs count from 1, and ranges include both ends. */
record StageSequence(List<Stage> stages, double epochSeconds) {
  int epochs() {
    return stages.size();
  }

  /** The stage as it was scored. */
  Stage scored(int epoch) {
    return stages.get(epoch - 1);
  }

  /** The stage for Feinberg and Floyd's rules, to which an unscored epoch is wake. */
  Stage stage(int epoch) {
    Stage stage = scored(epoch);
    return stage == Stage.UNSCORED ? Stage.W : stage;
  }

  /** The fewest epochs that last this long, and at least one. */
  int epochsIn(double minutes) {
    // The margin keeps a length that is a whole number of epochs from being rounded up.
    return (int) Math.max(1, Math.ceil(minutes * 60 / epochSeconds - 1e-9));
  }

  double minutes(int epochs) {
    return epochs * epochSeconds / 60;
  }

  int count(Kind kind, int firstEpoch, int lastEpoch) {
    int count = 0;
    for (int epoch = firstEpoch; epoch <= lastEpoch; epoch++) {
      count += kind.holds(stage(epoch)) ? 1 : 0;
    }
    return count;
  }

  /** The last epoch of this kind up to the given one, or 0. */
  int last(Kind kind, int upToEpoch) {
    int epoch = upToEpoch;
    while (epoch > 0 && !kind.holds(stage(epoch))) {
      epoch--;
    }
    return epoch;
  }

  int last(Kind kind) {
    return last(kind, epochs());
  }

  /** The sets of stages that the rules speak of. */
  enum Kind {
    WAKE,
    NREM,
    REM,
    SLEEP;

    boolean holds(Stage stage) {
      if (stage == Stage.W) {
        return this == WAKE;
      }
      return this == SLEEP || this == (stage == Stage.R ? REM : NREM);
    }
  }
}
