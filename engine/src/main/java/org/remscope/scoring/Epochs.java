package org.remscope.scoring;

import java.util.List;

/**
 * The stages of a file, before they are set against a recording.
 *
 * @param lengthAssumed neither the file nor the user gave the epoch length
 * @param firstSeconds the start of epoch 1 on the file's axis, which the lights are on too
 */
record Epochs(
    List<Stage> stages,
    double epochSeconds,
    boolean lengthAssumed,
    double firstSeconds,
    TimeAxis axis,
    Lights lights) {
  double seconds() {
    return stages.size() * epochSeconds;
  }
}
