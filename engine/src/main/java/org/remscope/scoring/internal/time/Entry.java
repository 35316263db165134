package org.remscope.scoring.internal.time;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.remscope.recording.Annotation;
import org.remscope.scoring.internal.codes.Label;

/** A label at a time on the file's own axis. A duration of 0 means that it has none. */
public record Entry(double onset, double duration, Label label) {
  /** The seconds from each onset to the next. */
  public static DoubleStream steps(List<Entry> entries) {
    return IntStream.range(1, entries.size())
        .mapToDouble(i -> entries.get(i).onset - entries.get(i - 1).onset);
  }

  double end() {
    return onset + duration;
  }

  boolean hasDuration() {
    return duration > 0;
  }

  public Entry lasting(double seconds) {
    return new Entry(onset, seconds, label);
  }

  public Annotation asEvent() {
    return new Annotation(onset, duration, label.text());
  }
}
