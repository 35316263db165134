package org.remscope.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.remscope.analysis.NightResult;
import org.remscope.base.Phrases;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Figure.Heading;
import org.remscope.chart.plot.Figure.Row;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.internal.heart.OnsetResponse;

/** The mean heart rate around the start of phasic runs. */
final class OnsetChart {
  private static final float BAND = 0.22f;

  private OnsetChart() {}

  /** Empty where no phasic run has a heart rate near its start. */
  static Optional<Figure> of(NightResult night) {
    OnsetResponse response = OnsetResponse.of(night.night());
    if (response.runs() == 0) {
      return Optional.empty();
    }
    YIntervalSeries means = new YIntervalSeries("Mean");
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    double due = -OnsetResponse.REACH_SECONDS;
    for (OnsetResponse.Point point : response.points()) {
      if (point.seconds() > due) {
        means.add(due, Double.NaN, Double.NaN, Double.NaN);
      }
      due = point.seconds() + OnsetResponse.STEP_SECONDS;
      double error = point.runs() > 1 ? point.standardErrorBpm() : 0;
      double mean = point.meanBpm();
      means.add(point.seconds(), mean, mean - error, mean + error);
      extent.accept(mean - error);
      extent.accept(mean + error);
    }
    int reach = OnsetResponse.REACH_SECONDS;
    Panel panel =
        new Panel(
                "",
                Scale.of("Time from the start of the phasic run (s)", -reach, reach),
                Scale.of("Heart rate (bpm)", extent.getMin() - 1, extent.getMax() + 1))
            .verticalRule(0, Palette.THRESHOLD, Style.DASHED);
    YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
    dataset.addSeries(means);
    panel.add(dataset, renderer());
    List<LegendItem> keys = new ArrayList<>();
    keys.add(Style.lineKey("Mean of the normal intervals", Style.THICK, Palette.PHASIC));
    if (response.runs() > 1) {
      keys.add(Style.areaKey("± 1 standard error", Palette.tint(Palette.PHASIC, BAND)));
    }
    return Optional.of(
        new Figure(
            new Heading(
                "heart-onset", "Heart rate as phasic runs begin", subtitle(night, response)),
            Panel.MARGIN,
            List.of(Row.of(240, panel)),
            Legend.of(keys)));
  }

  private static String subtitle(NightResult night, OnsetResponse response) {
    int fewest = response.points().stream().mapToInt(OnsetResponse.Point::runs).min().orElseThrow();
    return night.name()
        + " · "
        + Phrases.counted(response.runs(), "phasic run")
        + (fewest < response.runs() ? ", at least " + fewest + " of them at each point" : "");
  }

  private static DeviationRenderer renderer() {
    DeviationRenderer renderer = new DeviationRenderer(true, false);
    renderer.setSeriesPaint(0, Palette.PHASIC);
    renderer.setSeriesFillPaint(0, Palette.PHASIC);
    renderer.setSeriesStroke(0, Style.THICK);
    renderer.setAlpha(BAND);
    return renderer;
  }
}
