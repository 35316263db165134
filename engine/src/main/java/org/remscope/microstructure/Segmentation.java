package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.remscope.recording.internal.SampleRange;

/** A bout cut into sub-stages by its SEM and REM events. */
record Segmentation(List<SubStageRun> runs, Shares shares) {
  static Segmentation of(
      SampleRange range, List<Rise> sem, List<Rise> rem, boolean threeWay, BitSet omitted) {
    int length = (int) range.count();
    BitSet slow = samples(sem);
    BitSet rapid = samples(rem);
    if (threeWay) {
      slow.andNot(rapid);
    }
    List<SubStageRun> runs = new ArrayList<>();

    int first = 0;
    while (first < length) {
      int end = Math.min(nextChange(slow, first, length), nextChange(rapid, first, length));
      SubStage subStage = SubStage.of(slow.get(first), rapid.get(first));
      end = Math.min(end, nextChange(omitted, first, length));
      if (!omitted.get(first)) {
        runs.add(new SubStageRun(range.span(first, end), subStage));
      }

      first = end;
    }
    return new Segmentation(runs, Shares.ofRuns(runs, range.rateHz()));
  }

  private static BitSet samples(List<Rise> rises) {
    BitSet inside = new BitSet();
    for (Rise rise : rises) {
      inside.set(rise.first(), rise.end());
    }
    return inside;
  }

  private static int nextChange(BitSet inside, int from, int length) {
    int change = inside.get(from) ? inside.nextClearBit(from) : inside.nextSetBit(from);
    return change < 0 ? length : change;
  }
}
