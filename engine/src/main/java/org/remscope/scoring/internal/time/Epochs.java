package org.remscope.scoring.internal.time;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.remscope.recording.Annotation;
import org.remscope.scoring.Stage;

/**
 * The stages of a file, before they are set against a recording.
 *
 * @param lengthAssumed neither the file nor the user gave the epoch length
 * @param firstSeconds the start of epoch 1 on the file's axis, which the lights and events are on
 *     too
 */
public record Epochs(
    List<Stage> stages,
    double epochSeconds,
    boolean lengthAssumed,
    double firstSeconds,
    TimeOrigin axis,
    Lights lights,
    List<Annotation> events) {

  public Epochs(
      List<Stage> stages,
      double epochSeconds,
      boolean lengthAssumed,
      double firstSeconds,
      TimeOrigin axis,
      Lights lights) {
    this(stages, epochSeconds, lengthAssumed, firstSeconds, axis, lights, List.of());
  }

  public Epochs plus(List<Annotation> more) {
    return new Epochs(
        stages,
        epochSeconds,
        lengthAssumed,
        firstSeconds,
        axis,
        lights,
        Stream.concat(events.stream(), more.stream()).toList());
  }

  /** The events by onset, on the axis on which epoch 1 starts at this offset. */
  public List<Annotation> eventsAt(double offset) {
    double shift = offset - firstSeconds;
    return events.stream()
        .map(
            event ->
                new Annotation(event.onsetSeconds() + shift, event.durationSeconds(), event.text()))
        .sorted(Comparator.comparingDouble(Annotation::onsetSeconds))
        .toList();
  }

  public double seconds() {
    return stages.size() * epochSeconds;
  }
}
