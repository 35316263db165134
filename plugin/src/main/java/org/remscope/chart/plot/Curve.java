package org.remscope.chart.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jfree.data.DomainOrder;
import org.jfree.data.Range;
import org.jfree.data.xy.AbstractXYDataset;

/**
 * Evenly spaced samples as a dataset. It offers only those in view, and where they outnumber the
 * pixels only each column's lowest and highest, so no spike is lost. NaN is a gap.
 */
@SuppressWarnings("serial") // Never serialized.
public final class Curve extends AbstractXYDataset {
  /** About as long as a column, so that Java compiles the search once for both uses. */
  private static final int STRETCH = 512;

  private final String name;
  private final double firstX;
  private final double stepX;
  private final double[] samples;
  private int[] shown = new int[0];

  /** The samples are not copied, as a bout has up to millions. */
  public Curve(String name, double firstX, double stepX, double[] samples) {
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
    shown = new int[2 * columns + 2];
    shown[0] = from;
    for (int column = 0; column < columns; column++) {
      findExtremes(
          samples,
          (int) (from + count * column / columns),
          (int) (from + count * (column + 1) / columns),
          shown,
          2 * column + 1);
    }
    shown[shown.length - 1] = to - 1;
  }

  /** The smallest and the largest of the samples that are not NaN. */
  public static DoubleSummaryStatistics extent(double[] samples) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    int[] two = new int[2];
    for (int from = 0; from < samples.length; from += STRETCH) {
      findExtremes(samples, from, Math.min(samples.length, from + STRETCH), two, 0);
      if (!Double.isNaN(samples[two[0]])) {
        extent.accept(samples[two[0]]);
        extent.accept(samples[two[1]]);
      }
    }
    return extent;
  }

  /** Puts the places of the lowest and the highest sample, in their order, at this index. */
  private static void findExtremes(double[] samples, int from, int to, int[] places, int index) {
    int lowest = to - 1;
    int highest = to - 1;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      if (samples[i] < low) {
        low = samples[i];
        lowest = i;
      }
      if (samples[i] > high) {
        high = samples[i];
        highest = i;
      }
    }
    places[index] = Math.min(lowest, highest);
    places[index + 1] = Math.max(lowest, highest);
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
  public double getXValue(int series, int item) {
    return firstX + shown[item] * stepX;
  }

  @Override
  public double getYValue(int series, int item) {
    return samples[shown[item]];
  }

  @Override
  public Double getX(int series, int item) {
    return getXValue(series, item);
  }

  @Override
  public Double getY(int series, int item) {
    return getYValue(series, item);
  }
}
