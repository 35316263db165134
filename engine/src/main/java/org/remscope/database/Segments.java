package org.remscope.database;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.remscope.base.Numbers;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Event;
import org.remscope.recording.Span;

/** The table that cuts each analyzed bout at every event's start and end. */
final class Segments {
  static final List<String> BANDS =
      Stream.concat(Stream.of(Band.SEM, Band.REM), Band.EEG.stream().map(Band::name)).toList();

  private final List<Segment> segments = new ArrayList<>();
  private final Map<Double, Double> exactByStored = new HashMap<>();

  private record Segment(int bout, double start, double end, List<Integer> traces) {}

  Segments(List<Bout> bouts) {
    for (Bout bout : bouts) {
      if (bout.shares().isPresent()) {
        cut(bout);
      }
    }
  }

  private void cut(Bout bout) {
    double start = stored(bout.span().startSeconds());
    double end = stored(bout.span().endSeconds());
    NavigableMap<Double, int[]> changes = new TreeMap<>();
    changes.put(start, new int[BANDS.size()]);
    changes.put(end, new int[BANDS.size()]);
    for (Event event : bout.events()) {
      // A trace of another rate has its own samples, which can lie just outside the bout.
      double from = Math.min(end, Math.max(start, stored(event.span().startSeconds())));
      double to = Math.max(start, Math.min(end, stored(event.span().endSeconds())));
      int band = BANDS.indexOf(event.band());
      changes.computeIfAbsent(from, time -> new int[BANDS.size()])[band]++;
      changes.computeIfAbsent(to, time -> new int[BANDS.size()])[band]--;
    }
    int[] traces = new int[BANDS.size()];
    for (Span out : bout.excluded().spans()) {
      changes.putIfAbsent(stored(out.startSeconds()), new int[BANDS.size()]);
      changes.putIfAbsent(stored(out.endSeconds()), new int[BANDS.size()]);
    }
    changes
        .headMap(end)
        .forEach(
            (time, change) -> {
              Arrays.setAll(traces, band -> traces[band] + change[band]);
              if (!bout.excluded().contains((time + changes.higherKey(time)) / 2)) {
                segments.add(
                    new Segment(
                        bout.number(),
                        time,
                        changes.higherKey(time),
                        Arrays.stream(traces).boxed().toList()));
              }
            });
  }

  /** Times are stored as the CSV files have them, so that all tables compare as equal. */
  private double stored(double seconds) {
    double rounded = Double.parseDouble(Numbers.fixed(seconds, 6));
    exactByStored.putIfAbsent(rounded, seconds);
    return rounded;
  }

  /** The time that a stored time was rounded from; any other time as it is. */
  double exact(double seconds) {
    return exactByStored.getOrDefault(seconds, seconds);
  }

  Table table() {
    TableBuilder<Segment> table =
        Table.of("segments", segments)
            .integer("bout", Segment::bout)
            .seconds("start_s", Segment::start)
            .seconds("end_s", Segment::end);
    for (String band : BANDS) {
      int index = BANDS.indexOf(band);
      table.integer(band, segment -> segment.traces().get(index));
    }
    return table.build();
  }
}
