package org.remscope.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.remscope.chart.plot.ColourBar;
import org.remscope.chart.plot.Figure;
import org.remscope.recording.Channel;
import org.remscope.signal.Spectrogram;

class SpectrogramChartTest {
  @Test
  void powerLiesAtItsTimeAndFrequencyInTheColourOfTheBarsTop() throws IOException {
    float[] decibels = new float[100 * 65];
    // 10 Hz, in the second half of the time.
    Arrays.fill(decibels, 10 * 100 + 50, 11 * 100, 40);
    Spectrogram power = SpectrogramChart.upTo(new Spectrogram(100, 65, 30, 1, decibels), 30);
    Channel channel = new Channel(0, "C3", "µV", 128, -500, 500, Optional.empty());
    Figure figure =
        SpectrogramChart.of(
            power, new SpectrogramChart.Origin("night.edf", channel, Optional.empty(), List.of()));
    BufferedImage image = new BufferedImage(1000, figure.size().height, BufferedImage.TYPE_INT_RGB);
    Rectangle2D area = figure.draw(image.createGraphics(), figure.size(), 1).get(0).area();
    int y = (int) (area.getMaxY() - area.getHeight() * 10 / 30);
    ColourBar bar = new ColourBar("", new Range(0, 40));

    assertThat(figure.panels().get(0).plot().getRangeAxis().getRange()).isEqualTo(new Range(0, 30));
    assertThat(image.getRGB((int) area.getCenterX() + 4, y)).isEqualTo(bar.of(40).getRGB());
    assertThat(image.getRGB((int) area.getCenterX() - 4, y)).isEqualTo(bar.of(0).getRGB());
    assertThat(image.getRGB((int) area.getCenterX() + 4, y - 8)).isEqualTo(bar.of(0).getRGB());
    assertThat(image.getRGB((int) area.getCenterX() + 4, y + 8)).isEqualTo(bar.of(0).getRGB());
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    figure.writeSvg(svg);
    assertThat(svg.toString(StandardCharsets.UTF_8))
        .contains("Frequency (Hz)", "Power density (dB", "image/png;base64,iVBOR");
  }
}
