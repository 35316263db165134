package org.remscope.viewer.track;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.remscope.base.Phrases;
import org.remscope.chart.plot.Palette;
import org.remscope.recording.Annotation;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** The file's own annotations. Those that overlap in time lie in lanes above each other. */
public final class AnnotationTrack implements Track {
  private static final int LANE_HEIGHT = 15;
  private static final int MOST_LANES = 3;
  private static final int LEAST_TEXT_ROOM = 24;

  /** Scorers' marks often overlap by a rounding error. */
  private static final double OVERLAP_SECONDS = 0.01;

  private final List<List<Annotation>> lanes = new ArrayList<>();

  /** The annotations are in order of onset. */
  public AnnotationTrack(List<Annotation> annotations) {
    double[] ends = new double[MOST_LANES];
    Arrays.fill(ends, Double.NEGATIVE_INFINITY);
    for (Annotation annotation : annotations) {
      int lane = 0;
      while (lane < MOST_LANES - 1 && ends[lane] > annotation.onsetSeconds() + OVERLAP_SECONDS) {
        lane++;
      }
      if (lane == lanes.size()) {
        lanes.add(new ArrayList<>());
      }
      lanes.get(lane).add(annotation);
      // An instant holds its lane for a moment, so that one at the same time goes to the next.
      ends[lane] =
          Math.max(
              ends[lane],
              annotation.onsetSeconds()
                  + Math.max(2 * OVERLAP_SECONDS, annotation.durationSeconds()));
    }
  }

  @Override
  public String name() {
    return "Annotations";
  }

  @Override
  public int height() {
    return lanes.size() * LANE_HEIGHT;
  }

  @Override
  public void paint(Graphics2D g, TimeAxis axis, int top) {
    g.setFont(Theme.TINY);
    for (int lane = 0; lane < lanes.size(); lane++) {
      List<Annotation> shown =
          lanes.get(lane).stream().filter(annotation -> axis.shows(span(annotation))).toList();
      for (int i = 0; i < shown.size(); i++) {
        double nextX =
            i + 1 < shown.size() ? axis.x(shown.get(i + 1).onsetSeconds()) : axis.right();
        paintOne(g, axis, shown.get(i), top + lane * LANE_HEIGHT + 1, nextX);
      }
    }
  }

  private static void paintOne(
      Graphics2D g, TimeAxis axis, Annotation annotation, int top, double nextX) {
    Rectangle2D box = axis.box(span(annotation), top, LANE_HEIGHT - 2);
    g.setColor(Theme.tint(Palette.ANNOTATION));
    g.fill(box);
    g.setColor(Theme.INK);
    if (axis.span().contains(annotation.onsetSeconds())) {
      g.fill(axis.upright(annotation.onsetSeconds(), top, LANE_HEIGHT - 2));
    }
    double room = nextX - box.getX() - 6;
    if (room >= LEAST_TEXT_ROOM) {
      Texts.left(g, Texts.fitted(g, annotation.text(), room), box.getX() + 4, box.getCenterY());
    }
  }

  @Override
  public List<String> describe(double seconds, double toleranceSeconds) {
    return lanes.stream()
        .flatMap(List::stream)
        .filter(
            annotation ->
                seconds >= annotation.onsetSeconds() - toleranceSeconds
                    && seconds <= span(annotation).endSeconds() + toleranceSeconds)
        .map(
            annotation ->
                "“"
                    + annotation.text()
                    + "”"
                    + (annotation.durationSeconds() > 0
                        ? ", " + Phrases.duration(annotation.durationSeconds())
                        : ""))
        .toList();
  }

  private static Span span(Annotation annotation) {
    return new Span(
        annotation.onsetSeconds(), annotation.onsetSeconds() + annotation.durationSeconds());
  }

  @Override
  public List<Span> events() {
    return lanes.stream().flatMap(List::stream).map(AnnotationTrack::span).toList();
  }
}
