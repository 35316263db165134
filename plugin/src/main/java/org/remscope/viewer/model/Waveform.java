package org.remscope.viewer.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.remscope.recording.Span;

/**
 * A signal as it is drawn: the lowest and the highest value in each pixel column, so that no spike
 * vanishes. The line between two samples counts too, which joins the columns at any zoom. One
 * thread fills it from left to right while another draws what is there.
 */
public final class Waveform {
  /** What a waveform shows. */
  record Key(SignalSource source, Span span, int columns) {}

  private final Key key;
  private final double[] lowest;
  private final double[] highest;
  private final double[] nearest;
  private volatile int filled;
  private volatile Optional<String> fault = Optional.empty();

  Waveform(Key key) {
    this.key = key;
    lowest = new double[key.columns()];
    highest = new double[key.columns()];
    nearest = new double[key.columns()];
  }

  Key key() {
    return key;
  }

  /** How many columns, from the left, can be drawn. */
  public int filled() {
    return filled;
  }

  boolean isFinished() {
    return filled == key.columns() || fault.isPresent();
  }

  public Optional<String> fault() {
    return fault;
  }

  void fail(String why) {
    fault = Optional.of(why);
  }

  public boolean hasSignal(int column) {
    return column < filled && lowest[column] <= highest[column];
  }

  public double lowest(int column) {
    return lowest[column];
  }

  public double highest(int column) {
    return highest[column];
  }

  /** The sample nearest to the column's start; NaN where there is none. */
  public double sample(int column) {
    return column < filled ? nearest[column] : Double.NaN;
  }

  public double samplesPerColumn() {
    return key.span().durationSeconds() * key.source().rateHz() / key.columns();
  }

  /** The median of the columns' middles, or 0 without signal. */
  public double level() {
    int stride = Math.max(1, key.columns() / 128);
    double[] middles =
        IntStream.range(0, (filled + stride - 1) / stride)
            .map(i -> i * stride)
            .filter(this::hasSignal)
            .mapToDouble(column -> (lowest[column] + highest[column]) / 2)
            .sorted()
            .toArray();
    return middles.length == 0 ? 0 : middles[middles.length / 2];
  }

  /** Reads the columns that are still empty before this one. */
  void fillTo(int endColumn) {
    int from = filled;
    if (from >= endColumn) {
      return;
    }
    long first = (long) Math.floor(position(from));
    int count = Math.toIntExact((long) Math.floor(position(endColumn)) + 2 - first);
    double[] samples = key.source().read(first, count);
    for (int column = from; column < endColumn; column++) {
      fill(column, samples, position(column) - first, position(column + 1) - first);
    }
    filled = endColumn;
  }

  private void fill(int column, double[] samples, double from, double to) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double slack = TimeAxis.EDGE * (to - from);
    int end = (int) Math.ceil(to - slack);
    // Every comparison with NaN is false, which leaves the gaps out.
    for (int i = (int) Math.max(0, Math.ceil(from - slack)); i < end; i++) {
      double value = samples[i];
      if (value < low) {
        low = value;
      }
      if (value > high) {
        high = value;
      }
    }
    for (double edge : new double[] {between(samples, from), between(samples, to)}) {
      low = edge < low ? edge : low;
      high = edge > high ? edge : high;
    }
    lowest[column] = low;
    highest[column] = high;
    nearest[column] = samples[(int) Math.round(from)];
  }

  /** Where a column starts, counted in samples. */
  private double position(int column) {
    Span span = key.span();
    return (span.startSeconds() + span.durationSeconds() * column / key.columns())
        * key.source().rateHz();
  }

  private static double between(double[] samples, double position) {
    int before = (int) position;
    return samples[before] + (position - before) * (samples[before + 1] - samples[before]);
  }
}
