package org.remscope.database;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.recording.Span;

/** Collects a query's rows, joining those that touch or overlap as they come. */
final class Stretches {
  /** What is shorter would be written with its end equal to its start. */
  private static final double SHORTEST_SECONDS = 1e-6;

  private final NavigableMap<Double, Double> endByStart = new TreeMap<>();

  void add(double start, double end) {
    if (!(start < end)) {
      return;
    }
    Map.Entry<Double, Double> before = endByStart.floorEntry(start);
    double from = before != null && before.getValue() >= start ? before.getKey() : start;
    Map<Double, Double> swallowed = endByStart.subMap(from, true, end, true);
    double to = end;
    for (double other : swallowed.values()) {
      to = Math.max(to, other);
    }
    swallowed.clear();
    endByStart.put(from, to);
  }

  int size() {
    return endByStart.size();
  }

  /** The parts that lie in the bouts that have sub-stages. */
  List<CustomSubStage.Stretch> cutTo(List<Bout> bouts) {
    List<CustomSubStage.Stretch> stretches = new ArrayList<>();
    for (Bout bout : bouts) {
      for (Span span : bout.shares().isPresent() ? bout.kept().spans() : List.<Span>of()) {
        double from =
            Objects.requireNonNullElse(
                endByStart.floorKey(span.startSeconds()), span.startSeconds());
        endByStart
            .subMap(from, span.endSeconds())
            .forEach(
                (start, end) ->
                    span.intersection(new Span(start, end))
                        .filter(part -> part.durationSeconds() >= SHORTEST_SECONDS)
                        .ifPresent(
                            part ->
                                stretches.add(new CustomSubStage.Stretch(bout.number(), part))));
      }
    }
    return stretches;
  }
}
