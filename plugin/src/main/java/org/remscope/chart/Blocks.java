package org.remscope.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.remscope.recording.Span;

/**
 * Coloured rectangles for events, periods and bars, each with a label where that fits. All of one
 * colour make one path, which keeps a vector file small.
 */
@SuppressWarnings("serial") // Never serialized.
final class Blocks extends Marks {
  /** A rectangle in the units of the axes. */
  record Block(double left, double right, double low, double high, Color colour, String label) {
    /** A stretch of time on the track at this height. */
    static Block on(double track, double thickness, Span span, Color colour, String label) {
      double half = thickness / 2;
      return new Block(
          span.startSeconds(), span.endSeconds(), track - half, track + half, colour, label);
    }
  }

  private final List<Block> blocks;
  private final double leastPixels;

  /** A narrower block is widened to {@code leastPixels}, so that it does not vanish. */
  Blocks(List<Block> blocks, double leastPixels) {
    this.blocks = List.copyOf(blocks);
    this.leastPixels = leastPixels;
  }

  List<Block> blocks() {
    return blocks;
  }

  @Override
  void paint(Graphics2D graphics, Axes axes) {
    Map<Color, Path2D> paths = new LinkedHashMap<>();
    for (Block block : blocks) {
      Rectangle2D box = place(block, axes);
      if (!box.isEmpty()) {
        paths.computeIfAbsent(block.colour(), colour -> new Path2D.Float()).append(box, false);
      }
    }
    paths.forEach(
        (colour, path) -> {
          graphics.setPaint(colour);
          graphics.fill(path);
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
