package org.remscope.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.remscope.base.Phrases;
import org.remscope.chart.StudyMeans.Sample;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.Blocks.Block;
import org.remscope.chart.plot.Dots;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Figure.Heading;
import org.remscope.chart.plot.Figure.Row;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.chart.plot.Ticks;
import org.remscope.internal.statistics.Comparison.Design;
import org.remscope.internal.statistics.Comparisons;
import org.remscope.internal.statistics.Comparisons.GroupPair;
import org.remscope.internal.statistics.Measure;
import org.remscope.study.Percentages;
import org.remscope.study.StudyNight;

/** The figures of a study: the subjects by group and by cycle, and each night on its own. */
public final class StudyCharts {
  /** More groups than this cannot be told apart by colour. */
  public static final int MOST_COLOURS = 8;

  private static final int MOST_NAMED_NIGHTS = 8;

  /** A sample at its place on the horizontal axis, with its points spread over this width. */
  private record Strip(Sample sample, double centre, double width, Color colour) {}

  private final StudyMeans means;
  private final List<StudyNight> nights;
  private final List<String> groups;

  public StudyCharts(StudyMeans means) {
    this.means = means;
    nights = means.study().nights();
    groups = means.groupLabels();
  }

  public Figure byGroup() {
    List<Sample> samples = means.byGroup();
    List<Strip> strips =
        IntStream.range(0, samples.size())
            .mapToObj(i -> new Strip(samples.get(i), i, 0.55, colour(i)))
            .toList();

    return grid(
        heading(
            "study-groups", means.hasGroups() ? "REM sleep by group" : "REM sleep of all nights"),
        Scale.named(means.hasGroups() ? "Group" : "", groups),
        strips,
        conditions(),
        groups.size() > 4,
        List.of(
            Style.shapeKey(
                "One " + means.unit(),
                StripPanel.DOT,
                groups.size() == 1 ? colour(0) : Palette.MUTED)));
  }

  /** For a study in which some night has shares by cycle. */
  public Figure byCycle() {
    List<Sample> pooled = means.byCycle();
    List<List<Sample>> series =
        groups.size() > MOST_COLOURS ? List.of(pooled) : means.byGroupAndCycle();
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
        heading("study-cycles", "REM sleep by cycle"),
        Scale.of("Cycle", first - 0.5, last + 0.5, Ticks.counting(first, last)),
        strips,
        List.of(),
        (last - first + 1) * series.size() > 24,
        groupKeys(means.unit()));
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

    List<Block> bars = new ArrayList<>();

    for (int i = 0; i < count; i++) {
      StudyNight night = nights.get(i);
      if (night.shares().isPresent()) {
        Percentages shares = night.shares().get();

        // Gaps between very thin bars would only shimmer.
        bars.addAll(
            SharesChart.stack(
                shares::percent,
                first + i,
                count > 120 ? 1 : Math.min(0.8, count / 6.0),
                count <= SharesChart.MOST_LABELLED));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Measure measure : means.measures()) {
      if (!Measure.SHARES.contains(measure)) {
        rows.add(Row.of(150, nightPoints(measure, x, first)));
      }
    }
    Panel stacked =
        new Panel("Sub-stages", x, Scale.of("Share (%)", 0, 100))
            .withoutVerticalGrid()
            .behind(new Blocks(bars, 0));
    Legend legend =
        new Legend(List.of(groupKeys("night"), SharesChart.subStageKeys(means.naming())));
    rows.add(Row.of(210, stacked));
    return new Figure(heading("study-nights", "REM sleep by night"), Panel.MARGIN, rows, legend);
  }

  private Panel nightPoints(Measure measure, Scale x, int first) {
    Map<Color, List<Point2D>> points = new LinkedHashMap<>();
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    for (int i = 0; i < nights.size(); i++) {
      Double value = nights.get(i).values().whole().get(measure);
      if (value != null) {
        points
            .computeIfAbsent(colour(means.groupIndex(nights.get(i))), colour -> new ArrayList<>())
            .add(new Point2D.Double(first + i, value));
        extent.accept(value);
      }
    }
    Panel panel =
        new Panel(measure.name(), x, StripPanel.scale(measure, extent.getMin(), extent.getMax()))
            .withoutVerticalGrid();
    points.forEach(
        (colour, ofGroup) ->
            panel.behind(new Dots(ofGroup, colour, StripPanel.diameter(nights.size()) + 1)));
    return panel;
  }

  private Heading heading(String name, String title) {
    long withShares = nights.stream().filter(night -> night.shares().isPresent()).count();
    return new Heading(
        name,
        title,
        means.study().name() + " · " + Phrases.counted(withShares, "night") + " with sub-stages");
  }

  /**
   * The main measures on top, and the sub-stages under it: side by side, unless they are crowded.
   */
  private Figure grid(
      Heading heading,
      Scale x,
      List<Strip> strips,
      List<GroupPair> joined,
      boolean crowded,
      List<LegendItem> pointKeys) {
    List<Panel> panels = new ArrayList<>();
    for (Measure measure : means.measures()) {
      StripPanel drawn = new StripPanel(measure, nights.size());
      strips.forEach(
          strip ->
              drawn.add(
                  strip.sample().side(measure), strip.centre(), strip.width(), strip.colour()));
      joined.forEach(pair -> drawn.join(pair.a(), pair.b()));
      panels.add(drawn.panel(means.title(measure), x));
    }
    int main = means.measures().indexOf(Measure.SHARES.get(0));
    panels.subList(0, main).forEach(Panel::keepFoot);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < panels.size(); ) {
      int count = crowded ? 1 : i < main ? main : panels.size() - main == 3 ? 3 : 2;
      rows.add(new Row(i < main ? 190 : 140, panels.subList(i, i + count)));
      i += count;
    }
    List<LegendItem> keys = new ArrayList<>();
    if (!joined.isEmpty()) {
      keys.add(StripPanel.linkKey(means.unit()));
    }
    if (strips.stream().anyMatch(strip -> strip.sample().side(Measure.PHASIC).size() > 1)) {
      keys.add(StripPanel.meanKey());
    }
    return new Figure(heading, Panel.MARGIN, rows, new Legend(List.of(pointKeys, keys)));
  }

  /** Each condition with the next one of the same subjects. */
  private List<GroupPair> conditions() {
    Map<String, GroupPair> next = new LinkedHashMap<>();
    Comparisons.pairs(means.nights()).stream()
        .filter(pair -> pair.design() == Design.PAIRED)
        .forEach(pair -> next.putIfAbsent(pair.a(), pair));
    return List.copyOf(next.values());
  }

  private List<LegendItem> groupKeys(String unit) {
    if (!means.hasGroups() || groups.size() > MOST_COLOURS) {
      return List.of(Style.shapeKey("One " + unit, StripPanel.DOT, colour(0)));
    }
    return IntStream.range(0, groups.size())
        .mapToObj(i -> Style.shapeKey(groups.get(i), StripPanel.DOT, colour(i)))
        .toList();
  }

  private Color colour(int group) {
    return Palette.series(groups.size() > MOST_COLOURS ? 0 : group);
  }
}
