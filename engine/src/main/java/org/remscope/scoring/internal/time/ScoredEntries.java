package org.remscope.scoring.internal.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Label.Kind;

/** Tells the stages of a timed file from events that only sound like them. */
public final class ScoredEntries {
  /** Eye movements named "REM" and awakenings named "Wake" are mostly shorter than this. */
  private static final double EVENT_SECONDS = 10;

  private static final double HOUR_SECONDS = 3600;
  private static final double MARKER_SECONDS = 1;
  private static final double SLACK_SECONDS = 0.01;

  private ScoredEntries() {}

  /** The entries in order, with their codes decoded and without triggers that are numbers. */
  static List<Entry> decode(List<Entry> entries, Codes codes, Reading reading) {
    boolean inWords =
        entries.stream()
            .map(Entry::label)
            .filter(label -> label.isScored() && !label.isNumber())
            .anyMatch(label -> label.stage().isNrem() || saysSleepStage(label));
    List<Entry> sorted = new ArrayList<>(entries);
    sorted.sort(
        Comparator.comparingDouble(Entry::onset).thenComparingDouble(entry -> -entry.duration()));
    List<Label> labels = new ArrayList<>(sorted.size());
    for (Entry entry : sorted) {
      Label label = entry.label();
      labels.add(inWords && label.kind() == Kind.CODE ? label.as(Kind.OTHER) : label);
    }
    labels = codes.decode(labels, i -> stageSeconds(sorted, i), reading);
    for (int i = 0; i < sorted.size(); i++) {
      sorted.set(i, new Entry(sorted.get(i).onset(), sorted.get(i).duration(), labels.get(i)));
    }
    limitDurations(sorted, reading);
    return sorted;
  }

  /** Some programs mark a stage that was never closed with a duration such as 30 days. */
  private static void limitDurations(List<Entry> entries, Reading reading) {
    long stages = entries.stream().filter(ScoredEntries::isStage).count();
    long brief =
        entries.stream()
            .filter(entry -> isStage(entry) && entry.duration() <= EpochLength.LONGEST)
            .count();
    boolean byEpoch = brief >= 0.9 * stages;
    double next = Double.NaN;
    double absurd = 0;
    for (int i = entries.size() - 1; i >= 0 && stages > 1; i--) {
      Entry entry = entries.get(i);
      if (isStage(entry)) {
        boolean isAbsurd =
            Double.isNaN(next)
                ? entry.duration() >= (byEpoch && entry.label().isScored() ? 12 : 24) * HOUR_SECONDS
                : entry.end() - next
                    > (!entry.label().isScored() ? 24 : byEpoch ? 1 : 12) * HOUR_SECONDS;
        if (Double.isNaN(next) && entry.duration() > ScoringLimits.MOST_SECONDS) {
          throw reading.refuse(
              "its last stage claims to last %s s, which is over 31 days. Correct that duration.",
              entry.duration());
        }
        if (isAbsurd) {
          absurd = entry.duration();
          entries.set(i, entry.lasting(0));
        }
        next = entry.onset();
      }
    }
    if (absurd > 0) {
      reading.warn(
          "a stage claims to last %s s, which cannot be. Such a stage ends where the next begins, and the last one after one epoch.",
          absurd);
    }
  }

  private static boolean isStage(Entry entry) {
    return entry.label().isScored() || entry.label().kind() == Kind.UNSCORED;
  }

  /** How long an entry lasts; 0 if not for whole epochs, as a trigger would. */
  private static double stageSeconds(List<Entry> sorted, int i) {
    Entry entry = sorted.get(i);
    double toNext = i + 1 == sorted.size() ? 0 : sorted.get(i + 1).onset() - entry.onset();
    double seconds =
        entry.hasDuration() && entry.duration() < 12 * HOUR_SECONDS ? entry.duration() : toNext;
    return seconds == Math.rint(seconds) || EpochLength.isMultiple(seconds, EVENT_SECONDS)
        ? seconds
        : 0;
  }

  /** The entries, which are in order, that score wake or sleep. */
  static List<Entry> among(List<Entry> entries) {
    List<Entry> named = entries.stream().filter(entry -> entry.label().isScored()).toList();
    long lasting = named.stream().filter(Entry::hasDuration).count();
    List<Entry> scored = new ArrayList<>();
    Entry cover = null;
    for (Entry entry : named) {
      boolean brief = entry.duration() < EVENT_SECONDS;
      boolean within = cover != null && entry.onset() < cover.end() - SLACK_SECONDS;
      boolean isEvent =
          (within
                  && brief
                  && cover.duration() >= EVENT_SECONDS
                  && entry.end() <= cover.end() + EVENT_SECONDS / 2
                  && entry.onset() < cover.end() - MARKER_SECONDS)
              || (within && saysSleepStage(cover.label()) && !saysSleepStage(entry.label()))
              || (brief && entry.hasDuration() && 2 * lasting < named.size());
      if (!isEvent) {
        scored.add(entry);
        cover = cover == null || entry.end() > cover.end() ? entry : cover;
      }
    }
    return areMarkers(scored) ? scored.stream().map(entry -> entry.lasting(0)).toList() : scored;
  }

  /** Converted markers keep their length of one sample, which is not the stage's. */
  private static boolean areMarkers(List<Entry> scored) {
    return scored.size() > 1
        && scored.stream().noneMatch(entry -> entry.duration() > MARKER_SECONDS)
        && Entry.steps(scored)
            .allMatch(
                step ->
                    step >= EVENT_SECONDS - MARKER_SECONDS
                        && EpochLength.isMultiple(step, EVENT_SECONDS));
  }

  public static boolean saysSleepStage(Label label) {
    return label.text().regionMatches(true, 0, "Sleep stage ", 0, "Sleep stage ".length());
  }
}
