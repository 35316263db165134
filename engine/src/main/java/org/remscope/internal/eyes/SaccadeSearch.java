package org.remscope.internal.eyes;

import java.util.ArrayList;
import java.util.List;
import org.remscope.base.Workers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.Lead;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;
import org.remscope.signal.internal.Filter;
import org.remscope.signal.internal.Peaks;

/** Finds a bout's eye movements where the leads swing apart (Agarwal et al. 2005). */
record SaccadeSearch(
    Recording recording,
    Trace eog,
    SampleRange range,
    SpanSet excluded,
    double lowUv,
    double highUv)
    implements Workers.Task<List<Saccade>> {
  static final double LOW_HZ = 0.25;
  static final double HIGH_HZ = 6;
  private static final double SHORTEST_SECONDS = 0.3;
  private static final double LONGEST_SECONDS = 1.2;
  private static final double LEAST_PROMINENCE = 0.8;

  @Override
  public long bytes() {
    return 28 * range.count();
  }

  @Override
  public List<Saccade> run() {
    List<Lead> leads = eog.leads();
    boolean isPair = leads.size() == 2 && !eog.isOfOneEye();
    double[] right =
        filtered(
            isPair ? leads.get(0).read(recording, range) : range.read(recording, eog).values());
    double[] product = isPair ? filtered(leads.get(1).read(recording, range)) : right.clone();
    // Each lead of a bipolar channel is taken to be half of it.
    multiply(product, right, isPair ? -1 : eog.isOfOneEye() ? 1 : 0.25);
    double rate = range.rateHz();
    int reach = (int) Math.ceil(LONGEST_SECONDS * rate - 1e-9) / 2;
    int distance = (int) Math.ceil(SHORTEST_SECONDS * rate - 1e-9);
    List<Saccade> found = new ArrayList<>();
    for (int peak : Peaks.in(product, lowUv * lowUv, highUv * highUv, distance)) {
      int from = Peaks.base(product, peak, -1, reach);
      int to = Peaks.base(product, peak, 1, reach);
      Span span = range.span(from, to);
      if (product[peak] - Math.max(product[from], product[to]) >= LEAST_PROMINENCE * lowUv * lowUv
          && to - from >= distance
          && to - from < LONGEST_SECONDS * rate - 1e-9
          && !excluded.overlaps(span)) {
        found.add(
            new Saccade(
                span,
                (range.first() + peak) / rate,
                Math.sqrt(product[peak]),
                right[peak] > 0 ? 1 : -1));
      }
    }
    return found;
  }

  private double[] filtered(double[] samples) {
    return Filter.bandPass(2, range.rateHz(), LOW_HZ, HIGH_HZ)
        .zeroPhase(new Omitted(range, excluded.spans()).bridge(samples));
  }

  private static void multiply(double[] values, double[] others, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor * others[i];
    }
  }
}
