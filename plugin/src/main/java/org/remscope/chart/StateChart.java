package org.remscope.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.remscope.analysis.NightResult;
import org.remscope.base.Phrases;
import org.remscope.chart.plot.Curve;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Figure.Heading;
import org.remscope.chart.plot.Figure.Row;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.internal.step.State;

/** Each measure in tonic against phasic time: a line for each bout, and one for the night. */
final class StateChart {
  private static final Color BOUT = Palette.tint(Palette.MUTED, 0.55);
  private static final Shape DIAMOND = ShapeUtils.createDiamond(5);
  private static final Shape DOT = new Ellipse2D.Double(-2.5, -2.5, 5, 5);

  private record Quantity(String column, String title, String unit) {}

  private static final List<List<Quantity>> ROWS =
      List.of(
          List.of(
              new Quantity(DensityAndHeart.DENSITY, "REM density", "Eye movements a minute"),
              new Quantity("mean_run_s", "Mean length of a run", "Seconds")),
          List.of(
              new Quantity(DensityAndHeart.HEART_RATE, "Heart rate", "Beats a minute"),
              new Quantity("sdnn_ms", "SDNN", "Milliseconds"),
              new Quantity("rmssd_ms", "RMSSD", "Milliseconds")));

  private StateChart() {}

  /** Empty unless the night has both tonic and phasic time. */
  static Optional<Figure> of(NightResult night) {
    DensityAndHeart figures = new DensityAndHeart(night);
    if (!figures.hasBothStates()) {
      return Optional.empty();
    }
    List<Row> rows = new ArrayList<>();
    for (List<Quantity> row : ROWS) {
      List<Panel> panels =
          row.stream()
              .filter(quantity -> figures.has(quantity.column()))
              .map(quantity -> panel(figures, quantity))
              .toList();
      if (!panels.isEmpty()) {
        rows.add(new Row(170, panels));
      }
    }
    String subtitle =
        "%s · %s tonic and %s phasic, in %s"
            .formatted(
                night.name(),
                Phrases.duration(figures.ofNight(State.TONIC, "duration_s")),
                Phrases.duration(figures.ofNight(State.PHASIC, "duration_s")),
                ResultWords.analyzed(night.settings()));
    return Optional.of(
        new Figure(
            new Heading("tonic-phasic", "Tonic against phasic", subtitle),
            Panel.MARGIN,
            rows,
            Legend.of(
                List.of(
                    Style.shapeKey("One bout", DOT, BOUT),
                    Style.shapeKey("All bouts together", DIAMOND, Palette.PHASIC)))));
  }

  private static Panel panel(DensityAndHeart figures, Quantity quantity) {
    String column = quantity.column();
    double[] tonic = figures.ofBouts(State.TONIC, column);
    double[] phasic = figures.ofBouts(State.PHASIC, column);
    double[] night = {figures.ofNight(State.TONIC, column), figures.ofNight(State.PHASIC, column)};
    DoubleSummaryStatistics extent =
        Stream.of(tonic, phasic, night)
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .summaryStatistics();
    // A heart rate is never near 0, and its differences would vanish on such an axis.
    double low = column.equals(DensityAndHeart.HEART_RATE) ? extent.getMin() - 1 : 0;
    double high = extent.getMax() + 1;
    double spare = 0.05 * (high - low);
    Scale y =
        extent.getCount() == 0
            ? Scale.of(quantity.unit(), 0, 1)
            : Scale.of(quantity.unit(), low - spare, high + spare);
    Panel panel =
        new Panel(quantity.title(), Scale.named("", List.of("Tonic", "Phasic")), y)
            .withoutVerticalGrid();
    for (int bout = 0; bout < tonic.length; bout++) {
      addPair(panel, new double[] {tonic[bout], phasic[bout]}, BOUT, Style.LINE, DOT);
    }
    addPair(panel, night, Palette.PHASIC, Style.THICK, DIAMOND);
    return panel;
  }

  private static void addPair(Panel panel, double[] pair, Color colour, Stroke line, Shape point) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, line);
    renderer.setSeriesShape(0, point);
    renderer.setDrawOutlines(false);
    panel.add(new Curve("Pair", 0, 1, pair), renderer);
  }
}
