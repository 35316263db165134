package org.remscope.recording.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.remscope.base.Numbers;
import org.remscope.recording.Span;

/** The samples of a range that are left out, counted from its first. */
public final class Omitted {
  private static final double LEAST_KEPT_SECONDS = 10;
  private static final double LEAST_KEPT_SHARE = 0.1;

  private final SampleRange range;
  private final BitSet out = new BitSet();

  /** Spans become samples as bouts do. */
  public Omitted(SampleRange range, List<Span> spans) {
    this.range = range;
    for (Span span : spans) {
      out.set(place(span.startSeconds()), place(span.endSeconds()));
    }
  }

  private int place(double seconds) {
    return (int)
        Math.max(
            0, Math.min(range.count(), Numbers.nearest(seconds * range.rateHz()) - range.first()));
  }

  public BitSet samples() {
    return (BitSet) out.clone();
  }

  public boolean isEmpty() {
    return out.isEmpty();
  }

  public int kept() {
    return (int) range.count() - out.cardinality();
  }

  /** Whether so much is kept that a bout can have figures. */
  public boolean leavesEnough() {
    return isEmpty()
        || kept()
            >= Math.max(LEAST_KEPT_SECONDS * range.rateHz(), LEAST_KEPT_SHARE * range.count());
  }

  public List<SampleRange> runs() {
    List<SampleRange> runs = new ArrayList<>();
    for (int from = out.nextSetBit(0); from >= 0; from = out.nextSetBit(out.nextClearBit(from))) {
      runs.add(
          new SampleRange(
              range.first() + from, range.first() + out.nextClearBit(from), range.rateHz()));
    }
    return runs;
  }

  /** Their time, between whole samples. */
  public List<Span> spans() {
    return runs().stream().map(SampleRange::span).toList();
  }

  /** Replaces each run by the line between its neighbours, and at an end by the nearest value. */
  public double[] bridge(double[] values) {
    for (int from = out.nextSetBit(0);
        from >= 0 && kept() > 0;
        from = out.nextSetBit(out.nextClearBit(from))) {
      int to = out.nextClearBit(from);
      double before = values[from > 0 ? from - 1 : to];
      double after = values[to < values.length ? to : from - 1];
      for (int i = from; i < to; i++) {
        values[i] = before + (after - before) * (i - from + 1) / (to - from + 1);
      }
    }
    return values;
  }

  public double[] fill(double[] values, double value) {
    for (int from = out.nextSetBit(0); from >= 0; from = out.nextSetBit(out.nextClearBit(from))) {
      Arrays.fill(values, from, out.nextClearBit(from), value);
    }
    return values;
  }

  /** 1 for each sample that is kept, and 0 for the others. */
  public double[] keptAsOnes() {
    double[] ones = new double[(int) range.count()];
    Arrays.fill(ones, 1);
    return fill(ones, 0);
  }
}
