package org.remscope.recording.internal;

import org.remscope.recording.Channel;
import org.remscope.recording.Recording;

/**
 * One channel of a trace, the right way up.
 *
 * @param isOneSide whether it is measured at one eye, and so swings half as far as a difference
 */
public record Lead(Channel channel, boolean isReversed, boolean isOneSide) {
  public double[] read(Recording recording, SampleRange range) {
    double[] values = recording.read(channel, range.first(), Math.toIntExact(range.count()));
    for (int i = 0; isReversed && i < values.length; i++) {
      values[i] = -values[i];
    }
    return values;
  }

  public boolean isInMicrovolts() {
    return channel.unit().equals(Channel.MICROVOLTS);
  }
}
