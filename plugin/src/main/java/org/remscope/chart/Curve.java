package org.remscope.chart;

import java.util.stream.IntStream;
import org.jfree.data.DomainOrder;
import org.jfree.data.Range;
import org.jfree.data.xy.AbstractXYDataset;

/**
 * Evenly spaced samples as a dataset. It offers only those in view, and where they outnumber the
 * pixels only each column's lowest and highest, so no spike is lost. NaN is a gap.
 */
@SuppressWarnings("serial") // Never serialized.
final class Curve extends AbstractXYDataset {
  private final String name;
  private final double firstX;
  private final double stepX;
  private final double[] samples;
  private int[] shown = new int[0];

  /** The samples are not copied, as a bout has up to millions. */
  Curve(String name, double firstX, double stepX, double[] samples) {
    this.name = name;
    this.firstX = firstX;
    this.stepX = stepX;
    this.samples = samples;
  }

  /** Chooses the samples for a view of this range that is this many pixels wide. */
  void reduceTo(Range range, int columns) {
    // One more at each end lets the line run to the edge.
    int from = clamp(Math.floor((range.getLowerBound() - firstX) / stepX));
    int to = clamp(Math.ceil((range.getUpperBound() - firstX) / stepX) + 1);
    long count = (long) to - from;
    if (count <= 2L * columns) {
      shown = IntStream.range(from, to).toArray();
      return;
    }
    IntStream.Builder chosen = IntStream.builder().add(from);
    for (int column = 0; column < columns; column++) {
      addExtremes(
          (int) (from + count * column / columns),
          (int) (from + count * (column + 1) / columns),
          chosen);
    }
    shown = chosen.add(to - 1).build().toArray();
  }

  private void addExtremes(int from, int to, IntStream.Builder chosen) {
    int lowest = from;
    int highest = from;
    for (int i = from + 1; i < to; i++) {
      if (samples[i] < samples[lowest] || Double.isNaN(samples[lowest])) {
        lowest = i;
      }
      if (samples[i] > samples[highest] || Double.isNaN(samples[highest])) {
        highest = i;
      }
    }
    chosen.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
  }

  private int clamp(double index) {
    return (int) Math.max(0, Math.min(samples.length, index));
  }

  @Override
  public DomainOrder getDomainOrder() {
    return DomainOrder.ASCENDING;
  }

  @Override
  public int getSeriesCount() {
    return 1;
  }

  @Override
  public String getSeriesKey(int series) {
    return name;
  }

  @Override
  public int getItemCount(int series) {
    return shown.length;
  }

  @Override
  public Double getX(int series, int item) {
    return firstX + shown[item] * stepX;
  }

  @Override
  public Double getY(int series, int item) {
    return samples[shown[item]];
  }
}
