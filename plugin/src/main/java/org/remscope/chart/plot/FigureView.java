package org.remscope.chart.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.remscope.chart.plot.Figure.Placed;

/** A figure on the screen. Dragging, the wheel and a double click zoom all its panels together. */
@SuppressWarnings("serial") // Never serialized.
final class FigureView extends JComponent {
  static final double ZOOM_STEP = 1.4;

  private static final Color SELECTION = new Color(0x30000000, true);
  private static final int LEAST_DRAG = 4;

  private final Figure figure;
  private List<Placed> placed = List.of();

  /** The figure as last drawn, so that a drag need not draw it again; null when out of date. */
  private BufferedImage drawn;

  /** The pixels being dragged over; null between drags. */
  private Range selection;

  FigureView(Figure figure) {
    this.figure = figure;
    setName(figure.name());
    setPreferredSize(figure.size());
    setOpaque(true);
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  Figure figure() {
    return figure;
  }

  void reset() {
    zoom(figure.wholeRange().getLowerBound(), figure.wholeRange().getUpperBound());
  }

  /** Makes the view this many times as long, around its middle. */
  void scale(double factor) {
    scale(factor, figure.view().getCentralValue());
  }

  /** Moves the view by this fraction of its length. */
  void pan(double fraction) {
    Range view = figure.view();
    double shift = fraction * view.getLength();
    zoom(view.getLowerBound() + shift, view.getUpperBound() + shift);
  }

  private void scale(double factor, double anchor) {
    Range view = figure.view();
    zoom(
        anchor - (anchor - view.getLowerBound()) * factor,
        anchor + (view.getUpperBound() - anchor) * factor);
  }

  private void zoom(double lower, double upper) {
    figure.zoom(lower, upper);
    drawn = null;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D screen = (Graphics2D) graphics;
    double density = screen.getTransform().getScaleX();
    int width = (int) Math.ceil(getWidth() * density);
    int height = (int) Math.ceil(getHeight() * density);
    if (drawn == null || drawn.getWidth() != width || drawn.getHeight() != height) {
      drawn = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      Graphics2D buffer = drawn.createGraphics();
      buffer.scale(density, density);
      placed = figure.draw(buffer, new Dimension(getWidth(), getHeight()), density);
      buffer.dispose();
    }
    screen.drawImage(drawn, 0, 0, getWidth(), getHeight(), null);
    if (selection != null) {
      screen.setPaint(SELECTION);
      for (Placed each : placed) {
        Rectangle2D area = each.area();
        screen.fill(
            area.createIntersection(
                new Rectangle2D.Double(
                    selection.getLowerBound(),
                    area.getY(),
                    selection.getLength(),
                    area.getHeight())));
      }
    }
  }

  /** A panel in the column under this point. */
  private Optional<Placed> columnAt(Point point) {
    return placed.stream()
        .min(Comparator.comparingDouble(each -> Math.abs(each.area().getCenterX() - point.x)));
  }

  private static double valueAt(Placed column, double x) {
    return column
        .panel()
        .plot()
        .getDomainAxis()
        .java2DToValue(x, column.area(), RectangleEdge.BOTTOM);
  }

  private static double inside(Placed column, int x) {
    return Math.max(column.area().getMinX(), Math.min(column.area().getMaxX(), x));
  }

  private final class Mouse extends MouseAdapter {
    private Optional<Placed> column = Optional.empty();
    private int fromX;

    @Override
    public void mousePressed(MouseEvent event) {
      column = columnAt(event.getPoint());
      fromX = event.getX();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (column.isEmpty()) {
        return;
      }
      if (event.isShiftDown() || !SwingUtilities.isLeftMouseButton(event)) {
        pan((fromX - event.getX()) / column.get().area().getWidth());
        fromX = event.getX();
      } else {
        double from = inside(column.get(), fromX);
        double to = inside(column.get(), event.getX());
        selection = new Range(Math.min(from, to), Math.max(from, to));
        repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (selection != null && selection.getLength() >= LEAST_DRAG) {
        Placed in = column.orElseThrow();
        zoom(valueAt(in, selection.getLowerBound()), valueAt(in, selection.getUpperBound()));
      }
      selection = null;
      repaint();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
      if (event.getClickCount() == 2) {
        reset();
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      double turns = event.getPreciseWheelRotation();
      if (event.isShiftDown()) {
        pan(turns / 10);
      } else {
        columnAt(event.getPoint())
            .ifPresent(
                in -> scale(Math.pow(ZOOM_STEP, turns), valueAt(in, inside(in, event.getX()))));
      }
    }
  }
}
