package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.data.Range;

/**
 * Plots in a grid, with a title, one legend, and one horizontal range that zooms for all. Use a
 * figure from one thread at a time.
 */
public final class Figure implements Picture {
  private static final int WIDTH = 1000;

  private static final int EDGE = 12;
  private static final int HEAD = 54;
  private static final int PANEL_HEAD = 22;
  private static final int ROW_GAP = 14;
  private static final double CLOSEST_ZOOM = 1e-4;

  /** The file name without its extension, the title, and the line under the title. */
  public record Heading(String name, String title, String subtitle) {}

  /** Panels side by side, whose plots are this high at the figure's own size. */
  public record Row(int height, List<Panel> panels) {
    public static Row of(int height, Panel... panels) {
      return new Row(height, List.of(panels));
    }

    private int head() {
      return panels.get(0).title().isEmpty() ? 0 : PANEL_HEAD;
    }

    private int foot() {
      return ROW_GAP + (panels.stream().anyMatch(Panel::hasFoot) ? Panel.FOOT : 0);
    }
  }

  /** Where a panel's data were drawn. */
  public record Placed(Panel panel, Rectangle2D area) {}

  private final Heading heading;

  private final int margin;
  private final List<Row> rows;
  private final Legend legend;
  private Optional<ColourBar> colourBar = Optional.empty();
  private int ownHeight;

  /** A row that stands on one with as many panels leaves the axis labels to that one. */
  public Figure(Heading heading, int margin, List<Row> rows, Legend legend) {
    this.heading = heading;
    this.margin = margin;
    this.rows = List.copyOf(rows);
    this.legend = legend;
    for (int i = 0; i + 1 < rows.size(); i++) {
      if (rows.get(i).panels().size() == rows.get(i + 1).panels().size()) {
        rows.get(i).panels().forEach(Panel::hideFoot);
      }
    }
  }

  public String title() {
    return heading.title();
  }

  /** Its file name without the extension, such as bout-03. */
  public String name() {
    return heading.name();
  }

  /** Puts a key to the colours beside the title. */
  public Figure with(ColourBar colours) {
    colourBar = Optional.of(colours);
    return this;
  }

  /** Draws what is in view. */
  @Override
  public void paint(Graphics2D graphics) {
    draw(graphics, size(), DOTS_PER_PIXEL);
  }

  public List<Panel> panels() {
    return rows.stream().flatMap(row -> row.panels().stream()).toList();
  }

  public List<LegendItem> keys() {
    return legend.keys();
  }

  Range wholeRange() {
    return panels().get(0).wholeRange();
  }

  public Range view() {
    return panels().get(0).plot().getDomainAxis().getRange();
  }

  /** Shows this range in every panel, moved and cut so that it stays inside the whole. */
  public void zoom(double lower, double upper) {
    Range whole = wholeRange();
    double length = Math.max(upper - lower, whole.getLength() * CLOSEST_ZOOM);
    double start = Math.min((lower + upper - length) / 2, whole.getUpperBound() - length);
    start = Math.max(whole.getLowerBound(), start);
    Range view = length >= whole.getLength() ? whole : new Range(start, start + length);
    panels().forEach(panel -> panel.plot().getDomainAxis().setRange(view));
  }

  @Override
  public Dimension size() {
    if (ownHeight == 0) {
      ownHeight = measureHeight();
    }
    return new Dimension(WIDTH, ownHeight);
  }

  private int measureHeight() {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    try {
      Style.smooth(graphics);
      return fixedHeight(legend.height(graphics, WIDTH)) + plotsHeight();
    } finally {
      graphics.dispose();
    }
  }

  /** Draws it at this size: the plots stretch and the text does not. */
  public List<Placed> draw(Graphics2D graphics, Dimension size, double density) {
    Style.smooth(graphics);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    int barLeft = size.width - Panel.RIGHT - ColourBar.WIDTH;
    int headRoom = (colourBar.isPresent() ? barLeft : size.width) - 2 * EDGE;
    write(graphics, heading.title(), Style.TITLE, Palette.INK, EDGE, 24, headRoom);
    write(graphics, heading.subtitle(), Style.TEXT, Palette.MUTED, EDGE, 43, headRoom);
    colourBar.ifPresent(bar -> bar.draw(graphics, barLeft, 4));
    int legendHeight = legend.height(graphics, size.width);
    double stretch =
        Math.max(0.1, (size.height - fixedHeight(legendHeight)) / (double) plotsHeight());

    List<Placed> placed = new ArrayList<>();
    int top = HEAD;
    for (Row row : rows) {
      int columnWidth = (size.width - EDGE) / row.panels().size();
      int plotWidth = Math.max(1, columnWidth - margin - Panel.RIGHT);
      top += row.head();
      int height = (int) (row.height() * stretch);
      int left = EDGE + margin;
      for (Panel panel : row.panels()) {
        Rectangle2D area = new Rectangle2D.Double(left, top, plotWidth, height);
        int room = plotWidth + Panel.RIGHT;
        write(graphics, panel.title(), Style.PANEL_TITLE, Palette.INK, left, top - 7, room);
        panel.draw(graphics, area, margin, density);
        placed.add(new Placed(panel, area));
        left += columnWidth;
      }
      top += height + row.foot();
    }
    legend.draw(graphics, top, size.width);
    return placed;
  }

  private int plotsHeight() {
    return rows.stream().mapToInt(Row::height).sum();
  }

  private int fixedHeight(int legendHeight) {
    return HEAD + rows.stream().mapToInt(row -> row.head() + row.foot()).sum() + legendHeight + 4;
  }

  private static void write(
      Graphics2D graphics, String text, Font font, Color colour, int x, int y, int room) {
    if (!text.isEmpty()) {
      graphics.setFont(font);
      graphics.setPaint(colour);
      graphics.drawString(Style.fitted(text, graphics.getFontMetrics(), room), x, y);
    }
  }
}
