package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.remscope.base.Numbers;
import org.remscope.recording.Span;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;
import org.remscope.signal.internal.Filter;
import org.remscope.signal.internal.Ranks;

/** The rules that find artefacts in one lead of one bout. */
final class LeadScan {
  private final SampleRange range;
  private final int block;
  private final double[] lowest;
  private final double[] highest;
  private final double[] steepest;
  private final double[] smooth;
  private final double[] musclePower;
  private final double[] drift;
  private final BitSet flat;

  LeadScan(LeadBlocks blocks, SampleRange range, double flatLimit) {
    this.range = range;
    block = blocks.length;
    lowest = blocks.lowest;
    highest = blocks.highest;
    steepest = blocks.steepest;
    smooth = blocks.smooth;
    musclePower = blocks.musclePower;
    drift =
        blockRate() > 1 ? Filter.lowPass(2, blockRate(), 0.3).zeroPhase(smooth.clone()) : smooth;
    flat = flatBlocks(flatLimit);
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }

  double blockRate() {
    return range.rateHz() / block;
  }

  /** Beyond the limit after a 0.3 Hz high-pass. That halves a step, so steps are tested apart. */
  SpanSet large(double limit) {

    BitSet hits = new BitSet();
    for (int i = 0; i < drift.length; i++) {
      int before = Math.max(0, i - 1);
      double jump = Math.max(highest[i], highest[before]) - Math.min(lowest[i], lowest[before]);
      if (swing(i) > limit || jump > 1.5 * limit || pops(i, limit / 2)) {
        hits.set(i);
      }
    }
    return widened(awayFromFlat(hits, 1), 2).plus(widened(awayFromFlat(drifts(limit), 3), 1));
  }

  /**
   * A step that is faster than any eye, and after which the level differs, as with hum it does not.
   */
  private boolean pops(int index, double size) {
    return steepest[index] > size
        && Math.abs(smooth[Math.min(smooth.length - 1, index + 1)] - smooth[Math.max(0, index - 1)])
            > size / 2;
  }

  /** Where the baseline runs one way by over the limit, and by a tenth of it a second: sweat. */
  private BitSet drifts(double limit) {
    double least = limit / 10 / blockRate();
    BitSet hits = new BitSet();
    for (int from = 0, to = 0; from < drift.length - 1; from = Math.max(to, from + 1)) {
      double sign = Math.signum(drift[from + 1] - drift[from]);
      to = from;
      while (to < drift.length - 1 && sign * (drift[to + 1] - drift[to]) > least) {
        to++;
      }
      if (Math.abs(drift[to] - drift[from]) > limit) {
        hits.set(from, to);
      }
    }
    return hits;
  }

  /** The steps into and out of a flat stretch belong to it. */
  private BitSet awayFromFlat(BitSet hits, double seconds) {
    int reach = (int) (seconds * blockRate());
    for (int i = flat.nextSetBit(0); i >= 0; i = flat.nextSetBit(i + 1)) {
      hits.clear(Math.max(0, i - reach), i + reach);
    }
    return hits;
  }

  /** Under the limit from peak to peak in 2 s, with or without a loose lead's hiss and hum. */
  SpanSet flat() {
    return widened(flat, 2);
  }

  private BitSet flatBlocks(double limit) {
    int width = (int) Math.max(2, Math.round(2 * blockRate()) - 1);
    // Quiet real sleep under muscle looks like hiss too, so only a weak one counts.
    double weak = Math.min(3 * limit, usualRange(width) / 3);
    BitSet hits = new BitSet();
    for (int first = 0; first + width <= smooth.length; first++) {
      if (staysWithin(lowest, highest, first, width, limit)
          || staysWithin(smooth, smooth, first, width, limit)
          || (staysWithin(smooth, smooth, first, width, weak) && isHiss(first, width))) {
        hits.set(first, first + width);
      }
    }
    return hits;
  }

  /** The median of the smoothed lead's ranges in windows of this width. */
  private double usualRange(int width) {
    double[] ranges = new double[smooth.length / width];
    Arrays.setAll(ranges, i -> smoothRange(i * width, width));
    return ranges.length == 0 ? 0 : Ranks.select(ranges, ranges.length, ranges.length / 2);
  }

  private double smoothRange(int first, int width) {
    double low = smooth[first];
    double high = low;
    for (int i = first + 1; i < first + width; i++) {
      low = smooth[i] < low ? smooth[i] : low;
      high = smooth[i] > high ? smooth[i] : high;
    }
    return high - low;
  }

