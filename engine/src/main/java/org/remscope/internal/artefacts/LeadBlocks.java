package org.remscope.internal.artefacts;

import java.util.Arrays;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.Lead;
import org.remscope.recording.internal.SampleRange;
import org.remscope.signal.internal.Filter;

/**
 * One lead in one bout, summed up in blocks of about 1/16 s. That is fine enough for every rule,
 * and makes them cheap.
 */
final class LeadBlocks {
  static final double MUSCLE_TOP_HZ = 45;
  private static final double BLOCKS_A_SECOND = 16;
  private static final double SMOOTH_HZ = 8;
  private static final double POP_SECONDS = 0.01;
  private static final double STEPS_A_UV = 128;
  private static final int BLOCKS_A_READ = 512;

  /** In samples. */
  final int length;

  final double[] lowest;
  final double[] highest;

  /** The largest change within 10 ms. */
  final double[] steepest;

  /** The mean after a low-pass. */
  final double[] smooth;

  final double[] musclePower;

  LeadBlocks(Recording recording, Lead lead, SampleRange range) {
    double rate = range.rateHz();
    length = (int) Math.max(1, rate / BLOCKS_A_SECOND);
    int count = (int) ((range.count() + length - 1) / length);
    lowest = new double[count];
    highest = new double[count];
    steepest = new double[count];
    smooth = new double[count];
    musclePower = new double[count];
    // These two filters delay by less than a block, so one direction will do.
    Filter.Stream muscle = (rate > 2 * MUSCLE_TOP_HZ ? muscleBand(rate) : Filter.NONE).stream();
    Filter.Stream slow = (length > 1 ? Filter.lowPass(2, rate, SMOOTH_HZ) : Filter.NONE).stream();
    int lag = (int) (rate * POP_SECONDS + 0.1);
    for (int block = 0; block < count; block += BLOCKS_A_READ) {
      long first = range.first() + (long) block * length;
      int before = block == 0 ? 0 : lag;
      long end = Math.min(range.end(), first + (long) BLOCKS_A_READ * length);
      double[] raw = lead.read(recording, new SampleRange(first - before, end, rate));
      double[] fast = muscle.next(Arrays.copyOfRange(raw, before, raw.length));
      double[] smoothed = slow.next(Arrays.copyOfRange(raw, before, raw.length));
      take(raw, fast, smoothed, lag, block);
    }
    if (rate <= 2 * MUSCLE_TOP_HZ) {
      Arrays.fill(musclePower, 0);
    }
  }

  /** Without the mains, whose hum does no harm to eye movements. */
  private static Filter muscleBand(double rateHz) {
    Filter band = Filter.bandPass(3, rateHz, 20, MUSCLE_TOP_HZ);
    for (double mains : new double[] {50, 60}) {
      band = rateHz > 2 * mains + 4 ? band.then(Filter.notch(rateHz, mains)) : band;
    }
    return band;
  }

  /** The raw piece begins with the samples before it that the lag reaches. */
  private void take(double[] raw, double[] fast, double[] smoothed, int lag, int firstBlock) {
    int before = raw.length - fast.length;
    for (int from = 0, block = firstBlock; from < fast.length; from += length, block++) {
      int to = Math.min(fast.length, from + length);
      takeRange(raw, from + before, to + before, lag, block);
      takeMeans(fast, smoothed, from, to, block);
    }
  }

  private void takeRange(double[] samples, int from, int to, int lag, int block) {
    // In whole steps, as the least and the most of doubles take three times as long.
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    int step = 0;
    for (int i = from; i < to; i++) {
      int value = (int) (STEPS_A_UV * samples[i]);
      low = Math.min(low, value);
      high = Math.max(high, value);
      step = Math.max(step, (int) Math.abs(samples[i] - samples[Math.max(0, i - lag)]));
    }
    lowest[block] = low / STEPS_A_UV;
    highest[block] = high / STEPS_A_UV;
    steepest[block] = step;
  }

  private void takeMeans(double[] fast, double[] smoothed, int from, int to, int block) {
    double squares = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      squares += fast[i] * fast[i];
      sum += smoothed[i];
    }
    musclePower[block] = squares / length;
    smooth[block] = sum / (to - from);
  }
}
