package org.remscope.edf;

import java.util.List;
import org.remscope.edf.internal.EdfTime;
import org.remscope.recording.Span;

/**
 * Where the records lie in time.
 *
 * @param originTicks how long after the header's start time the first sample lies
 */
record Timeline(long originTicks, List<Run> runs) {
  /** Records that follow each other without a gap; the start is in ticks from the first sample. */
  record Run(long firstRecord, long records, long startTicks) {
    long endTicks(long recordTicks) {
      return startTicks + records * recordTicks;
    }
  }

  static Timeline continuous(long originTicks, long records) {
    return new Timeline(originTicks, List.of(new Run(0, records, 0)));
  }

  /** With each record cut into equal parts. */
  Timeline divided(int parts) {
    return new Timeline(
        originTicks,
        runs.stream()
            .map(run -> new Run(run.firstRecord() * parts, run.records() * parts, run.startTicks()))
            .toList());
  }

  boolean hasGaps() {
    return runs.size() > 1;
  }

  List<Span> segments(long recordTicks) {
    return runs.stream()
        .map(
            run ->
                new Span(
                    EdfTime.seconds(run.startTicks()), EdfTime.seconds(run.endTicks(recordTicks))))
        .toList();
  }
}
