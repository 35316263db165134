package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.List;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.SampleRange;

/** An event in samples, counted from the bout's first. */
record Rise(int first, int end, double peak) {
  /** Each longest run above the low threshold that holds a value above the high one. */
  static List<Rise> in(double[] descriptor, double low, double high) {
    List<Rise> rises = new ArrayList<>();
    int at = 0;
    while (at < descriptor.length) {
      Rise run = next(descriptor, at, low);
      if (run.peak > high) {
        rises.add(run);
      }
      at = run.end;
    }
    return rises;
  }

  private static Rise next(double[] descriptor, int from, double low) {
    int first = from;
    while (first < descriptor.length && !(descriptor[first] > low)) {
      first++;
    }
    int end = first;
    double peak = Double.NEGATIVE_INFINITY;
    for (; end < descriptor.length && descriptor[end] > low; end++) {
      if (descriptor[end] > peak) {
        peak = descriptor[end];
      }
    }
    return new Rise(first, end, peak);
  }

  Event event(Trace trace, Band band, SampleRange range) {
    return new Event(trace.label(), band.name(), range.span(first, end), peak);
  }
}
