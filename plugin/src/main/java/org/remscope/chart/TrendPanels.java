package org.remscope.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jfree.chart.LegendItem;
import org.remscope.chart.plot.Curve;
import org.remscope.chart.plot.Figure.Row;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.chart.plot.Ticks;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Trend;
import org.remscope.scoring.Hypnogram;

/** One panel for each band's trend through the night, with a line for each trace. */
final class TrendPanels {
  /** More traces than this cannot be told apart by colour, and are shown behind their median. */
  private static final int MOST_COLOURS = 6;

  /** A movement artefact this many times the median would flatten the rest on a linear axis. */
  private static final double LOGARITHMIC_FROM = 10;

  private static final Color ONE_OF_MANY = Palette.tint(Palette.MUTED, 0.35);

  private final List<Trend> trends;
  private final List<String> traces;
  private final Hypnogram hypnogram;
  private final Scale time;

  TrendPanels(List<Trend> trends, Hypnogram hypnogram, Scale time) {
    this.trends = trends.stream().filter(trend -> !trend.points().isEmpty()).toList();
    this.hypnogram = hypnogram;
    this.time = time;
    traces = this.trends.stream().map(Trend::trace).distinct().toList();
  }

  List<Row> rows() {
    return trends.stream()
        .map(Trend::band)
        .distinct()
        .map(band -> Row.of(120, panel(band)))
        .toList();
  }

  List<LegendItem> keys() {
    if (traces.size() > MOST_COLOURS) {
      return List.of(
          Style.lineKey("Each of " + traces.size() + " EEG traces", Style.LINE, ONE_OF_MANY),
          Style.lineKey("Their median", Style.THICK, Palette.INK));
    }
    return traces.stream().map(trace -> Style.lineKey(trace, Style.THICK, colour(trace))).toList();
  }

  private Panel panel(String band) {
    List<Trend> ofBand = trends.stream().filter(trend -> trend.band().equals(band)).toList();
    List<double[]> lines = ofBand.stream().map(this::byEpoch).toList();
    double[] all =
        lines.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).toArray();
    double largest = Arrays.stream(all).max().orElse(0);
    double median = new Median().evaluate(all);
    boolean logarithmic = median > 0 && largest > LOGARITHMIC_FROM * median;
    // A dead trace would stretch a logarithmic axis without end, so it lies on the floor.
    double floor = Math.max(Arrays.stream(all).min().orElse(0), median / 30);
    DoubleUnaryOperator place = logarithmic ? uv -> Math.log10(Math.max(uv, floor)) : uv -> uv;
    Scale amplitude =
        logarithmic
            ? Scale.of(
                "Amplitude (µV)",
                Math.log10(floor / 1.1),
                Math.log10(largest * 1.1),
                Ticks.logarithmic())
            : Scale.of("Amplitude (µV)", 0, largest * 1.06);
    Panel panel =
        new Panel(
            Band.title(band) + " trend" + (logarithmic ? ", logarithmic axis" : ""),
            time,
            amplitude);
    boolean many = traces.size() > MOST_COLOURS;
    for (int i = 0; i < lines.size(); i++) {
      String trace = ofBand.get(i).trace();
      panel.line(curve(trace, lines.get(i), place), colour(trace), many ? Style.THIN : Style.LINE);
    }
    return many
        ? panel.line(curve("Median", medians(lines), place), Palette.INK, Style.LINE)
        : panel;
  }

  private Color colour(String trace) {
    return traces.size() > MOST_COLOURS ? ONE_OF_MANY : Palette.series(traces.indexOf(trace));
  }

  private double[] byEpoch(Trend trend) {
    double[] values = new double[hypnogram.epochs()];
    Arrays.fill(values, Double.NaN);
    trend.points().forEach(point -> values[point.epoch() - 1] = point.amplitudeUv());
    return values;
  }

  private double[] medians(List<double[]> lines) {
    Median median = new Median();
    return IntStream.range(0, hypnogram.epochs())
        .mapToDouble(
            i ->
                median.evaluate(
                    lines.stream().mapToDouble(line -> line[i]).filter(Double::isFinite).toArray()))
        .toArray();
  }

  private Curve curve(String name, double[] values, DoubleUnaryOperator place) {
    double step = hypnogram.epochSeconds();
    return new Curve(
        name,
        hypnogram.startSeconds(1) + step / 2,
        step,
        Arrays.stream(values).map(place).toArray());
  }
}
