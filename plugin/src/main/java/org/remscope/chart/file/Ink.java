package org.remscope.chart.file;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** Lays one colour on the dots inside a clip, each by the share of it that is covered. */
final class Ink {
  private final int[] pixels;
  private final int width;
  private final Rectangle clip;
  private final int colour;
  private final int opacity;

  /** The pixels are 0xFFRRGGBB, in rows of this width. */
  Ink(int[] pixels, int width, Rectangle clip, Color colour) {
    this.pixels = pixels;
    this.width = width;
    this.clip = clip;
    this.colour = colour.getRGB() | 0xFF000000;
    opacity = colour.getAlpha();
  }

  Rectangle clip() {
    return clip;
  }

  void box(Rectangle2D whole) {
    Rectangle2D box = whole.createIntersection(clip);
    if (box.isEmpty()) {
      return;
    }
    int first = (int) box.getMinX();
    int last = (int) Math.ceil(box.getMaxX()) - 1;
    double left = Math.min(first + 1, box.getMaxX()) - box.getMinX();
    double right = box.getMaxX() - last;
    for (int y = (int) box.getMinY(); y < box.getMaxY(); y++) {
      double share = Math.min(y + 1, box.getMaxY()) - Math.max(y, box.getMinY());
      dot(first, y, share * left);
      if (last > first) {
        row(y, first + 1, last, share);
        dot(last, y, share * right);
      }
    }
  }

  /** The dot must be inside the clip. */
  void dot(int x, int y, double share) {
    int alpha = (int) (share * opacity + 0.5);
    pixels[y * width + x] = alpha == 255 ? colour : mix(pixels[y * width + x], alpha);
  }

  private void row(int y, int from, int to, double share) {
    int alpha = (int) (share * opacity + 0.5);
    if (alpha == 255) {
      Arrays.fill(pixels, y * width + from, y * width + to, colour);
      return;
    }
    // Neighbours are mostly alike, so the last mixture is kept.
    int under = 0;
    int mixed = 0;
    for (int i = y * width + from, end = y * width + to; i < end; i++) {
      if (pixels[i] != under) {
        under = pixels[i];
        mixed = mix(under, alpha);
      }
      pixels[i] = mixed;
    }
  }

  private int mix(int under, int alpha) {
    int mixed = 0xFF000000;
    for (int shift = 0; shift <= 16; shift += 8) {
      int sum = ((colour >> shift) & 0xFF) * alpha + ((under >> shift) & 0xFF) * (255 - alpha);
      mixed |= ((sum + 127) / 255) << shift;
    }
    return mixed;
  }
}
