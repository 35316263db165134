package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;

/** One plot of a figure, with its title. What is added later lies on top. */
public final class Panel {
  /** The room left of a plot for numbers and a label. */
  public static final int MARGIN = 64;

  /** The same for the names of tracks. */
  public static final int WIDE_MARGIN = 112;

  /** The room under a plot for its ticks and label. */
  static final int FOOT = 42;

  /** Lets the last tick's label reach past the plot. */
  static final int RIGHT = 28;

  private final String title;
  private final Scale x;
  private final XYPlot plot;
  private int datasets;
  private boolean keepsFoot;

  public Panel(String title, Scale x, Scale y) {
    this.title = title;
    this.x = x;
    // The first renderer has no data; it carries the markers and what lies behind the curves.
    plot = new XYPlot(null, x.newAxis(), y.newAxis(), new XYLineAndShapeRenderer());
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(Palette.GRID);
    plot.setDomainGridlineStroke(Style.THIN);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setRangeGridlineStroke(Style.THIN);
    plot.setNoDataMessageFont(Style.TEXT);
    plot.setNoDataMessagePaint(Palette.MUTED);
  }

  public String title() {
    return title;
  }

  public XYPlot plot() {
    return plot;
  }

  Range wholeRange() {
    return x.range();
  }

  public Panel line(XYDataset dataset, Color colour, Stroke stroke) {
    return add(dataset, new LineRenderer(colour, stroke));
  }

  public Panel add(XYDataset dataset, XYItemRenderer renderer) {
    datasets++;
    plot.setDataset(datasets, dataset);
    plot.setRenderer(datasets, renderer);
    return this;
  }

  /** Adds something that lies behind all datasets. */
  public Panel behind(XYAnnotation annotation) {
    plot.getRenderer().addAnnotation(annotation, Layer.BACKGROUND);
    return this;
  }

  public Panel horizontalRule(double y, Color colour, Stroke stroke) {
    plot.addRangeMarker(marker(y, colour, stroke));
    return this;
  }

  public Panel verticalRule(double at, Color colour, Stroke stroke) {
    plot.addDomainMarker(marker(at, colour, stroke));
    return this;
  }

  /** Puts the first value of the vertical scale at the top. */
  public Panel topDown() {
    plot.getRangeAxis().setInverted(true);
    return this;
  }

  /** For a horizontal scale of categories, where a line would strike through the data. */
  public Panel withoutVerticalGrid() {
    plot.setDomainGridlinesVisible(false);
    return this;
  }

  /** For a panel that lies far above the one whose labels it would share. */
  public void keepFoot() {
    keepsFoot = true;
  }

  void hideFoot() {
    if (keepsFoot) {
      return;
    }
    plot.getDomainAxis().setTickLabelsVisible(false);
    plot.getDomainAxis().setLabel(null);
  }

  boolean hasFoot() {
    return plot.getDomainAxis().isTickLabelsVisible();
  }

  /** Draws the data in this area and the axes around it, for a device of this many dots a pixel. */
  void draw(Graphics2D graphics, Rectangle2D area, int margin, double density) {
    for (int i = 1; i <= datasets; i++) {
      if (plot.getDataset(i) instanceof Curve curve) {
        curve.reduceTo(plot.getDomainAxis().getRange(), (int) Math.ceil(area.getWidth() * density));
      }
    }
    // Fixed spaces line the panels up, whatever their labels.
    AxisSpace left = new AxisSpace();
    left.setLeft(margin);
    plot.setFixedRangeAxisSpace(left, false);
    AxisSpace below = new AxisSpace();
    below.setBottom(FOOT);
    plot.setFixedDomainAxisSpace(below, false);
    Rectangle2D whole =
        new Rectangle2D.Double(
            area.getX() - margin, area.getY(), area.getWidth() + margin, area.getHeight() + FOOT);
    plot.draw(graphics, whole, null, null, null);
  }

  private static ValueMarker marker(double value, Color colour, Stroke stroke) {
    ValueMarker marker = new ValueMarker(value, colour, stroke);
    marker.setAlpha(1);
    return marker;
  }
}
