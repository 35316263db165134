package org.remscope.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.remscope.chart.plot.Dots;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.chart.plot.SubjectLines;
import org.remscope.internal.statistics.Estimate;
import org.remscope.internal.statistics.Measure;
import org.remscope.internal.statistics.Side;
import org.remscope.internal.statistics.Subject;

/** A panel of subjects' points side by side, each strip with its mean and interval. */
final class StripPanel {
  static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);
  private static final Shape MEAN = ShapeUtils.createDiamond(4.5f);
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final Measure measure;
  private final Map<String, Map<Subject, Point2D>> places = new HashMap<>();
  private final Map<Subject, Integer> order = new HashMap<>();
  private final List<Dots> dots = new ArrayList<>();
  private final List<Line2D> lines = new ArrayList<>();
  private final YIntervalSeries means = new YIntervalSeries("Mean");
  private final DoubleSummaryStatistics points = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics intervals = new DoubleSummaryStatistics();
  private final float diameter;

  StripPanel(Measure measure, int subjects) {
    this.measure = measure;
    diameter = diameter(subjects);
  }

  static float diameter(int count) {
    return count > 300 ? 1.8f : count > 60 ? 3.2f : 5.5f;
  }

  static LegendItem meanKey() {
    return Style.shapeKey("Mean with its 95 % confidence interval", MEAN, Palette.INK);
  }

  static LegendItem linkKey(String unit) {
    return Style.lineKey("The same " + unit, Style.THIN, Palette.MUTED);
  }

  /** Spreads the points evenly, where random jitter would clump. A subject keeps its place. */
  StripPanel add(Side side, double centre, double room, Color colour) {
    double width = side.size() == 1 ? 0 : room * Math.min(1, 0.3 + side.size() / 20.0);
    Map<Subject, Point2D> own = new LinkedHashMap<>();
    side.bySubject()
        .forEach(
            (subject, value) -> {
              order.putIfAbsent(subject, order.size());
              double place = (0.2 + order.get(subject) * GOLDEN_RATIO) % 1;
              own.put(subject, new Point2D.Double(centre + (place - 0.5) * width, value));
              points.accept(value);
            });
    places.put(side.name(), own);
    dots.add(new Dots(List.copyOf(own.values()), Palette.tint(colour, 0.75), diameter));
    if (side.size() > 1) {
      Estimate mean = Estimate.of(side.values()).orElseThrow();
      means.add(centre, mean.mean(), mean.low(), mean.high());
      intervals.accept(mean.low());
      intervals.accept(mean.high());
    }
    return this;
  }

  /** Joins the subjects that the sides of these names share. */
  StripPanel join(String from, String to) {
    places
        .get(from)
        .forEach(
            (subject, point) -> {
              if (places.get(to).containsKey(subject)) {
                lines.add(new Line2D.Double(point, places.get(to).get(subject)));
              }
            });
    return this;
  }

  Panel panel(String title, Scale x) {
    Panel panel =
        new Panel(title, x, scale()).withoutVerticalGrid().behind(new SubjectLines(lines));
    dots.forEach(panel::behind);
    YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
    dataset.addSeries(means);
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(9);
    renderer.setErrorStroke(Style.LINE);
    renderer.setSeriesPaint(0, Palette.INK);
    renderer.setSeriesShape(0, MEAN);
    renderer.setDrawOutlines(false);
    return panel.add(dataset, renderer);
  }

  private Scale scale() {
    if (points.getCount() == 0) {
      return scale(measure, 0, 0);
    }
    // The interval of two or three subjects can be so wide that it would flatten all the rest.
    double reach = (points.getMax() - points.getMin()) / 2;
    return scale(
        measure,
        Math.min(points.getMin(), Math.max(intervals.getMin(), points.getMin() - reach)),
        Math.max(points.getMax(), Math.min(intervals.getMax(), points.getMax() + reach)));
  }

  /** With room at both ends, so that every point is whole and a tiny difference looks tiny. */
  static Scale scale(Measure measure, double low, double high) {
    if (measure.isPower()) {
      double spare = 0.05 * (1 + high - low);
      return Scale.of(measure.unit(), low - spare, high + spare);
    }
    boolean isShare = measure.unit().equals("%");
    double bottom = Math.max(0, low - 1);
    double top = isShare ? Math.min(100, high + 1) : high + 1;
    double spare = 0.05 * (top - bottom);
    String label = measure.equals(Measure.DENSITY) ? "Movements a minute" : measure.unit();
    return Scale.of(isShare ? "Share (%)" : label, bottom - spare, top + spare);
  }
}
