package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.remscope.recording.Span;

/** Coloured rectangles for events, periods and bars, each with a label where that fits. */
@SuppressWarnings("serial") // Never serialized.
public final class Blocks extends Marks {
  /** A rectangle in the units of the axes. */
  public record Block(
      double left, double right, double low, double high, Color colour, String label) {
    /** A stretch of time on the track at this height. */
    public static Block on(double track, double thickness, Span span, Color colour, String label) {
      double half = thickness / 2;
      return new Block(
          span.startSeconds(), span.endSeconds(), track - half, track + half, colour, label);
    }
  }

  private final List<Block> blocks;
  private final double leastPixels;

  /** A narrower block is widened to {@code leastPixels}, so that it does not vanish. */
  public Blocks(List<Block> blocks, double leastPixels) {
    this.blocks = List.copyOf(blocks);
    this.leastPixels = leastPixels;
  }

  public List<Block> blocks() {
    return blocks;
  }

  @Override
  protected void paint(Graphics2D graphics, Axes axes) {
    Map<Color, List<Rectangle2D>> boxes = new LinkedHashMap<>();
    for (Block block : blocks) {
      Rectangle2D box = place(block, axes);
      if (!box.isEmpty()) {
        join(boxes.computeIfAbsent(block.colour(), colour -> new ArrayList<>()), box);
      }
    }
    boxes.forEach(
        (colour, ofColour) -> {
          graphics.setPaint(colour);
          ofColour.forEach(graphics::fill);
        });
    graphics.setFont(Style.SMALL);
    for (Block block : blocks) {
      if (block.colour().equals(Palette.EXCLUDED) && !place(block, axes).isEmpty()) {
        Hatch.stripe(graphics, place(block, axes));
      }
      if (!block.label().isEmpty()) {
        drawLabel(graphics, block, place(block, axes));
      }
    }
  }

  /** A box that touches the last one on its track becomes part of it, so no seam shows. */
  private static void join(List<Rectangle2D> boxes, Rectangle2D box) {
    Rectangle2D last = boxes.isEmpty() ? box : boxes.get(boxes.size() - 1);
    if (!boxes.isEmpty()
        && last.getY() == box.getY()
        && last.getHeight() == box.getHeight()
        && box.getMinX() <= last.getMaxX() + 1e-6
        && box.getMaxX() >= last.getMinX()) {
      double left = Math.min(last.getMinX(), box.getMinX());
      last.setRect(
          left, box.getY(), Math.max(last.getMaxX(), box.getMaxX()) - left, box.getHeight());
    } else {
      boxes.add(box);
    }
  }

  private Rectangle2D place(Block block, Axes axes) {
    double left = axes.x(block.left());
    double right = axes.x(block.right());
    double spare = Math.max(0, leastPixels - (right - left)) / 2;
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        left - spare, axes.y(block.low()), right + spare, axes.y(block.high()));
    return box.createIntersection(axes.area());
  }

  private static void drawLabel(Graphics2D graphics, Block block, Rectangle2D box) {
    FontMetrics metrics = graphics.getFontMetrics();
    int width = metrics.stringWidth(block.label());
    if (width + 2 <= box.getWidth() && metrics.getAscent() + 1 <= box.getHeight()) {
      graphics.setPaint(Palette.textOn(block.colour()));
      graphics.drawString(
          block.label(),
          (float) (box.getCenterX() - width / 2.0),
          (float) (box.getCenterY() + 0.36 * Style.SMALL.getSize()));
    }
  }
}
