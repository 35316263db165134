package org.remscope.viewer.model;

import java.util.List;
import java.util.stream.IntStream;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;

/** A trace of the recording, with one scale that suits it through the night. */
public final class TraceSource implements SignalSource {
  private static final int PROBES = 16;
  private static final double PROBE_SECONDS = 6;
  private static final int FEWEST_PROBE_SAMPLES = 60;
  private static final int MOST_PROBE_SAMPLES = 8192;

  /** Slow waves fill a small part of the night, and artefacts a smaller one. */
  private static final double PROBE_QUANTILE = 0.85;

  /** Room for the K-complex or the blink that the probes miss. */
  private static final double HEADROOM = 1.4;

  private static final double FLAT_VOLTAGE_RANGE_UV = 100;

  private final Recording recording;
  private final Trace trace;
  private final List<Span> lively;
  private volatile double usualRange = Double.NaN;

  /** The scale also leaves room for the signal in the lively stretches, however short they are. */
  public TraceSource(Recording recording, Trace trace, List<Span> lively) {
    this.recording = recording;
    this.trace = trace;
    this.lively = lively;
  }

  public Trace trace() {
    return trace;
  }

  public List<Span> lively() {
    return lively;
  }

  public String unit() {
    return trace.channel().unit();
  }

  /** How much its row should span, once it is prepared. */
  public double usualRange() {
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
    if (Double.isNaN(usualRange)) {
      double range =
          Math.max(HEADROOM * probe(recording.segments()), lively.isEmpty() ? 0 : probe(lively));
      double flat = unit().equals(Channel.MICROVOLTS) ? FLAT_VOLTAGE_RANGE_UV : 1;
      usualRange = range > 0 ? range : flat;
    }
  }

  /** Reads a few seconds at places spread evenly over the spans; 0 if all of them are flat. */
  private double probe(List<Span> spans) {
    int count =
        (int)
            Math.min(MOST_PROBE_SAMPLES, Math.max(FEWEST_PROBE_SAMPLES, PROBE_SECONDS * rateHz()));
    double total = spans.stream().mapToDouble(Span::durationSeconds).sum();
    double[] ranges =
        IntStream.range(0, PROBES)
            .mapToDouble(probe -> secondsAfter(total * (probe + 0.5) / PROBES, spans))
            .map(seconds -> range(read((long) (seconds * rateHz()) - count / 2, count)))
            .filter(range -> range > 0)
            .sorted()
            .toArray();
    return ranges.length == 0 ? 0 : ranges[(int) (PROBE_QUANTILE * ranges.length)];
  }

  /** The time that is reached after this long inside the spans. */
  private static double secondsAfter(double insideSeconds, List<Span> spans) {
    double ahead = insideSeconds;
    for (Span span : spans) {
      if (ahead < span.durationSeconds()) {
        return span.startSeconds() + ahead;
      }
      ahead -= span.durationSeconds();
    }
    return 0;
  }

  /** Twice the furthest reach from the mean, since a row is as high above its middle as below. */
  private static double range(double[] values) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
        sum += value;
        count++;
      }
    }
    return highest > lowest ? 2 * Math.max(highest - sum / count, sum / count - lowest) : 0;
  }
}
