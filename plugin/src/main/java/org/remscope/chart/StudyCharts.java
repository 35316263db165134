package org.remscope.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.remscope.base.Phrases;
import org.remscope.chart.Blocks.Block;
import org.remscope.chart.Comparison.Measure;
import org.remscope.chart.Comparison.Sample;
import org.remscope.chart.Figure.Heading;
import org.remscope.chart.Figure.Row;
import org.remscope.study.Percentages;
import org.remscope.study.StudyNight;

/** The figures of a study: each night as a point, by group, by cycle and on its own. */
public final class StudyCharts {
  /** More groups than this cannot be told apart by colour. */
  public static final int MOST_COLOURS = 8;

  private static final int MOST_NAMED_NIGHTS = 8;
  private static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);
  private static final Shape MEAN = ShapeUtils.createDiamond(4.5f);
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** A sample at its place on the horizontal axis, with its points spread over this width. */
  private record Strip(Sample sample, double centre, double width, Color colour) {}

  private final Comparison comparison;
  private final List<StudyNight> nights;
  private final List<String> groups;

  public StudyCharts(Comparison comparison) {
    this.comparison = comparison;
    nights = comparison.study().nights();
    groups = comparison.groupLabels();
  }

  public Figure byGroup() {
    List<Sample> samples = comparison.byGroup();
    List<Strip> strips =
        IntStream.range(0, samples.size())
            .mapToObj(i -> new Strip(samples.get(i), i, 0.55, colour(i)))
            .toList();

    return grid(
        heading(
            "study-groups",
            comparison.hasGroups()
                ? "Sub-stage shares by group"
                : "Sub-stage shares of all nights"),
        Scale.named(comparison.hasGroups() ? "Group" : "", groups),
        strips,
        groups.size() > 4,
        List.of(Style.shapeKey("One night", DOT, groups.size() == 1 ? colour(0) : Palette.MUTED)));
  }

  /** For a study in which some night has shares by cycle. */
  public Figure byCycle() {
    List<Sample> pooled = comparison.byCycle();
    List<List<Sample>> series =
        groups.size() > MOST_COLOURS ? List.of(pooled) : comparison.byGroupAndCycle();
    double slot = 0.8 / series.size();
    List<Strip> strips = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      for (Sample sample : series.get(i)) {
        double centre = sample.cycle().orElseThrow() - 0.4 + (i + 0.5) * slot;
        strips.add(new Strip(sample, centre, 0.7 * slot, colour(i)));
      }
    }
    int first = pooled.get(0).cycle().orElseThrow();
    int last = pooled.get(pooled.size() - 1).cycle().orElseThrow();
    return grid(
        heading("study-cycles", "Sub-stage shares by cycle"),
        Scale.of("Cycle", first - 0.5, last + 0.5, Ticks.counting(first, last)),
        strips,
        (last - first + 1) * series.size() > 24,
        groupKeys());
  }

  public Figure byNight() {
    int count = nights.size();
    Scale x =
        count <= MOST_NAMED_NIGHTS
            ? Scale.named("Night", nights.stream().map(StudyNight::name).toList())
            : Scale.of(
                "Night (its number in the table of nights)",
                0.5 - count / 200.0,
                count + 0.5 + count / 200.0,
                Ticks.counting(1, count));
    int first = count <= MOST_NAMED_NIGHTS ? 0 : 1;
    Map<Color, List<Point2D>> points = new LinkedHashMap<>();
    List<Block> bars = new ArrayList<>();
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    for (int i = 0; i < count; i++) {
      StudyNight night = nights.get(i);
      if (night.shares().isPresent()) {
        Percentages shares = night.shares().get();
        points
            .computeIfAbsent(colour(comparison.groupIndex(night)), colour -> new ArrayList<>())
            .add(new Point2D.Double(first + i, shares.phasicPercent()));
        // Gaps between very thin bars would only shimmer.
        bars.addAll(
            SharesChart.stack(
                shares::percent,
                first + i,
                count > 120 ? 1 : Math.min(0.8, count / 6.0),
                count <= SharesChart.MOST_LABELLED));
        extent.accept(shares.phasicPercent());
      }
    }
    Panel phasic =
        new Panel("Phasic", x, percentScale(extent.getMin(), extent.getMax()))
            .withoutVerticalGrid();
    points.forEach((colour, ofGroup) -> phasic.behind(new Dots(ofGroup, colour, diameter() + 1)));
    Panel stacked =
        new Panel("Sub-stages", x, Scale.of("Share (%)", 0, 100))
            .withoutVerticalGrid()
            .behind(new Blocks(bars, 0));
    Legend legend = new Legend(List.of(groupKeys(), SharesChart.subStageKeys(comparison.naming())));
    return new Figure(
        heading("study-nights", "Sub-stage shares by night"),
        Panel.MARGIN,
        List.of(Row.of(150, phasic), Row.of(210, stacked)),
        legend);
  }

  private Heading heading(String name, String title) {
    long withShares = nights.stream().filter(night -> night.shares().isPresent()).count();
    return new Heading(
        name,
        title,
        comparison.study().name()
            + " · "
            + Phrases.counted(withShares, "night")
            + " with sub-stages");
  }

  /**
   * The phasic share on top, and the sub-stages under it: side by side, unless they are crowded.
   */
  private Figure grid(
      Heading heading, Scale x, List<Strip> strips, boolean crowded, List<LegendItem> pointKeys) {
    List<Panel> panels =
        comparison.measures().stream().map(measure -> panel(measure, x, strips)).toList();
    int perRow = crowded ? 1 : panels.size() == 4 ? 3 : 2;
    List<Row> rows = new ArrayList<>(List.of(Row.of(190, panels.get(0))));
    for (int i = 1; i < panels.size(); i += perRow) {
      rows.add(new Row(140, panels.subList(i, i + perRow)));
    }
    List<LegendItem> keys = new ArrayList<>();
    boolean intervals = strips.stream().anyMatch(strip -> strip.sample().nights().size() > 1);
    if (intervals) {
      keys.add(Style.shapeKey("Mean with its 95 % confidence interval", MEAN, Palette.INK));
    }
    return new Figure(heading, Panel.MARGIN, rows, new Legend(List.of(pointKeys, keys)));
  }

  private Panel panel(Measure measure, Scale x, List<Strip> strips) {
    YIntervalSeries means = new YIntervalSeries("Mean");
    List<Dots> dots = new ArrayList<>();
    DoubleSummaryStatistics points = new DoubleSummaryStatistics();
    DoubleSummaryStatistics intervals = new DoubleSummaryStatistics();
    for (Strip strip : strips) {
      double[] values = strip.sample().values(measure);
      dots.add(new Dots(spread(values, strip), Palette.tint(strip.colour(), 0.75), diameter()));
      Arrays.stream(values).forEach(points);
      if (values.length > 1) {
        Estimate mean = Estimate.of(values).orElseThrow();
        means.add(strip.centre(), mean.mean(), mean.low(), mean.high());
        intervals.accept(mean.low());
        intervals.accept(mean.high());
      }
    }
    // The interval of two or three nights can be so wide that it would flatten all the rest.
    double reach = (points.getMax() - points.getMin()) / 2;
    double low = Math.min(points.getMin(), Math.max(intervals.getMin(), points.getMin() - reach));
    double high = Math.max(points.getMax(), Math.min(intervals.getMax(), points.getMax() + reach));
    Panel panel = new Panel(measure.title(), x, percentScale(low, high)).withoutVerticalGrid();
    dots.forEach(panel::behind);
    YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
    dataset.addSeries(means);
    return panel.add(dataset, meanRenderer());
  }

  /** With room at both ends, so that every point is whole and a tiny difference looks tiny. */
  private static Scale percentScale(double low, double high) {
    double bottom = Math.max(0, low - 1);
    double top = Math.min(100, high + 1);
    double spare = 0.05 * (top - bottom);
    return Scale.of("Share (%)", bottom - spare, top + spare);
  }

  /** Evenly and the same each time, where random jitter would clump. */
  private static List<Point2D> spread(double[] values, Strip strip) {
    double width = strip.width() * Math.min(1, 0.3 + values.length / 20.0);
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double place = values.length == 1 ? 0.5 : (0.2 + i * GOLDEN_RATIO) % 1;
      points.add(new Point2D.Double(strip.centre() + (place - 0.5) * width, values[i]));
    }
    return points;
  }

  private static XYErrorRenderer meanRenderer() {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(9);
    renderer.setErrorStroke(Style.LINE);
    renderer.setSeriesPaint(0, Palette.INK);
    renderer.setSeriesShape(0, MEAN);
    renderer.setDrawOutlines(false);
    return renderer;
  }

  private List<LegendItem> groupKeys() {
    if (!comparison.hasGroups() || groups.size() > MOST_COLOURS) {
      return List.of(Style.shapeKey("One night", DOT, colour(0)));
    }
    return IntStream.range(0, groups.size())
        .mapToObj(i -> Style.shapeKey(groups.get(i), DOT, colour(i)))
        .toList();
  }

  private Color colour(int group) {
    return Palette.series(groups.size() > MOST_COLOURS ? 0 : group);
  }

  private float diameter() {
    return nights.size() > 300 ? 1.8f : nights.size() > 60 ? 3.2f : 5.5f;
  }
}
