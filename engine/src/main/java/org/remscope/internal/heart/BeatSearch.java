package org.remscope.internal.heart;

import java.util.Arrays;
import org.remscope.base.Workers;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.SampleRange;

/** The times of the heart beats in one bout. */
record BeatSearch(Recording recording, Trace ecg, SampleRange range)
    implements Workers.Task<double[]> {
  /** A dead channel flickers by a digital step or two, and a beat has tens of µV in its band. */
  private static final double FLOOR_UV = 1;

  @Override
  public long bytes() {
    return 20 * range.count();
  }

  @Override
  public double[] run() {
    double[] samples = range.read(recording, ecg).values();
    double floor = ecg.channel().unit().equals(Channel.MICROVOLTS) ? FLOOR_UV : 1e-9;
    double[] times = BeatFinder.find(samples, range.rateHz(), floor);
    Arrays.setAll(times, i -> (range.first() + times[i]) / range.rateHz());
    return times;
  }
}
