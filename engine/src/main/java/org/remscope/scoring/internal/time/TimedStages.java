package org.remscope.scoring.internal.time;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.recording.Annotation;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.UnknownLabels;

/** Turns entries with times into epochs. */
public final class TimedStages {
  private static final double HOUR_SECONDS = 3600;
  private static final double SAME_TIME_SECONDS = 0.5;
  private static final int FEWEST_TO_JUDGE = 5;

  private final TimeOrigin axis;
  private final EpochLength epoch;
  private final double tolerance;
  private final Reading reading;

  private TimedStages(TimeOrigin axis, EpochLength epoch, Reading reading) {
    this.axis = axis;
    this.epoch = epoch;
    this.tolerance = EpochLength.tolerance(epoch.seconds());
    this.reading = reading;
  }

  public static Epochs read(
      List<Entry> entries,
      TimeOrigin axis,
      OptionalDouble statedEpochSeconds,
      Codes codes,
      Reading reading) {
    List<Entry> decoded = ScoredEntries.decode(entries, codes, reading);
    List<Entry> scored = ScoredEntries.among(decoded);
    if (scored.isEmpty()) {
      throw new UnknownLabels().noStages();
    }
    EpochLength epoch = EpochLength.of(scored, statedEpochSeconds, reading);
    checkAreStages(scored, epoch);
    warnIfAllLong(scored, reading);
    List<Entry> kept = new ArrayList<>(scored);
    kept.addAll(new UnscoredEntries(scored, epoch).among(decoded, reading));
    kept.sort(Comparator.comparingDouble(Entry::onset));
    long others = decoded.stream().filter(entry -> !entry.label().isLights()).count() - kept.size();
    if (others > 0) {
      reading.choose("Passed over %s.", Phrases.counted(others, "other event"));
    }
    TimedStages timeline = new TimedStages(axis, epoch, reading);
    double first = timeline.firstSeconds(kept, scored);
    List<Stage> stages = timeline.stages(timeline.withDurations(kept), first);
    if (stages.stream().allMatch(stage -> stage == Stage.UNSCORED)) {
      throw notStages();
    }
    return new Epochs(
        stages, epoch.seconds(), false, first, axis, Lights.of(decoded), events(decoded, scored));
  }

  /** A brief "Wake" or "REM" that scores no epoch is an event too. */
  private static List<Annotation> events(List<Entry> entries, List<Entry> scored) {
    Set<Entry> stages = scored.stream().map(entry -> entry.lasting(0)).collect(Collectors.toSet());
    return entries.stream()
        .filter(
            entry ->
                entry.label().isEvent()
                    || (entry.label().isScored() && !stages.contains(entry.lasting(0))))
        .map(Entry::asEvent)
        .toList();
  }

  /** Triggers and eye movements come at any time, and stages come with the epochs. */
  private static void checkAreStages(List<Entry> scored, EpochLength epoch) {
    double half = epoch.seconds() / 2;
    long doubtful =
        scored.stream()
            .filter(entry -> entry.duration() < half)
            .filter(entry -> entry.hasDuration() || entry.label().text().length() <= 2)
            .count();
    // Epoch numbers that are taken for seconds leave most stages no time.
    long crowded =
        Double.isNaN(epoch.rowSeconds())
            ? Entry.steps(scored).filter(step -> step < half).count()
            : 0;
    if (!epoch.fits() && 2 * Math.max(doubtful, crowded) > scored.size()) {
      throw notStages();
    }
  }

  /** Samples or milliseconds that are read as seconds make every stage last for hours. */
  private static void warnIfAllLong(List<Entry> scored, Reading reading) {
    if (scored.size() >= FEWEST_TO_JUDGE
        && Entry.steps(scored).allMatch(step -> step >= HOUR_SECONDS / 2)) {
      reading.warn("no stage in it lasts under half an hour. Check that its times are in seconds.");
    }
  }

  private static NoStagesException notStages() {
    return new NoStagesException(
        "has no sleep stages: its entries do not follow epochs, so they look like triggers or events. Choose the file that holds the scoring, or check that its times are in seconds and pass %s. A column that numbers the epochs needs the heading \"epoch\".",
        EPOCH);
  }

