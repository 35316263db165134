package org.remscope.viewer.track;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.remscope.base.Numbers;
import org.remscope.chart.plot.Palette;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Trend;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** One EEG band's amplitude through the night, averaged over the traces, on one scale from 0. */
final class TrendTrack implements Track {
  private static final int HEIGHT = 24;

  /** A few epochs of artefact must not flatten the rest. */
  private static final double TOP_QUANTILE = 0.99;

  private final String band;
  private final int traces;
  private final double epochSeconds;
  private final NavigableMap<Double, Double> amplitudes;
  private final double topUv;

  TrendTrack(String band, List<Trend> trends, double epochSeconds) {
    this.band = band;
    this.epochSeconds = epochSeconds;
    traces = trends.size();
    amplitudes =
        trends.stream()
            .flatMap(trend -> trend.points().stream())
            .collect(
                Collectors.groupingBy(
                    Trend.Point::timeSeconds,
                    TreeMap::new,
                    Collectors.averagingDouble(Trend.Point::amplitudeUv)));
    double[] sorted =
        amplitudes.values().stream().mapToDouble(Double::doubleValue).sorted().toArray();
    topUv =
        sorted.length == 0
            ? 1
            : Math.max(0.1, Math.ceil(10 * sorted[(int) (TOP_QUANTILE * sorted.length)]) / 10);
  }

  @Override
  public String name() {
    return Band.title(band) + " trend";
  }

  @Override
  public int height() {
    return HEIGHT;
  }

  @Override
  public void paint(Graphics2D g, TimeAxis axis, int top) {
    Path2D area = new Path2D.Double();
    double bottom = top + HEIGHT - 1;
    double from = axis.span().startSeconds() - epochSeconds / 2;
    double to = axis.span().endSeconds() + epochSeconds / 2;
    amplitudes
        .subMap(from, true, to, true)
        .forEach(
            (seconds, amplitude) -> {
              double height = Math.min(1, amplitude / topUv) * (HEIGHT - 3);
              Span epoch = new Span(seconds - epochSeconds / 2, seconds + epochSeconds / 2);
              area.append(axis.box(epoch, bottom - height, height), false);
            });
    g.setColor(Palette.ofBand(band));
    g.fill(area);
    g.setFont(Theme.TINY);
    g.setColor(Theme.FAINT_INK);
    Texts.left(g, "0-" + Texts.number(topUv) + " µV", axis.right() + 6, top + HEIGHT / 2.0);
  }

  @Override
  public List<String> describe(double seconds, double toleranceSeconds) {
    String averaged = traces > 1 ? " (mean of " + traces + " traces)" : "";
    return amplitudes
        .subMap(seconds - epochSeconds / 2, false, seconds + epochSeconds / 2, true)
        .values()
        .stream()
        .map(amplitude -> name() + ": " + Numbers.fixed(amplitude, 1) + " µV" + averaged)
        .toList();
  }
}
