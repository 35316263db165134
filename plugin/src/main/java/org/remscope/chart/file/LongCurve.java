package org.remscope.chart.file;

import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;

/**
 * Strokes a line that never turns back to the left. It covers one stretch of each thin upright
 * strip, so the top and bottom of its outline are all that is needed. Java2D sorts the thousands of
 * edges of a dense curve for every row instead.
 */
final class LongCurve {
  private static final int LEAST_POINTS = 32;
  private static final int STRIPS_PER_DOT = 8;

  private final Ink ink;
  private final Rectangle clip;
  private final double halfWidth;
  private final double[] tops;
  private final double[] bottoms;

  /** For one column, by how many strips each row is covered more than the row above. */
  private final double[] steps;

  private int firstStrip = Integer.MAX_VALUE;
  private int endStrip;

  // The last point, and the way from it to one side of the line, which is 0 at a line's start.
  private double x;
  private double y;
  private double sideX;
  private double sideY;

  /** The width is in dots. */
  LongCurve(Ink ink, double width) {
    this.ink = ink;
    clip = ink.clip();
    halfWidth = width / 2;
    tops = new double[clip.width * STRIPS_PER_DOT];
    bottoms = new double[tops.length];
    steps = new double[clip.height + 2];
    Arrays.fill(tops, clip.height);
  }

  static boolean suits(Shape shape, BasicStroke stroke) {
    if (!(shape instanceof Path2D)
        || stroke.getDashArray() != null
        || stroke.getEndCap() != BasicStroke.CAP_BUTT
        || stroke.getLineJoin() != BasicStroke.JOIN_BEVEL) {
      return false;
    }
    double[] point = new double[6];
    double reached = -Double.MAX_VALUE;
    int points = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      if (path.currentSegment(point) > PathIterator.SEG_LINETO || !(point[0] >= reached)) {
        return false;
      }
      reached = point[0];
      points++;
    }
    return points >= LEAST_POINTS;
  }

  /** The path is in dots. */
  void paint(PathIterator path) {
    double[] point = new double[6];
    for (; !path.isDone(); path.next()) {
      if (path.currentSegment(point) == PathIterator.SEG_MOVETO) {
        finishLine();
      } else {
        outline(point[0] - clip.x, point[1] - clip.y);
      }
      x = point[0] - clip.x;
      y = point[1] - clip.y;
    }
    finishLine();
  }

  /** The bevels to the segment before, and the four sides of this one. */
  private void outline(double toX, double toY) {
    double length = Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
    if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
      return;
    }
    double outX = (y - toY) * halfWidth / length;
    double outY = (toX - x) * halfWidth / length;
    for (int side = -1; side <= 1; side += 2) {
      edge(x + side * sideX, y + side * sideY, x + side * outX, y + side * outY);
      edge(x + side * outX, y + side * outY, toX + side * outX, toY + side * outY);
    }
    edge(x - outX, y - outY, x + outX, y + outY);
    edge(toX - outX, toY - outY, toX + outX, toY + outY);
    sideX = outX;
    sideY = outY;
  }

  private void edge(double x0, double y0, double x1, double y1) {
    int from = strip(x0 < x1 ? x0 : x1);
    int to = strip(x0 < x1 ? x1 : x0);
    if (from < to) {
      double slope = (y1 - y0) / (x1 - x0);
      for (int i = from; i < to; i++) {
        double at = y0 + slope * ((i + 0.5) / STRIPS_PER_DOT - x0);
        if (at < tops[i]) {
          tops[i] = at < 0 ? 0 : at;
        }
        if (at > bottoms[i]) {
          bottoms[i] = at > clip.height ? clip.height : at;
        }
      }
      firstStrip = Math.min(firstStrip, from);
      endStrip = Math.max(endStrip, to);
    }
  }

  /** The first strip whose middle is right of this place. */
  private int strip(double place) {
    return Math.max(0, Math.min(tops.length, (int) (place * STRIPS_PER_DOT + 0.5)));
  }

  private void finishLine() {
    for (int column = firstStrip / STRIPS_PER_DOT; column * STRIPS_PER_DOT < endStrip; column++) {
      paintColumn(column);
    }
    firstStrip = Integer.MAX_VALUE;
    endStrip = 0;
    sideX = 0;
    sideY = 0;
  }

  private void paintColumn(int column) {
    int firstRow = clip.height;
    int lastRow = 0;
    for (int i = column * STRIPS_PER_DOT; i < (column + 1) * STRIPS_PER_DOT; i++) {
      if (tops[i] < bottoms[i]) {
        firstRow = Math.min(firstRow, step(tops[i], 1));
        lastRow = Math.max(lastRow, step(bottoms[i], -1) + 1);
      }
      tops[i] = clip.height;
      bottoms[i] = 0;
    }
    double covered = 0;
    for (int row = firstRow; row <= lastRow; row++) {
      covered += steps[row];
      steps[row] = 0;
      if (row < clip.height) {
        ink.dot(clip.x + column, clip.y + row, covered / STRIPS_PER_DOT);
      }
    }
  }

  /** Notes that a strip's cover starts or ends at this height, and returns the row. */
  private int step(double height, int sign) {
    int row = (int) height;
    steps[row] += sign * (row + 1 - height);
    steps[row + 1] += sign * (height - row);
    return row;
  }
}
