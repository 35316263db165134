package org.remscope.viewer.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.remscope.recording.Recording;
import org.remscope.viewer.model.TraceSource;
import org.remscope.viewer.model.UsualRange;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageLine;

/** Turns a montage's lines into sources, which last as long as nothing about them changes. */
final class MontageRows {
  /** More signals than this add little to their kind's scale, and delay the first page. */
  private static final int MOST_PROBED = 4;

  /** A line without its scale, and the lines that suggest one for it. */
  private record Wanted(MontageLine line, List<MontageLine> probed) {}

  private final Recording recording;
  private final Electrodes electrodes;
  private final Map<Wanted, TraceSource> sources = new HashMap<>();
  private final Map<List<MontageLine>, UsualRange> ranges = new HashMap<>();
  private final Map<MontageLine, TraceSource> current = new HashMap<>();
  private List<MontageLine> lines = List.of();

  MontageRows(Recording recording, Electrodes electrodes) {
    this.recording = recording;
    this.electrodes = electrodes;
  }

  void use(Montage montage) {
    lines = montage.lines();
    current.clear();
  }

  TraceSource source(MontageLine line) {
    return current.computeIfAbsent(
        line,
        key -> sources.computeIfAbsent(new Wanted(unscaled(line), probed(line)), this::create));
  }

  private TraceSource create(Wanted wanted) {
    UsualRange range =
        ranges.computeIfAbsent(
            wanted.probed(),
            probed ->
                new UsualRange(probed.stream().map(this::alone).toList(), recording.segments()));
    return alone(wanted.line()).scaledBy(range);
  }

  private TraceSource alone(MontageLine line) {
    return TraceSource.of(recording, electrodes.trace(line), line.filters());
  }

  private List<MontageLine> probed(MontageLine line) {
    List<MontageLine> alike =
        lines.stream()
            .filter(other -> electrodes.shareScale(line, other))
            .limit(MOST_PROBED)
            .map(MontageRows::unscaled)
            .toList();
    return alike.isEmpty() ? List.of(unscaled(line)) : alike;
  }

  private static MontageLine unscaled(MontageLine line) {
    return line.withScale(OptionalDouble.empty());
  }
}
