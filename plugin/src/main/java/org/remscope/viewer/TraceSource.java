package org.remscope.viewer;

import java.util.List;
import java.util.stream.IntStream;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;

/** A trace of the recording, with a scale that suits it through the night. */
final class TraceSource implements Source {
  private static final int PROBES = 24;
  private static final double PROBE_SECONDS = 10;
  private static final int FEWEST_PROBE_SAMPLES = 60;
  private static final int MOST_PROBE_SAMPLES = 8192;

  /** Eye movements and slow waves fill a small part of the night; artefacts a smaller one. */
  private static final double PROBE_QUANTILE = 0.85;

  private static final double FLAT_VOLTAGE_RANGE_UV = 100;

  private final Recording recording;
  private final Trace trace;
  private volatile double usualRange = Double.NaN;

  TraceSource(Recording recording, Trace trace) {
    this.recording = recording;
    this.trace = trace;
  }

  Trace trace() {
    return trace;
  }

  String unit() {
    return trace.channel().unit();
  }

  /** From trough to peak in the livelier stretches of the night, once it is prepared. */
  double usualRange() {
    return usualRange;
  }

  @Override
  public double rateHz() {
    return trace.rateHz();
  }

  @Override
  public double[] read(long firstSample, int count) {
    return trace.reference().isEmpty()
        ? recording.read(trace.channel(), firstSample, count)
        : trace.read(recording, firstSample, count).values();
  }

  @Override
  public void prepare() {
    if (!Double.isNaN(usualRange)) {
      return;
    }
    int count =
        (int)
            Math.min(MOST_PROBE_SAMPLES, Math.max(FEWEST_PROBE_SAMPLES, PROBE_SECONDS * rateHz()));
    double[] ranges =
        IntStream.range(0, PROBES)
            .mapToDouble(probe -> range(read((long) (probeSeconds(probe) * rateHz()), count)))
            .filter(range -> range > 0 && Double.isFinite(range))
            .sorted()
            .toArray();
    double flat = unit().equals(Channel.MICROVOLTS) ? FLAT_VOLTAGE_RANGE_UV : 1;
    usualRange = ranges.length == 0 ? flat : ranges[(int) (PROBE_QUANTILE * ranges.length)];
  }

  /** Spreads the probes evenly over the stretches that have signal. */
  private double probeSeconds(int probe) {
    List<Span> segments = recording.segments();
    double ahead = segments.stream().mapToDouble(Span::durationSeconds).sum() * probe / PROBES;
    for (Span segment : segments) {
      if (ahead < segment.durationSeconds()) {
        return segment.startSeconds() + ahead;
      }
      ahead -= segment.durationSeconds();
    }
    return 0;
  }

  private static double range(double[] values) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      lowest = value < lowest ? value : lowest;
      highest = value > highest ? value : highest;
    }
    return highest - lowest;
  }
}
