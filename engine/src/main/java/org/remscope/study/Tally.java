package org.remscope.study;

import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.remscope.internal.message.Message;

/** Adds up the progress of nights that run side by side, and estimates the time left. */
final class Tally {
  private static final double SECONDS_BEFORE_ESTIMATE = 2;

  private final BatchListener listener;
  private final LongSupplier nanoClock;
  private final long startNanos;
  private final long[] weights;
  private final double[] fractions;
  private final double allWeight;
  private double doneWeight;
  private int finished;

  Tally(long[] weights, BatchListener listener, LongSupplier nanoClock) {
    this.weights = weights;
    this.listener = listener;
    this.nanoClock = nanoClock;
    startNanos = nanoClock.getAsLong();
    fractions = new double[weights.length];
    allWeight = (double) LongStream.of(weights).sum();
  }

  synchronized void advance(int night, double fraction) {
    doneWeight += Math.max(0, fraction - fractions[night]) * (double) weights[night];
    fractions[night] = Math.max(fractions[night], fraction);
    listener.report(Math.min(1, doneWeight / allWeight), status());
  }

  synchronized void finish(int night, String name, Optional<Message> error) {
    finished++;
    advance(night, 1);
    listener.ended(name, error, status());
  }

  private String status() {
    String count =
        finished + " of " + weights.length + (weights.length == 1 ? " night" : " nights");
    double seconds = (double) (nanoClock.getAsLong() - startNanos) / 1e9;
    if (seconds < SECONDS_BEFORE_ESTIMATE || finished == 0 || finished == weights.length) {
      return count;
    }
    return count + ", about " + rounded(seconds * (allWeight - doneWeight) / doneWeight) + " left";
  }

  private static String rounded(double seconds) {
    if (seconds <= 55) {
      return 5 * Math.max(1, (long) Math.ceil(seconds / 5)) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
