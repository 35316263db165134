package org.remscope.chart.file;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.List;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/**
 * Paints on several surfaces at once. It takes what pictures are made of: plain colours, basic
 * strokes, plain text, buffered images and rectangular clips.
 */
public final class SurfaceGraphics extends AbstractGraphics2D {
  /** Stands for no clip. */
  static final Rectangle2D EVERYWHERE = new Rectangle2D.Double(-1e6, -1e6, 2e6, 2e6);

  private final List<Surface> surfaces;
  private final Graphics2D ruler;
  private Rectangle2D clip = EVERYWHERE;

  /** Text is measured as on a device of this many dots a pixel. */
  public SurfaceGraphics(List<Surface> surfaces, int dots) {
    super(false);
    this.surfaces = List.copyOf(surfaces);
    gc = new GraphicContext();
    ruler = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    ruler.scale(dots, dots);
  }

  private SurfaceGraphics(SurfaceGraphics original) {
    super(original);
    surfaces = original.surfaces;
    ruler = original.ruler;
    clip = original.clip;
  }

  @Override
  public Graphics create() {
    return new SurfaceGraphics(this);
  }

  @Override
  public void dispose() {
    // It holds nothing but memory.
  }

  @Override
  public void fill(Shape shape) {
    for (Surface surface : surfaces) {
      surface.fill(shape, brush());
    }
  }

  @Override
  public void draw(Shape shape) {
    for (Surface surface : surfaces) {
      surface.stroke(shape, (BasicStroke) getStroke(), brush());
    }
  }

  @Override
  public void drawString(String text, float x, float y) {
    for (Surface surface : surfaces) {
      surface.text(text, x, y, getFont(), brush());
    }
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    throw new UnsupportedOperationException("styled text");
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    return drawImage(image, x, y, image.getWidth(null), image.getHeight(null), observer);
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    for (Surface surface : surfaces) {
      surface.image((BufferedImage) image, new Rectangle(x, y, width, height), brush());
    }
    return true;
  }

  @Override
  public void setClip(Shape shape) {
    clip = shape == null ? EVERYWHERE : placed(shape);
  }

  @Override
  public void setClip(int x, int y, int width, int height) {
    setClip(new Rectangle(x, y, width, height));
  }

  @Override
  public void clip(Shape shape) {
    clip = clip.createIntersection(placed(shape));
  }

  @Override
  public void clipRect(int x, int y, int width, int height) {
    clip(new Rectangle(x, y, width, height));
  }

  @Override
  public Shape getClip() {
    try {
      return clip.equals(EVERYWHERE)
          ? null
          : getTransform().createInverse().createTransformedShape(clip).getBounds2D();
    } catch (NoninvertibleTransformException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Rectangle getClipBounds() {
    return clip.equals(EVERYWHERE) ? null : getClip().getBounds();
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return hintedRuler().getFontMetrics(font);
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return hintedRuler().getFontRenderContext();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return ruler.getDeviceConfiguration();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw new UnsupportedOperationException("rendered images");
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw new UnsupportedOperationException("renderable images");
  }

  @Override
  public void setXORMode(Color colour) {
    throw new UnsupportedOperationException("XOR mode");
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw new UnsupportedOperationException("copying an area");
  }

  private Graphics2D hintedRuler() {
    ruler.addRenderingHints(getRenderingHints());
    return ruler;
  }

  private Rectangle2D placed(Shape shape) {
    return getTransform().createTransformedShape(shape).getBounds2D();
  }

  private Surface.Brush brush() {
    Color colour = (Color) getPaint();
    float alpha = ((AlphaComposite) getComposite()).getAlpha();
    if (alpha < 1) {
      int faded = Math.round(alpha * colour.getAlpha());
      colour = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), faded);
    }
    return new Surface.Brush(getTransform(), clip, colour, getRenderingHints());
  }
}
