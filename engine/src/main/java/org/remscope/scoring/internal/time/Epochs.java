package org.remscope.scoring.internal.time;

import java.util.List;
import org.remscope.scoring.Stage;

/**
 * The stages of a file, before they are set against a recording.
 *
 * @param lengthAssumed neither the file nor the user gave the epoch length
 * @param firstSeconds the start of epoch 1 on the file's axis, which the lights are on too
 */
public record Epochs(
    List<Stage> stages,
    double epochSeconds,
    boolean lengthAssumed,
    double firstSeconds,
    TimeOrigin axis,
    Lights lights) {
  public double seconds() {
    return stages.size() * epochSeconds;
  }
}
