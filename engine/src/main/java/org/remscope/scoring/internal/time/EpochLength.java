package org.remscope.scoring.internal.time;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.remscope.base.Numbers;
import org.remscope.internal.message.Message;
import org.remscope.scoring.internal.Reading;

/**
 * The length of an epoch, as the times of a file show it.
 *
 * @param rowSeconds the distance between rows that repeat their stage; NaN for one row a run
 * @param fits most entries begin and end with an epoch
 */
public record EpochLength(double seconds, double rowSeconds, boolean fits) {
  public static final double USUAL = 30;
  public static final double LONGEST = 60;
  private static final double MOST = 0.8;

  /** The file's length, else the user's, else the usual one. */
  public static double choose(OptionalDouble fromFile, Reading reading) {
    OptionalDouble given = reading.options().epochSeconds();
    double seconds = fromFile.orElse(given.orElse(USUAL));
    Message source =
        Message.filled(given.isPresent() ? "from %s" : "assumed; %s sets another", EPOCH);
    reading.choose(
        "Epoch length: %s s (%s).", seconds, fromFile.isPresent() ? "from the file" : source);
    if (given.isPresent() && given.getAsDouble() != seconds) {
      reading.warn(
          "its epochs last %s s, so %s was not used.",
          seconds, EPOCH.as(Numbers.plain(given.getAsDouble())));
    }
    return seconds;
  }

  /** Works it out from the scored entries, which are in order. */
  public static EpochLength of(List<Entry> scored, OptionalDouble stated, Reading reading) {
    double[] lengths = lengths(scored);
    double step = rowStep(scored);
    OptionalDouble fromFile = stated;
    if (fromFile.isEmpty() && step > 2 && step <= LONGEST) {
      fromFile = OptionalDouble.of(step);
    } else if (fromFile.isEmpty() || stated.getAsDouble() == 1) {
      // Rows of a second or two sample a scoring, so only their changes show its epochs.
      lengths = step <= 2 ? runLengths(scored) : lengths;
      fromFile = commonLength(lengths, reading.options().epochSeconds(), step);
    }
    double seconds = choose(fromFile, reading);
    return new EpochLength(seconds, step, share(lengths, seconds) >= 0.5);
  }

  /** Whether the file has an entry for each epoch. */
  boolean onePerRow() {
    return Math.abs(rowSeconds - seconds) <= tolerance(seconds);
  }

  /** How long the last entry lasts if it does not say. */
  double lastSeconds() {
    return rowSeconds < seconds ? rowSeconds : seconds;
  }

  /** Clock times are rounded to the second, and ends are sometimes the last second within. */
  static double tolerance(double epochSeconds) {
    return Math.min(1.001, epochSeconds / 15);
  }

  public boolean isMultiple(double length) {
    return isMultiple(length, seconds);
  }

  public static boolean isMultiple(double length, double seconds) {
    return Math.abs(length - Math.rint(length / seconds) * seconds) <= tolerance(seconds);
  }

  /** The usual distance between entries where stages repeat from row to row, else NaN. */
  private static double rowStep(List<Entry> scored) {
    double[] steps = Entry.steps(scored).filter(step -> step > 0).toArray();
    int count = steps.length;
    if (count == 0) {
      return Double.NaN;
    }
    Arrays.sort(steps);
    double median = steps[(count - 1) / 2];
    double whole = Math.rint(median);
    double step = whole > 0 && Math.abs(median - whole) < 0.05 ? whole : median;
    boolean repeats = false;
    int regular = 0;
    int shorter = 0;
    for (int i = 1; i < scored.size(); i++) {
      Entry before = scored.get(i - 1);
      double distance = scored.get(i).onset() - before.onset();
      boolean lastsAStep =
          !before.hasDuration() || Math.abs(before.duration() - step) <= tolerance(step);
      if (Math.abs(distance - step) <= tolerance(step) && lastsAStep) {
        regular++;
        repeats |= before.label().text().equals(scored.get(i).label().text());
      } else if (distance > 0 && distance < step) {
        shorter++;
      }
    }
    // Only a file that never uses anything shorter has epochs that are longer than usual.
    boolean isEpoch =
        step <= USUAL + 1 ? regular >= 0.6 * count : regular >= MOST * count && shorter == 0;
    return repeats && isEpoch ? step : Double.NaN;
  }

  private static OptionalDouble commonLength(double[] lengths, OptionalDouble given, double step) {
    if (lengths.length == 0 || (given.isPresent() && share(lengths, given.getAsDouble()) == 1)) {
      return OptionalDouble.empty();
    }
    for (double least : new double[] {1, MOST}) {
      for (double seconds : new double[] {USUAL, 20}) {
        if (share(lengths, seconds) >= least) {
          return OptionalDouble.of(seconds);
        }
      }
    }
    for (double seconds : new double[] {15, 10, 5, 4}) {
      if (given.isEmpty() && share(lengths, seconds) == 1) {
        return OptionalDouble.of(seconds);
      }
    }
    return step >= 1 && step <= 2 && given.isEmpty()
        ? OptionalDouble.of(step)
        : OptionalDouble.empty();
  }

  /** The distances between onsets, and the durations. The recording may cut the last one short. */
  private static double[] lengths(List<Entry> scored) {
    DoubleStream.Builder lengths = DoubleStream.builder();
    for (int i = 1; i < scored.size(); i++) {
      lengths.add(scored.get(i).onset() - scored.get(i - 1).onset());
      lengths.add(scored.get(i - 1).duration());
    }
    if (scored.size() == 1 && isMultiple(scored.get(0).duration(), 10)) {
      lengths.add(scored.get(0).duration());
    }
    return lengths.build().filter(length -> length > 0).toArray();
  }

  private static double[] runLengths(List<Entry> scored) {
    DoubleStream.Builder lengths = DoubleStream.builder();
    Entry first = scored.get(0);
    for (Entry entry : scored) {
      if (entry.label().stage() != first.label().stage()) {
        lengths.add(entry.onset() - first.onset());
        first = entry;
      }
    }
    return lengths.build().toArray();
  }

  private static double share(double[] lengths, double seconds) {
    long multiples =
        Arrays.stream(lengths)
            .filter(length -> length > seconds / 2 && isMultiple(length, seconds))
            .count();
    return lengths.length == 0 ? 1 : (double) multiples / lengths.length;
  }
}
