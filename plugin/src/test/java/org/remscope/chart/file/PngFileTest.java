package org.remscope.chart.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.chart.Charts;
import org.remscope.chart.Examples;
import org.remscope.chart.plot.Figure;
import org.remscope.harness.Fonts;
import org.remscope.microstructure.Bout;

class PngFileTest {
  @BeforeEach
  void needFonts() {
    Fonts.require();
  }

  @Test
  void anotherReaderSeesTheFigureToWithinAShade() throws IOException {
    Bout bout = Examples.bout(1, 0);
    NightResult night =
        Examples.night(Settings.defaults(), Optional.empty(), List.of(bout), List.of());

    Figure figure = Charts.bout(night, bout, Examples.curves(bout));
    BufferedImage image =
        new BufferedImage(
            2 * figure.size().width, 2 * figure.size().height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(2, 2);
    figure.paint(graphics);

    assertThat(largestError(image)).isLessThanOrEqualTo(12);
  }

  @Test
  void allOf256DistinctColoursAreKept() throws IOException {
    BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 256; i++) {
      image.setRGB(i % 16, i / 16, (i % 16 * 17 << 16) | (i / 16 * 17));
    }

    assertThat(largestError(image)).isZero();
  }

  @Test
  void thousandsOfShadesStayClose() throws IOException {
    BufferedImage image = new BufferedImage(128, 128, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 128 * 128; i++) {
      image.setRGB(i % 128, i / 128, (i % 128 << 16) | (i / 128));
    }

    assertThat(largestError(image)).isLessThanOrEqualTo(12);
  }

  private static int largestError(BufferedImage drawn) throws IOException {
    Dimension size = new Dimension(drawn.getWidth(), drawn.getHeight());
    int[] pixels = drawn.getRGB(0, 0, size.width, size.height, null, 0, size.width);
    BufferedImage read =
        ImageIO.read(
            new ByteArrayInputStream(Examples.bytes(out -> PngFile.write(pixels, size, out))));
    int largest = 0;
    for (int y = 0; y < drawn.getHeight(); y++) {
      for (int x = 0; x < drawn.getWidth(); x++) {
        int one = drawn.getRGB(x, y);
        int other = read.getRGB(x, y);
        for (int shift = 0; shift <= 16; shift += 8) {
          largest =
              Math.max(largest, Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)));
        }
      }
    }
    return largest;
  }
}
