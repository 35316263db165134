package org.remscope.viewer.model;

import java.util.List;
import java.util.stream.IntStream;
import org.remscope.base.InputException;
import org.remscope.recording.Span;

/** One scale that suits some signals through the night. It depends on no scoring or analysis. */
public final class UsualRange {
  private static final int PROBES = 16;
  private static final double PROBE_SECONDS = 6;
  private static final int FEWEST_PROBE_SAMPLES = 60;
  private static final int MOST_PROBE_SAMPLES = 8192;

  /** Slow waves fill a small part of the night, and artefacts a smaller one. */
  private static final double PROBE_QUANTILE = 0.85;

  /** Room for the K-complex or the blink that the probes miss. */
  private static final double HEADROOM = 1.4;

  private final List<? extends SignalSource> sources;
  private final List<Span> spans;
  private volatile double value = Double.NaN;

  public UsualRange(List<? extends SignalSource> sources, List<Span> spans) {
    this.sources = sources;
    this.spans = spans;
  }

  double value() {
    return value;
  }

  /** Takes the median, so that one loose electrode does not flatten the others. */
  void prepare() {
    if (Double.isNaN(value)) {
      double[] ranges =
          sources.stream()
              .mapToDouble(this::probeIfReadable)
              .filter(range -> range > 0)
              .sorted()
              .toArray();
      value = ranges.length == 0 ? 0 : HEADROOM * ranges[ranges.length / 2];
    }
  }

  private double probeIfReadable(SignalSource source) {
    try {
      return probe(source);
    } catch (InputException toldInItsOwnRow) {
      return 0;
    }
  }

  /** Reads a few seconds at places spread evenly over the spans; 0 if all of them are flat. */
  private double probe(SignalSource source) {
    int count =
        (int)
            Math.min(
                MOST_PROBE_SAMPLES,
                Math.max(FEWEST_PROBE_SAMPLES, PROBE_SECONDS * source.rateHz()));
    double total = spans.stream().mapToDouble(Span::durationSeconds).sum();
    double[] ranges =
        IntStream.range(0, PROBES)
            .mapToDouble(probe -> secondsAfter(total * (probe + 0.5) / PROBES, spans))
            .map(
                seconds ->
                    range(source.read((long) (seconds * source.rateHz()) - count / 2, count)))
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
