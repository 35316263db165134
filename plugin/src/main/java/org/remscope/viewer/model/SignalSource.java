package org.remscope.viewer.model;

/** A signal on the recording's time axis. It is read in the background only. */
public interface SignalSource {
  double rateHz();

  /** Sample i lies at i / rate seconds, and is NaN where there is no signal. */
  double[] read(long firstSample, int count);

  /** Works out what drawing needs besides the samples. */
  default void prepare() {}
}
