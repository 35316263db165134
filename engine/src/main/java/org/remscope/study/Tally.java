package org.remscope.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;

/** Adds up the progress of nights that run side by side, and estimates the time left. */
final class Tally {
  /** A first night that is quicker than this was mostly Java's warming up. */
  private static final double WARM_UP_SECONDS = 20;

  /** A night that was analyzed to its end. One that fails says nothing of the others' time. */
  private record Timed(double work, double seconds) {}

  private final BatchListener listener;
  private final LongSupplier nanoClock;
  private final int jobs;
  private final double[] work;
  private final double[] fractions;
  private final double allWork;
  private final Map<Integer, Double> runningSince = new HashMap<>();
  private final Set<Integer> waiting = new TreeSet<>();
  private final List<Timed> timed = new ArrayList<>();
  private double doneWork;
  private int finished;
  private double statusAt = Double.NEGATIVE_INFINITY;
  private String status = "";

  Tally(long[] bytes, int jobs, BatchListener listener, LongSupplier nanoClock) {
    this.jobs = jobs;
    this.listener = listener;
    this.nanoClock = nanoClock;
    // Figures and tables take their time whatever the size of the file.
    double mean = LongStream.of(bytes).average().orElse(0);
    work = LongStream.of(bytes).mapToDouble(size -> mean + (double) size).toArray();
    fractions = new double[bytes.length];
    allWork = DoubleStream.of(work).sum();
    IntStream.range(0, bytes.length).forEach(waiting::add);
  }

  synchronized void advance(int night, double fraction) {
    if (waiting.remove(night)) {
      runningSince.put(night, now());
    }
    doneWork += Math.max(0, fraction - fractions[night]) * work[night];
    fractions[night] = Math.max(fractions[night], fraction);
    if (now() - statusAt >= 1) {
      statusAt = now();
      status = status();
    }
    listener.report(Math.min(1, doneWork / allWork), status);
  }

  /** It ran out of memory, and will start again. */
  synchronized void putBack(int night) {
    runningSince.remove(night);
    waiting.add(night);
  }

  synchronized void finish(int night, String name, Optional<Message> error) {
    double seconds = now() - runningSince.remove(night);
    if (error.isEmpty()) {
      timed.add(new Timed(work[night], seconds));
    }
    finished++;
    statusAt = Double.NEGATIVE_INFINITY;
    advance(night, 1);
    listener.ended(name, error, status);
  }

  private double now() {
    return (double) nanoClock.getAsLong() / 1e9;
  }

  private String status() {
    String count = finished + " of " + Phrases.counted(work.length, "night");
    boolean isWarm =
        timed.size() > jobs || timed.stream().anyMatch(night -> night.seconds() > WARM_UP_SECONDS);
    return isWarm && finished < work.length
        ? count + ", about " + rounded(secondsLeft()) + " left"
        : count;
  }

  /** Hands the waiting nights to the job that is free first, at the pace of the later nights. */
  private double secondsLeft() {
    int first = timed.size() > jobs ? Math.max(jobs, timed.size() / 2) : 0;
    List<Timed> later = timed.subList(first, timed.size());
    double pace =
        later.stream().mapToDouble(Timed::seconds).sum()
            / later.stream().mapToDouble(Timed::work).sum();
    PriorityQueue<Double> freeIn = new PriorityQueue<>();
    runningSince.forEach(
        (night, since) -> freeIn.add(Math.max(0, pace * work[night] - (now() - since))));
    for (int night : waiting) {
      freeIn.add((freeIn.size() < jobs ? 0 : freeIn.remove()) + pace * work[night]);
    }
    return Collections.max(freeIn);
  }

  private static String rounded(double seconds) {
    if (seconds <= 55) {
      return 5 * Math.max(1, (long) Math.ceil(seconds / 5)) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