  /** The first entry's onset, moved onto the epochs of the others if it is only part of one. */
  private double firstSeconds(List<Entry> kept, List<Entry> scored) {
    double first = kept.get(0).onset();
    double anchor = scored.get(0).onset();
    if (scored.size() > 2
        && !epoch.isMultiple(scored.get(1).onset() - anchor)
        && epoch.isMultiple(scored.get(2).onset() - scored.get(1).onset())
        && scored.get(1).onset() - anchor > epoch.seconds() / 8
        && scored.get(0).end() <= scored.get(1).onset() + tolerance
        && !(scored.get(0).hasDuration() && epoch.isMultiple(scored.get(0).duration()))) {
      anchor = scored.get(1).onset();
    }
    return epoch.isMultiple(anchor - first)
        ? first
        : anchor - Math.rint((anchor - first) / epoch.seconds()) * epoch.seconds();
  }

  private List<Entry> withDurations(List<Entry> kept) {
    List<Entry> lasting = new ArrayList<>(kept.size());
    int stretched = 0;
    for (int i = 0; i < kept.size(); i++) {
      Entry entry = kept.get(i);
      boolean isLast = i + 1 == kept.size();
      double toNext = isLast ? epoch.lastSeconds() : kept.get(i + 1).onset() - entry.onset();
      double duration = entry.duration();
      if (!entry.hasDuration()) {
        duration = toNext < SAME_TIME_SECONDS ? epoch.seconds() : toNext;
        boolean isLong = entry.label().isScored() && duration > 1.5 * epoch.seconds();
        stretched += epoch.onePerRow() && isLong ? 1 : 0;
      } else if (isLast) {
        boolean isWholeRow =
            entry.label().isScored() && kept.size() > 1 && kept.get(i - 1).duration() > duration;
        duration = isWholeRow && epoch.onePerRow() ? Math.max(duration, epoch.seconds()) : duration;
      } else if (toNext > tolerance && duration - toNext < epoch.seconds() - tolerance) {
        duration = Math.min(duration, toNext);
      }
      warnOfSummerTime(entry, toNext);
      lasting.add(entry.lasting(duration));
    }
    if (stretched > 0) {
      reading.warn(
          "it has a row for each epoch, but rows are missing in %s. The stage before was taken to last until the next row.",
          Phrases.counted(stretched, "place"));
    }
    return lasting;
  }

  private void warnOfSummerTime(Entry entry, double toNext) {
    if (axis.kind() == TimeOrigin.Kind.CLOCK
        && epoch.onePerRow()
        && Math.abs(toNext - epoch.seconds() - HOUR_SECONDS) <= tolerance) {
      reading.warn(
          "its times jump by an hour after %s. If the clocks changed that night, every later stage is an hour late: export the stages without clock times.",
          when(entry));
    }
  }

  private List<Stage> stages(List<Entry> entries, double first) {
    double end = entries.stream().mapToDouble(Entry::end).max().orElseThrow();
    double count = Math.floor((end - first) / epoch.seconds() + 0.5);
    ScoringLimits.checkLength(reading.file(), count, epoch.seconds());
    Stage[] stages = new Stage[(int) Math.max(0, count)];
    Arrays.fill(stages, Stage.UNSCORED);
    int filled = 0;
    int moved = 0;
    Entry latest = null;
    Stage before = Stage.UNSCORED;
    for (Entry entry : entries) {
      if (!entry.label().isScored()) {
        continue;
      }
      Stage stage = entry.label().stage();
      int from = index(entry.onset() - first, stages.length);
      int to = index(entry.end() - first, stages.length);
      if (from < Math.min(to, filled)
          && (stages[from] != stage || latest.label().stage() != stage)) {
        throw reading.refuse(
            "it scores the epoch at %s twice, as %s and as %s. Keep one night and one scorer in a file; if the clocks went back that night, export the stages without clock times.",
            when(entry),
            Phrases.quoted(latest.label().text()),
            Phrases.quoted(entry.label().text()));
      }
      moved += stage != before && !epoch.isMultiple(entry.onset() - first) ? 1 : 0;
      before = stage;
      if (to > filled) {
        Arrays.fill(stages, Math.max(from, filled), to, stage);
        filled = to;
        latest = entry;
      }
    }
    if (moved > 0) {
      reading.warn(
          "in %s a stage begins within an epoch of %s s. Each epoch got the stage at its middle.",
          Phrases.counted(moved, "place"), epoch.seconds());
    }
    return Arrays.asList(stages);
  }

  private int index(double seconds, int epochs) {
    return (int) Math.max(0, Math.min(epochs, Numbers.nearest(seconds / epoch.seconds())));
  }

  private String when(Entry entry) {
    return axis.isClock()
        ? Alignment.timeOfDay(axis.zeroOfDay() + entry.onset())
        : Numbers.plain(entry.onset()) + " s";
  }
}
