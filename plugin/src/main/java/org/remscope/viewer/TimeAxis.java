package org.remscope.viewer;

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
record TimeAxis(Span span, int firstPixel, int columns, double scale) {
  static final int LABEL_WIDTH = 128;
  static final int SCALE_WIDTH = 84;

  /** Keeps a time that lies on a pixel's edge, but for rounding error, in that pixel. */
  static final double EDGE = 1e-6;

  static TimeAxis of(Span span, JComponent across) {
    return of(span, across, LABEL_WIDTH, SCALE_WIDTH);
  }

  static TimeAxis of(Span span, JComponent across, int leftMargin, int rightMargin) {
    GraphicsConfiguration screen = across.getGraphicsConfiguration();
    double scale = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    int columns = (int) Math.round((across.getWidth() - leftMargin - rightMargin) * scale);
    return new TimeAxis(span, (int) Math.round(leftMargin * scale), Math.max(1, columns), scale);
  }

  /** The column that holds this time, from 0 at the start to {@link #columns} past the end. */
  int column(double seconds) {
    double column = Math.floor((seconds - span.startSeconds()) / secondsPerColumn() + EDGE);
    return (int) Math.max(0, Math.min(columns, column));
  }

  double secondsPerColumn() {
    return span.durationSeconds() / columns;
  }

  /** The left edge of the column that holds this time. */
  double x(double seconds) {
    return columnX(column(seconds));
  }

  double columnX(int column) {
    return (firstPixel + column) / scale;
  }

  double left() {
    return columnX(0);
  }

  double right() {
    return columnX(columns);
  }

  boolean covers(double x) {
    return x >= left() && x < right();
  }

  /** The time at this place, kept inside the span. */
  double secondsAt(double x) {
    double share = Math.max(0, Math.min(1, (x - left()) / (right() - left())));
    return span.startSeconds() + share * span.durationSeconds();
  }

  /** How long one unit of Swing lasts. */
  double secondsPerUnit() {
    return secondsPerColumn() * scale;
  }

  boolean shows(Span other) {
    return other.startSeconds() < span.endSeconds()
        && (other.endSeconds() > span.startSeconds()
            || other.startSeconds() >= span.startSeconds());
  }

  /** The part of a span that is on the page; it has no width where it falls inside one column. */
  Rectangle2D box(Span other, double top, double height) {
    double from = x(other.startSeconds());
    return new Rectangle2D.Double(from, top, x(other.endSeconds()) - from, height);
  }

  /** The same, but wide enough to be seen. */
  Rectangle2D visibleBox(Span other, double top, double height) {
    Rectangle2D box = box(other, top, height);
    return new Rectangle2D.Double(box.getX(), top, Math.max(1, box.getWidth()), height);
  }

  Rectangle2D upright(double seconds, double top, double height) {
    return new Rectangle2D.Double(x(seconds), top, 1, height);
  }

  Rectangle2D level(double y) {
    return new Rectangle2D.Double(left(), Math.floor(y), right() - left(), 1);
  }
}
