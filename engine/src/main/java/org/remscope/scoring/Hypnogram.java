package org.remscope.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.remscope.base.internal.Internal;
import org.remscope.recording.Span;

/**
 * One stage an epoch, placed on the recording's time axis. Epochs count from 1.
 *
 * @param offsetSeconds where epoch 1 starts, after the first sample; 0 without a recording
 * @param lightsOffSeconds on the same axis, from the user or the file's own mark
 * @param lightsOnSeconds likewise
 */
public record Hypnogram(
    List<Stage> stages,
    double epochSeconds,
    double offsetSeconds,
    OptionalDouble lightsOffSeconds,
    OptionalDouble lightsOnSeconds) {
  /** The epoch length where nothing says otherwise. */
  @Internal public static final double USUAL_EPOCH_SECONDS = 30;

  public Hypnogram {
    stages = List.copyOf(stages);
  }

  /** Epochs that start with the recording, without marks for the lights. */
  public static Hypnogram of(List<Stage> stages, double epochSeconds) {
    return new Hypnogram(stages, epochSeconds, 0, OptionalDouble.empty(), OptionalDouble.empty());
  }

  public int epochs() {
    return stages.size();
  }

  public Stage stage(int epoch) {
    return stages.get(epoch - 1);
  }

  public double startSeconds(int epoch) {
    return offsetSeconds + (epoch - 1) * epochSeconds;
  }

  /** From the start of one epoch to the end of another. */
  public Span span(int firstEpoch, int lastEpoch) {
    return new Span(startSeconds(firstEpoch), startSeconds(lastEpoch + 1));
  }

  /** The epoch that holds this time, if one does. */
  public OptionalInt epochAt(double seconds) {
    // The margin keeps an epoch's own start, computed with rounding error, inside that epoch.
    double epoch = Math.floor((seconds - offsetSeconds) / epochSeconds + 1e-9) + 1;
    return epoch >= 1 && epoch <= epochs() ? OptionalInt.of((int) epoch) : OptionalInt.empty();
  }

  /** An uninterrupted run of epochs of one stage. */
  public record Run(Stage stage, int firstEpoch, int lastEpoch) {}

  public List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    int first = 1;
    for (int epoch = 1; epoch <= epochs(); epoch++) {
      if (epoch == epochs() || stage(epoch + 1) != stage(epoch)) {
        runs.add(new Run(stage(epoch), first, epoch));
        first = epoch + 1;
      }
    }
    return runs;
  }
}
