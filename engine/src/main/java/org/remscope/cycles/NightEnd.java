package org.remscope.cycles;

import java.util.ArrayList;
import java.util.List;
import org.remscope.cycles.Period.Part;
import org.remscope.cycles.StageSequence.Kind;

/** Where the last period ends, and whether it stays. */
final class NightEnd {
  private static final double COMPLETE_AFTER_MINUTES = 5;
  private static final int ORIGINAL_IGNORED_WAKE_EPOCHS = 2;

  private final StageSequence night;
  private final List<Period> periods;

  private NightEnd(StageSequence night, List<Period> periods) {
    this.night = night;
    this.periods = new ArrayList<>(periods);
  }

  /** Takes periods whose last runs to the end of the night. */
  static List<Period> close(StageSequence night, List<Period> periods, CycleSettings settings) {
    if (periods.isEmpty()) {
      return periods;
    }
    NightEnd end = new NightEnd(night, periods);
    if (settings.original() && settings.dropIncomplete()) {
      end.dropIncompleteAsOriginal();
    } else if (end.last().part() == Part.REM) {
      end.endAt(night.last(Kind.REM));
    } else if (settings.original()) {
      end.closeNremAsOriginal();
    } else {
      end.closeNrem();
    }
    if (settings.dropIncomplete() && !settings.original()) {
      end.dropIncomplete();
    }
    return end.periods;
  }

  private void closeNrem() {
    endAt(night.last(Kind.SLEEP));
    if (dropShortNrem()) {
      endAt(night.last(Kind.REM, last().lastEpoch()));
    }
  }

  private void closeNremAsOriginal() {
    int lastWake = night.last(Kind.WAKE);
    int wake = night.count(Kind.WAKE, last().firstEpoch(), night.epochs());
    if (wake > ORIGINAL_IGNORED_WAKE_EPOCHS && lastWake > night.last(Kind.NREM)) {
      endAt(night.last(Kind.SLEEP, lastWake));
    } else if (lastWake == night.epochs()) {
      endAt(lastWake - 1);
    }
    if (dropShortNrem()) {
      endAt(Math.min(night.last(Kind.REM), last().lastEpoch()));
    }
  }

  /** Drops a last NREM part that is too short; true if that uncovers a REM part. */
  private boolean dropShortNrem() {
    if (last().epochs() >= night.epochsIn(Alternation.SHORTEST_NREM_MINUTES)) {
      return false;
    }
    dropLast();
    return !periods.isEmpty();
  }

  private void dropIncomplete() {
    if (!periods.isEmpty()
        && following(Kind.WAKE) + following(Kind.NREM) < night.epochsIn(COMPLETE_AFTER_MINUTES)) {
      dropLast();
    }
  }

  private void dropIncompleteAsOriginal() {
    boolean rem = last().part() == Part.REM;
    endAt(night.last(rem ? Kind.REM : Kind.NREM));
    if (following(rem ? Kind.NREM : Kind.REM) <= night.epochsIn(COMPLETE_AFTER_MINUTES)) {
      dropLast();
    }
  }

  private int following(Kind kind) {
    return night.count(kind, last().lastEpoch() + 1, night.epochs());
  }

  private Period last() {
    return periods.get(periods.size() - 1);
  }

  private Period dropLast() {
    return periods.remove(periods.size() - 1);
  }

  private void endAt(int epoch) {
    Period last = dropLast();
    periods.add(new Period(last.cycle(), last.part(), last.firstEpoch(), epoch, List.of()));
  }
}
