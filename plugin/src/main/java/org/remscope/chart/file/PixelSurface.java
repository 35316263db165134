package org.remscope.chart.file;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.util.Arrays;

/**
 * A picture as dots on white. Boxes and long curves, which are most of a figure, go straight into
 * the dots; Java2D paints the rest.
 */
public final class PixelSurface implements Surface, AutoCloseable {
  /** Used again, as new memory for each picture costs about as much as painting it. */
  private static final ThreadLocal<SoftReference<BufferedImage>> SPARE = new ThreadLocal<>();

  private final int dots;
  private final Rectangle bounds;

  /** It may be higher than the picture. */
  private final BufferedImage image;

  private final int[] pixels;
  private final Graphics2D graphics;

  /** For a picture of this size, with this many dots a pixel in each direction. */
  public PixelSurface(Dimension size, int dots) {
    this.dots = dots;
    bounds = new Rectangle(size.width * dots, size.height * dots);
    BufferedImage spare = SPARE.get() == null ? null : SPARE.get().get();
    SPARE.remove();
    image =
        spare != null && spare.getWidth() == bounds.width && spare.getHeight() >= bounds.height
            ? spare
            : new BufferedImage(bounds.width, bounds.height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, 0, bounds.width, -1);
    for (int y = 1; y < bounds.height; y++) {
      System.arraycopy(pixels, 0, pixels, y * bounds.width, bounds.width);
    }
    graphics = image.createGraphics();
  }

  /** As a PNG file. The stream stays open. */
  public void writeTo(OutputStream out) throws IOException {
    PngFile.write(pixels, bounds.getSize(), out);
  }

  @Override
  public void close() {
    graphics.dispose();
    SPARE.set(new SoftReference<>(image));
  }

  @Override
  public void fill(Shape shape, Brush brush) {
    if (shape instanceof Rectangle2D box && !box.isEmpty() && isPlain(brush)) {
      ink(brush).box(toDots(brush).createTransformedShape(box).getBounds2D());
    } else {
      prepared(brush).fill(shape);
    }
  }

  @Override
  public void stroke(Shape shape, BasicStroke stroke, Brush brush) {
    if (isPlain(brush) && LongCurve.suits(shape, stroke)) {
      new LongCurve(ink(brush), stroke.getLineWidth() * brush.scale() * dots)
          .paint(shape.getPathIterator(toDots(brush)));
    } else {
      prepared(brush).setStroke(stroke);
      graphics.draw(shape);
    }
  }

  @Override
  public void text(String text, float x, float y, Font font, Brush brush) {
    prepared(brush).setFont(font);
    graphics.drawString(text, x, y);
  }

  @Override
  public void image(BufferedImage source, Rectangle place, Brush brush) {
    prepared(brush).drawImage(source, place.x, place.y, place.width, place.height, null);
  }

  private static boolean isPlain(Brush brush) {
    return brush.isUpright()
        && brush.transform().getScaleX() > 0
        && RenderingHints.VALUE_ANTIALIAS_ON.equals(
            brush.hints().get(RenderingHints.KEY_ANTIALIASING));
  }

  private Ink ink(Brush brush) {
    return new Ink(pixels, bounds.width, clip(brush), brush.colour());
  }

  private Graphics2D prepared(Brush brush) {
    graphics.setTransform(new AffineTransform());
    graphics.setClip(clip(brush));
    graphics.setTransform(toDots(brush));
    graphics.setColor(brush.colour());
    graphics.setRenderingHints(brush.hints());
    return graphics;
  }

  private AffineTransform toDots(Brush brush) {
    AffineTransform transform = AffineTransform.getScaleInstance(dots, dots);
    transform.concatenate(brush.transform());
    return transform;
  }

  /** The dots whose centres are inside the clip. */
  private Rectangle clip(Brush brush) {
    Rectangle2D clip = brush.clip();
    int left = edge(clip.getMinX());
    int top = edge(clip.getMinY());
    Rectangle inside =
        bounds.intersection(
            new Rectangle(left, top, edge(clip.getMaxX()) - left, edge(clip.getMaxY()) - top));
    return inside.isEmpty() ? new Rectangle() : inside;
  }

  private int edge(double place) {
    return (int) Math.ceil(place * dots - 0.5);
  }
}
