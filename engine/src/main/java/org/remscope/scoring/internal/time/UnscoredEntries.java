package org.remscope.scoring.internal.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Label.Kind;
import org.remscope.scoring.internal.codes.UnknownLabels;

/** Finds the entries of a timed file that stand for unscored epochs, rather than for events. */
final class UnscoredEntries {
  private final List<Entry> scored;
  private final EpochLength epoch;
  private final double tolerance;
  private final UnknownLabels unscored = new UnknownLabels();
  private final UnknownLabels passedOver = new UnknownLabels();

  UnscoredEntries(List<Entry> scored, EpochLength epoch) {
    this.scored = scored;
    this.epoch = epoch;
    this.tolerance = EpochLength.tolerance(epoch.seconds());
  }

  /** Those among the entries, which are in order. Labels that may be stages are named. */
  List<Entry> among(List<Entry> entries, Reading reading) {
    // A label that is an event in one place is no stage in another.
    Set<String> events = new HashSet<>();
    for (Entry entry : entries) {
      if (entry.label().kind() == Kind.OTHER && !fillsEpochs(entry)) {
        events.add(entry.label().text());
      }
    }
    List<Entry> found = new ArrayList<>();
    for (Entry entry : entries) {
      Label label = entry.label();
      if (label.isScored() || events.contains(label.text())) {
        continue;
      }
      boolean isEpoch = isEpoch(entry, events.isEmpty());
      if (isEpoch) {
        found.add(entry);
      }
      if (isEpoch && (label.kind() == Kind.OTHER || label.kind() == Kind.UNKNOWN_STAGE)) {
        unscored.add(label);
      } else if (label.kind() == Kind.OTHER && (entry.hasDuration() || isInside(entry))) {
        passedOver.add(label);
      }
    }
    unscored.warn(reading, "unscored");
    passedOver.warn(reading, "passed over");
    return found;
  }

  private boolean isEpoch(Entry entry, boolean onlyEpochs) {
    Kind kind = entry.label().kind();
    if (kind == Kind.UNSCORED || (kind == Kind.UNKNOWN_STAGE && !entry.label().isNumber())) {
      return !startsInScored(entry);
    }
    if (!fillsEpochs(entry)) {
      return false;
    }
    if (kind == Kind.DISTURBANCE || kind == Kind.UNKNOWN_STAGE) {
      return true;
    }
    if (isInside(entry)) {
      return epoch.onePerRow() || (entry.hasDuration() && !entry.label().isLights());
    }
    return onlyEpochs
        && epoch.onePerRow()
        && !entry.label().isLights()
        && entry.duration() <= epoch.seconds() + tolerance;
  }

  /** Whether it begins and ends with an epoch and leaves the scored ones alone. */
  private boolean fillsEpochs(Entry entry) {
    int before = indexBefore(entry);
    Entry near = scored.get(Math.max(0, before));
    if (!epoch.isMultiple(entry.onset() - near.onset()) || startsInScored(entry)) {
      return false;
    }
    if (!entry.hasDuration()) {
      return true;
    }
    boolean isLast = before + 1 == scored.size();
    double room = isLast ? Double.POSITIVE_INFINITY : scored.get(before + 1).onset() - entry.end();
    // A stage without a duration goes on beneath an event, unless it is scored anew after it.
    boolean interrupts =
        before >= 0 && !near.hasDuration() && !epoch.onePerRow() && room > tolerance;
    return entry.duration() > tolerance
        && epoch.isMultiple(entry.duration())
        && room >= -tolerance
        && !interrupts;
  }

  private boolean startsInScored(Entry entry) {
    int index = indexBefore(entry);
    if (index < 0) {
      return false;
    }
    Entry before = scored.get(index);
    if (before.hasDuration() || epoch.onePerRow()) {
      double seconds = Math.max(before.duration(), epoch.onePerRow() ? epoch.seconds() : 0);
      return entry.onset() < before.onset() + seconds - tolerance;
    }
    return entry.onset() < before.onset() + tolerance / 2;
  }

  private boolean isInside(Entry entry) {
    int before = indexBefore(entry);
    return before >= 0 && before + 1 < scored.size();
  }

  /** The last scored entry that starts no later, or -1. */
  private int indexBefore(Entry entry) {
    int low = -1;
    int high = scored.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (scored.get(middle).onset() <= entry.onset() + tolerance) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
