package org.remscope.internal.step;

import java.util.List;
import java.util.Optional;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Edits;

/**
 * The user's edits of a night.
 *
 * @param unedited the scoring as it was read; empty where the night had none
 */
public record Corrections(Edits edits, Optional<Scoring> unedited) {
  /** In how many epochs the scoring that was used differs. */
  public int rescoredEpochs(Hypnogram used) {
    List<Stage> before = unedited.isPresent() ? unedited.get().hypnogram().stages() : List.of();
    int count = 0;
    for (int i = 0; i < used.epochs(); i++) {
      count += used.stages().get(i) == (i < before.size() ? before.get(i) : Stage.UNSCORED) ? 0 : 1;
    }
    return count;
  }
}