  /** Smoothed white noise spans about twice its RMS in the muscle band; a living lead, far more. */
  private boolean isHiss(int first, int width) {
    int part = Math.max(1, width / 4);
    double start = Math.sqrt(mean(musclePower, first, first + part));
    double end = Math.sqrt(mean(musclePower, first + width - part, first + width));
    double span = smoothRange(first, width);
    return span < 3 * Math.min(start, end) && span > Math.max(start, end);
  }

  private static boolean staysWithin(
      double[] lows, double[] highs, int first, int width, double limit) {
    double low = lows[first];
    double high = highs[first];
    for (int i = first + 1; i < first + width && high - low < limit; i++) {
      low = Math.min(low, lows[i]);
      high = Math.max(high, highs[i]);
    }
    return high - low < limit;
  }

  /**
   * Above both limits. A movement's muscle may stay weaker, and fades in and out: so a third of the
   * limits will do where that lasts 4 s and the lead swings beyond the given size.
   */
  SpanSet muscle(double limitUv, double ratio, double swingUv) {
    int half = (int) Math.max(1, Math.round(blockRate() / 2));
    double[] rms = movingRms(half);
    double limit = Math.max(limitUv, ratio * usual(rms, half));
    BitSet hits = new BitSet();
    for (int from = 0; from < rms.length; from++) {
      int to = from;
      boolean swings = false;
      for (; to < rms.length && rms[to] > limit / 3; to++) {
        swings |= swing(to) > swingUv;
        hits.set(to, rms[to] > limit);
      }
      if (swings && to - from > 4 * blockRate()) {
        hits.set(from, to);
      }
      from = to;
    }
    return widened(hits, 1);
  }

  private double[] movingRms(int half) {
    double[] rms = new double[musclePower.length];
    for (int i = 0; i < rms.length; i++) {
      rms[i] =
          Math.sqrt(mean(musclePower, Math.max(0, i - half), Math.min(rms.length, i + half + 1)));
    }
    return rms;
  }

  /** How far a block reaches after a 0.3 Hz high-pass. */
  private double swing(int index) {
    return Math.max(highest[index] - drift[index], drift[index] - lowest[index]);
  }

  /** The median, unless muscle fills most of the bout: then twice the lowest tenth. */
  private double usual(double[] rms, int stride) {
    double[] alive = new double[rms.length / stride + 1];
    int count = 0;
    for (int i = 0; i < rms.length; i += stride) {
      if (!flat.get(i)) {
        alive[count++] = rms[i];
      }
    }
    return Math.min(
        Ranks.select(alive, count, count / 2), 2 * Ranks.select(alive, count, count / 10));
  }

  /** Its 0.3-3 Hz band, a value a block, without the time that is left out. */
  double[] eyeBand(SpanSet excluded) {
    double start = range.span().startSeconds();
    List<Span> own =
        excluded.spans().stream()
            .map(span -> new Span(span.startSeconds() - start, span.endSeconds() - start))
            .toList();
    Omitted omitted = new Omitted(new SampleRange(0, smooth.length, blockRate()), own);
    double[] values = omitted.bridge(smooth.clone());
    if (blockRate() <= 6) {
      return new double[0];
    }
    Filter.bandPass(2, blockRate(), 0.3, 3).zeroPhase(values);
    BitSet out = omitted.samples();
    double[] kept = new double[omitted.kept()];
    for (int from = out.nextClearBit(0), done = 0; done < kept.length; ) {
      int to = out.nextSetBit(from) < 0 ? values.length : out.nextSetBit(from);
      System.arraycopy(values, from, kept, done, to - from);
      done += to - from;
      from = out.nextClearBit(to);
    }
    return kept;
  }

  private SpanSet widened(BitSet blocks, double seconds) {
    int margin = (int) Numbers.nearest(seconds * range.rateHz());
    List<Span> spans = new ArrayList<>();
    for (int from = blocks.nextSetBit(0);
        from >= 0;
        from = blocks.nextSetBit(blocks.nextClearBit(from))) {
      spans.add(
          range.span(
              Math.max(0, from * block - margin),
              (int) Math.min(range.count(), (long) blocks.nextClearBit(from) * block + margin)));
    }
    return new SpanSet(spans);
  }
}
