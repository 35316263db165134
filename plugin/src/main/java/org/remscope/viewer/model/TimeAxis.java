package org.remscope.viewer.model;

import java.awt.GraphicsConfiguration;
import java.awt.geom.Rectangle2D;
import javax.swing.JComponent;
import org.remscope.recording.Span;

/**
 * Maps time to the screen. Samples, borders and ticks all go through {@link #column}, so what has
 * one time has one pixel.
 *
 * @param firstPixel the device pixel at which the span starts
 * @param columns how many device pixels it covers
 * @param scale device pixels per unit of Swing
 */
public record TimeAxis(Span span, int firstPixel, int columns, double scale) {
  public static final int LABEL_WIDTH = 128;
  public static final int SCALE_WIDTH = 84;

  /** Keeps a time that lies on a pixel's edge, but for rounding error, in that pixel. */
  public static final double EDGE = 1e-6;

  public static TimeAxis of(Span span, JComponent across) {
    return of(span, across, LABEL_WIDTH, SCALE_WIDTH);
  }

  public static TimeAxis of(Span span, JComponent across, int leftMargin, int rightMargin) {
    GraphicsConfiguration screen = across.getGraphicsConfiguration();
    double scale = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    int columns = (int) Math.round((across.getWidth() - leftMargin - rightMargin) * scale);
    return new TimeAxis(span, (int) Math.round(leftMargin * scale), Math.max(1, columns), scale);
  }

  /** The column that holds this time, from 0 at the start to {@link #columns} past the end. */
  public int column(double seconds) {
    double column = Math.floor((seconds - span.startSeconds()) / secondsPerColumn() + EDGE);
    return (int) Math.max(0, Math.min(columns, column));
  }

  public double secondsPerColumn() {
    return span.durationSeconds() / columns;
  }

  /** The left edge of the column that holds this time. */
  public double x(double seconds) {
    return columnX(column(seconds));
  }

  public double columnX(int column) {
    return (firstPixel + column) / scale;
  }

  public double left() {
    return columnX(0);
  }

  public double right() {
    return columnX(columns);
  }

  public boolean covers(double x) {
    return x >= left() && x < right();
  }

  /** The time at this place, kept inside the span. */
  public double secondsAt(double x) {
    double share = Math.max(0, Math.min(1, (x - left()) / (right() - left())));
    return span.startSeconds() + share * span.durationSeconds();
  }

  /** How long one unit of Swing lasts. */
  public double secondsPerUnit() {
    return secondsPerColumn() * scale;
  }

  public boolean shows(Span other) {
    return other.startSeconds() < span.endSeconds()
        && (other.endSeconds() > span.startSeconds()
            || other.startSeconds() >= span.startSeconds());
  }

  /** The part of a span that is on the page; it has no width where it falls inside one column. */
  public Rectangle2D box(Span other, double top, double height) {
    double from = x(other.startSeconds());
    return new Rectangle2D.Double(from, top, x(other.endSeconds()) - from, height);
  }

  /** The same, but wide enough to be seen. */
  public Rectangle2D visibleBox(Span other, double top, double height) {
    Rectangle2D box = box(other, top, height);
    return new Rectangle2D.Double(box.getX(), top, Math.max(1, box.getWidth()), height);
  }

  public Rectangle2D upright(double seconds, double top, double height) {
    return new Rectangle2D.Double(x(seconds), top, 1, height);
  }

  public Rectangle2D level(double y) {
    return new Rectangle2D.Double(left(), Math.floor(y), right() - left(), 1);
  }
}
