package org.remscope.viewer.page;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.DoubleUnaryOperator;
import org.remscope.chart.plot.Palette;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.widget.Theme;

/**
 * The image on which the signals are drawn. Waveforms go straight into its pixels, as Java 2D takes
 * many times longer over a smooth line of this many points.
 */
final class WaveformImage implements Pen {
  private final BufferedImage image;
  private final int[] pixels;

  WaveformImage(int width, int height) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  BufferedImage image() {
    return image;
  }

  /** Draws the waveform as a line. What leaves its row runs along the edge in a pale colour. */
  @Override
  public void line(SignalRow.Place place, Waveform waveform, DoubleUnaryOperator toY, Color color) {
    TimeAxis axis = place.axis();
    int pale = Palette.mix(color, Theme.PAPER, 0.65).getRGB();
    double scale = axis.scale();
    double halfPen = 0.55 * scale;
    double top = (place.top() + 1) * scale;
    double bottom = (place.bottom() - 1) * scale;
    int penColumns = (int) Math.round(scale);
    for (int column = 0; column < Math.min(axis.columns(), waveform.filled()); column++) {
      if (!waveform.hasSignal(column)) {
        continue;
      }
      double high = waveform.highest(column);
      double low = waveform.lowest(column);
      for (int before = Math.max(0, column - penColumns + 1); before < column; before++) {
        high = Math.max(high, waveform.highest(before));
        low = Math.min(low, waveform.lowest(before));
      }
      double highY = toY.applyAsDouble(high) * scale;
      double lowY = toY.applyAsDouble(low) * scale;
      double from = Math.min(highY, lowY) - halfPen;
      double to = Math.max(highY, lowY) + halfPen;
      int x = axis.firstPixel() + column;
      upright(x, Math.max(top, from), Math.min(bottom, to), color.getRGB());
      if (from < top) {
        upright(x, top, top + scale, pale);
      }
      if (to > bottom) {
        upright(x, bottom - scale, bottom, pale);
      }
    }
  }

  /** Fills one pixel column between two heights in device pixels, with smooth ends. */
  @Override
  public void upright(int x, double from, double to, int rgb) {
    if (x >= image.getWidth()) {
      return;
    }
    int width = image.getWidth();
    int end = (int) Math.min(image.getHeight(), Math.ceil(to));
    for (int y = (int) Math.max(0, from); y < end && from < to; y++) {
      int at = y * width + x;
      if (y >= from && y + 1 <= to) {
        pixels[at] = rgb;
      } else {
        pixels[at] =
            blend(pixels[at], rgb, (int) (256 * (Math.min(to, y + 1) - Math.max(from, y))));
      }
    }
  }

  private static int blend(int under, int over, int cover) {
    int redBlue = ((over & 0xFF00FF) * cover + (under & 0xFF00FF) * (256 - cover)) >>> 8;
    int green = ((over & 0xFF00) * cover + (under & 0xFF00) * (256 - cover)) >>> 8;
    return (redBlue & 0xFF00FF) | (green & 0xFF00);
  }
}
