package org.remscope.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.ColourBar;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Marks;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Ticks;
import org.remscope.microstructure.Bout;
import org.remscope.recording.Channel;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.signal.Spectrogram;

/** A channel's spectrogram, under the hypnogram and the bouts where there are any. */
public final class SpectrogramChart {
  private static final double SATURATED_SHARE = 0.01;
  private static final List<Stage> LEVELS = List.of(Stage.W, Stage.R, Stage.N1, Stage.N2, Stage.N3);

  private SpectrogramChart() {}

  /** What a spectrogram was made from, and what is known of that night. */
  public record Origin(
      String recording, Channel channel, Optional<Hypnogram> hypnogram, List<Bout> bouts) {}

  public static Figure of(Spectrogram power, Origin origin) {
    DrawingCheck.require();
    String unit = origin.channel().unit();
    ColourBar colours =
        new ColourBar(
            "Power density (dB" + (unit.isEmpty() ? "" : " re 1 " + unit + "²/Hz") + ")",
            usualRange(power));
    Scale time =
        Scale.of(
            "Time from the start of the recording (h:mm:ss)",
            0,
            power.columns() * power.secondsPerColumn(),
            Ticks.elapsed());
    Panel heat =
        new Panel("", time, Scale.of("Frequency (Hz)", 0, (power.rows() - 1) * power.hzPerRow()))
            .behind(new Heat(power, colours));
    heat.plot().setRangeGridlinesVisible(false);
    List<Figure.Row> rows = new ArrayList<>();
    stages(time, origin).ifPresent(rows::add);
    rows.add(Figure.Row.of(300, heat.withoutVerticalGrid()));
    Figure.Heading heading =
        new Figure.Heading(
            "spectrogram", "Spectrogram of " + origin.channel().label(), origin.recording());
    return new Figure(heading, Panel.MARGIN, rows, Legend.of(List.of())).with(colours);
  }

  /** The rows from 0 Hz up to this frequency. */
  public static Spectrogram upTo(Spectrogram power, double hz) {
    int rows =
        (int) Math.min(power.rows(), Math.max(2, Math.ceil(hz / power.hzPerRow() - 1e-9) + 1));
    return new Spectrogram(
        power.columns(),
        rows,
        power.secondsPerColumn(),
        power.hzPerRow(),
        Arrays.copyOf(power.decibels(), rows * power.columns()));
  }

  /** The decibels without the highest and the lowest hundredth. */
  public static Range usualRange(Spectrogram power) {
    float[] decibels = power.decibels();
    double[] sorted =
        IntStream.range(0, decibels.length)
            .mapToDouble(i -> decibels[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return new Range(0, 1);
    }
    int saturated = (int) (sorted.length * SATURATED_SHARE);
    return new Range(
        sorted[saturated], Math.max(sorted[saturated] + 1, sorted[sorted.length - 1 - saturated]));
  }

  private static Optional<Figure.Row> stages(Scale time, Origin origin) {
    List<String> names = new ArrayList<>();
    List<Blocks.Block> blocks = new ArrayList<>();
    origin
        .hypnogram()
        .ifPresent(
            hypnogram -> {
              LEVELS.forEach(stage -> names.add(stage.symbol()));
              for (Hypnogram.Run run : hypnogram.runs()) {
                if (LEVELS.contains(run.stage())) {
                  Span span = hypnogram.span(run.firstEpoch(), run.lastEpoch());
                  blocks.add(
                      Blocks.Block.on(
                          LEVELS.indexOf(run.stage()), 0.7, span, Palette.of(run.stage()), ""));
                }
              }
            });
    for (Bout bout : origin.bouts()) {
      blocks.add(
          Blocks.Block.on(
              names.size(), 0.9, bout.span(), Palette.MUTED, Integer.toString(bout.number())));
    }
    if (!origin.bouts().isEmpty()) {
      names.add("Bout");
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Figure.Row.of(
                16 * names.size(),
                new Panel("", time, Scale.named("", names))
                    .topDown()
                    .behind(new Blocks(blocks, 0.5))));
  }

  /** A pixel for each value, with its frequency in the middle. */
  @SuppressWarnings("serial") // Never serialized.
  private static final class Heat extends Marks {
    private final Spectrogram power;
    private final BufferedImage image;

    Heat(Spectrogram power, ColourBar colours) {
      this.power = power;
      image = new BufferedImage(power.columns(), power.rows(), BufferedImage.TYPE_INT_RGB);
      for (int i = 0; i < power.decibels().length; i++) {
        image.setRGB(
            i % power.columns(),
            power.rows() - 1 - i / power.columns(),
            colours.of(power.decibels()[i]).getRGB());
      }
    }

    @Override
    protected void paint(Graphics2D graphics, Axes axes) {
      double top = axes.y((power.rows() - 0.5) * power.hzPerRow());
      double left = axes.x(0);
      double right = axes.x(power.columns() * power.secondsPerColumn());
      double bottom = axes.y(-0.5 * power.hzPerRow());
      graphics.drawImage(
          image,
          (int) Math.round(left),
          (int) Math.round(top),
          (int) Math.round(right - left),
          (int) Math.round(bottom - top),
          null);
    }
  }
}
