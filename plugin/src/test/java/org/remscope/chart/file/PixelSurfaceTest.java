package org.remscope.chart.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.remscope.chart.Examples;

/** Java2D, painting the same, gives the expected dots. */
class PixelSurfaceTest {
  private static final Dimension SIZE = new Dimension(120, 60);

  @Property(tries = 40, seed = "5")
  void aLongCurveLooksAsJava2dDrawsIt(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int points = 40 + random.nextInt(600);
    Path2D curve = new Path2D.Float();
    for (int i = 0; i < points; i++) {
      double x = -5 + 130.0 * i / points;
      double y = 30 + 12 * random.nextGaussian();
      if (i % 100 == 0) {
        curve.moveTo(x, y);
      } else if (i % 100 < 85) {
        curve.lineTo(x, y);
      }
    }
    BasicStroke stroke =
        new BasicStroke(0.8f + random.nextFloat(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    Color colour = new Color(0, 0, 0, random.nextBoolean() ? 255 : 90);
    assertThat(LongCurve.suits(curve, stroke)).isTrue();

    IntSummaryStatistics errors =
        errors(
            graphics -> {
              graphics.setColor(colour);
              graphics.setStroke(stroke);
              graphics.draw(curve);
            });

    assertThat(errors.getAverage()).isLessThan(1);
    assertThat(errors.getMax()).isLessThan(64);
  }

  @Property(tries = 100, seed = "6")
  void aBoxLooksAsJava2dFillsIt(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Rectangle2D box =
        new Rectangle2D.Double(
            130 * random.nextDouble() - 10,
            70 * random.nextDouble() - 10,
            Math.pow(100, 2 * random.nextDouble() - 1),
            Math.pow(100, 2 * random.nextDouble() - 1));

    IntSummaryStatistics errors =
        errors(
            graphics -> {
              graphics.setColor(Color.BLACK);
              graphics.setComposite(AlphaComposite.SrcOver.derive(0.7f));
              graphics.fill(box);
            });

    // The colour table may move a shade by 3, and rounding by 2 more.
    assertThat(errors.getMax()).isLessThanOrEqualTo(5);
  }

  @Test
  void aLineThatTurnsBackIsLeftToJava2d() {
    Path2D loop = new Path2D.Float();
    loop.moveTo(1, 0);
    for (int i = 1; i < 100; i++) {
      loop.lineTo(Math.cos(i / 10.0), Math.sin(i / 10.0));
    }

    assertThat(
            LongCurve.suits(loop, new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL)))
        .isFalse();
  }

  private static IntSummaryStatistics errors(Consumer<Graphics2D> painter) throws IOException {
    BufferedImage expected =
        new BufferedImage(2 * SIZE.width, 2 * SIZE.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D java2d = expected.createGraphics();
    java2d.scale(2, 2);
    java2d.fill(new Rectangle(SIZE));
    painter.accept(prepared(java2d));
    BufferedImage actual;
    try (PixelSurface surface = new PixelSurface(SIZE, 2)) {
      painter.accept(prepared(new SurfaceGraphics(List.of(surface), 2)));
      actual = ImageIO.read(new ByteArrayInputStream(Examples.bytes(surface::writeTo)));
    }
    IntSummaryStatistics errors = new IntSummaryStatistics();
    for (int y = 0; y < expected.getHeight(); y++) {
      for (int x = 0; x < expected.getWidth(); x++) {
        errors.accept(Math.abs((expected.getRGB(x, y) & 0xFF) - (actual.getRGB(x, y) & 0xFF)));
      }
    }
    return errors;
  }

  private static Graphics2D prepared(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.translate(3, 2);
    graphics.clipRect(2, 3, 105, 48);
    return graphics;
  }
}
