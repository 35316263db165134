package org.remscope.recording.internal;

import java.util.List;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;

/** A half-open run of samples on a trace's time axis, inside one stretch of signal. */
public record SampleRange(long first, long end, double rateHz) {
  private static final int MOST_SAMPLES = 1 << 24;

  /** The samples of a span, kept inside the recording's segment that holds its middle. */
  public static SampleRange of(Recording recording, Span span, double rateHz) {
    SampleRange whole = around(recording, span, rateHz);
    long first = Math.max(whole.first, Numbers.nearest(span.startSeconds() * rateHz));
    long end = Math.min(whole.end, Numbers.nearest(span.endSeconds() * rateHz));
    return new SampleRange(first, Math.max(first, end), rateHz);
  }

  /** The same, or a refusal if they are too many to hold. */
  public static SampleRange ofBout(Recording recording, Span span, Trace trace) {
    SampleRange range = of(recording, span, trace.rateHz());
    if (range.count() > MOST_SAMPLES) {
      throw InputException.in(
          recording.path(),
          "the bout at " + span + " has " + range.count() + " samples of " + trace.label(),
          ", and the limit is " + MOST_SAMPLES + " (2^24). Give shorter spans with ",
          InputOptions.REM,
          ", or a shorter ",
          InputOptions.BRIDGE,
          ".");
    }
    return range;
  }

  /** All samples of the segment that holds the span's middle. */
  public static SampleRange around(Recording recording, Span span, double rateHz) {
    List<Span> segments = recording.segments();
    double middle = span.startSeconds() + span.durationSeconds() / 2;
    int low = 0;
    int high = segments.size() - 1;
    while (low < high) {
      int between = (low + high + 1) >>> 1;
      if (segments.get(between).startSeconds() <= middle) {
        low = between;
      } else {
        high = between - 1;
      }
    }
    Span segment = segments.get(low);
    long first = Numbers.nearest(segment.startSeconds() * rateHz);
    return new SampleRange(
        first, first + Numbers.nearest(segment.durationSeconds() * rateHz), rateHz);
  }

  public long count() {
    return end - first;
  }

  public Span span() {
    return new Span(first / rateHz, end / rateHz);
  }

  /** The time of a part, whose samples count from this range's first. */
  public Span span(int from, int to) {
    return new Span((first + from) / rateHz, (first + to) / rateHz);
  }

  public Trace.Samples read(Recording recording, Trace trace) {
    return trace.read(recording, first, Math.toIntExact(count()));
  }
}
