package org.remscope.chart.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** The keys under a figure: on one line if they fit, else with each group on a line of its own. */
public record Legend(List<List<LegendItem>> groups) {
  public static Legend of(List<LegendItem> keys) {
    return new Legend(List.of(keys));
  }

  List<LegendItem> keys() {
    return groups.stream().flatMap(List::stream).toList();
  }

  int height(Graphics2D graphics, int width) {
    return (int)
        Math.ceil(
            lines(graphics, width).stream()
                .mapToDouble(line -> arrange(line, graphics, width).getHeight())
                .sum());
  }

  /** Centred in this width. */
  void draw(Graphics2D graphics, int top, int width) {
    double y = top;
    for (LegendTitle line : lines(graphics, width)) {
      Size2D size = arrange(line, graphics, width);
      line.draw(
          graphics,
          new Rectangle2D.Double(
              (width - size.getWidth()) / 2, y, size.getWidth(), size.getHeight()));
      y += size.getHeight();
    }
  }

  private List<LegendTitle> lines(Graphics2D graphics, int width) {
    boolean fits =
        keys().isEmpty() || arrange(line(keys()), graphics, Short.MAX_VALUE).getWidth() < width;
    return (fits ? List.of(keys()) : groups)
        .stream().filter(keys -> !keys.isEmpty()).map(Legend::line).toList();
  }

  private static Size2D arrange(LegendTitle line, Graphics2D graphics, int width) {
    return line.arrange(
        graphics, new RectangleConstraint(new Range(0, width), new Range(0, Short.MAX_VALUE)));
  }

  private static LegendTitle line(List<LegendItem> keys) {
    LegendItemCollection items = new LegendItemCollection();
    keys.forEach(items::add);
    LegendTitle line = new LegendTitle(() -> items);
    line.setItemFont(Style.TEXT);
    line.setItemPaint(Palette.INK);
    line.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
    return line;
  }
}
