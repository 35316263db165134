package org.remscope.scoring;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;
import static org.remscope.scoring.internal.ScoringFileOptions.OFFSET;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.formats.EdfScoring;
import org.remscope.scoring.internal.formats.ScoringFiles;
import org.remscope.scoring.internal.formats.ScoringFormats;
import org.remscope.scoring.internal.table.Sidecars;
import org.remscope.scoring.internal.table.ValueLists;
import org.remscope.scoring.internal.time.Alignment;
import org.remscope.scoring.internal.time.Epochs;

/**
 * Reads sleep scoring in the formats that labs have, and finds it beside a recording. A file that
 * cannot be read, or can be read in two ways, is refused with an {@link InputException}.
 */
public final class Scorings {
  private static final double LONGEST_WAKE_SECONDS = 3 * 3600;

  private Scorings() {}

  /** Reads a scoring on its own. Times count from its first epoch, so an offset has no effect. */
  public static Scoring read(Path file, ScoringOptions options) {
    Reading reading = new Reading(file, options);
    Epochs epochs = epochs(Optional.empty(), reading);
    return reading.scoring(hypnogram(epochs, 0, reading), epochs.eventsAt(0));
  }

  /** Reads a scoring and sets it on the recording's time axis. The file may be the recording. */
  public static Scoring read(Path file, Recording recording, ScoringOptions options) {
    Reading reading = new Reading(file, options);
    boolean isPart = recording.files().stream().anyMatch(part -> FileNames.sameFile(file, part));
    boolean isOwn =
        FileNames.sameFile(file, recording.path()) || (isPart && hasOwnStages(recording));
    Epochs epochs = epochs(isOwn ? Optional.of(recording) : Optional.empty(), reading);
    double offset = Alignment.offset(epochs, recording, reading);
    // The recording has its own events at their samples, whatever offset its stages are given.
    return reading.scoring(
        hypnogram(epochs, offset, reading), isPart ? List.of() : epochs.eventsAt(offset));
  }

  /**
   * The recording itself if it has stages, else the one file beside it that belongs to it by name.
   *
   * @throws InputException if there is none, or more than one
   */
  public static Path find(Recording recording) {
    List<Path> found = candidates(recording);
    Reading reading = new Reading(recording.path(), ScoringOptions.AUTOMATIC);
    if (found.isEmpty()) {
      throw reading.refuse(
          "it has no sleep stages of its own, and no scoring file beside it has its name, such as %s.txt. Pass the scoring with %s, or spans of REM sleep with %s.",
          FileNames.stem(recording.path()), InputOptions.SCORING, InputOptions.REM);
    }
    if (found.size() > 1) {
      throw reading.refuse(
          "several scoring files beside it have its name: %s. Choose one with %s.",
          found.stream().map(FileNames::name).collect(Collectors.joining(", ")),
          InputOptions.SCORING);
    }
    return found.get(0);
  }

  /** What {@link #find} chooses from, by name; perhaps nothing. */
  public static List<Path> candidates(Recording recording) {
    return hasOwnStages(recording)
        ? List.of(recording.path())
        : List.copyOf(ScoringFiles.beside(recording.path()));
  }

  /** Whether the recording's own annotations are a scoring. */
  public static boolean hasOwnStages(Recording recording) {
    return EdfScoring.holdStages(recording.annotations());
  }

  /** The scoring files directly in a folder, by name, without sidecars and unscored recordings. */
  public static List<Path> filesIn(Path folder) {
    return ScoringFiles.in(folder);
  }

  /**
   * The other files that bear on how this scoring is read: BIDS sidecars, or Visbrain's
   * description.
   */
  public static List<Path> sidecars(Path file) {
    return Sidecars.mayHave(file)
        ? List.copyOf(Sidecars.farthestFirst(file))
        : ValueLists.descriptionOf(file).stream().toList();
  }

  private static Epochs epochs(Optional<Recording> own, Reading reading) {
    double epoch = reading.options().epochSeconds().orElse(1);
    if (!(epoch > 0 && epoch <= ScoringLimits.MOST_SECONDS)) {
      throw InputException.of(EPOCH, " must be a number of seconds above 0, such as 30.");
    }
    if (!Double.isFinite(reading.options().offsetSeconds().orElse(0))) {
      throw InputException.of(OFFSET, " must be a number of seconds, such as 120 or -30.");
    }
    try {
      return own.isPresent()
          ? EdfScoring.ofRecording(own.get(), Codes.parse(reading.options().codes()), reading)
          : ScoringFormats.read(reading);
    } catch (NoStagesException e) {
      throw InputException.in(reading.file(), e.problem());
    }
  }

  private static Hypnogram hypnogram(Epochs epochs, double offset, Reading reading) {
    warnOfNap(epochs, reading);
    double off = epochs.lights().firstOff() - epochs.firstSeconds() + offset;
    double on = epochs.lights().lastOn() - epochs.firstSeconds() + offset;
    if (reading.options().lights().isPresent()) {
      off = reading.options().lights().get().startSeconds();
      on = reading.options().lights().get().endSeconds();
    } else {
      // The lights are also on when the recording starts, and for a while in the night.
      double lastOff = epochs.lights().lastOff() - epochs.firstSeconds() + offset;
      if (on <= offset || on <= off || (on <= lastOff && lastOff < offset + epochs.seconds())) {
        reading.warn(
            "its last lights-on mark comes before lights off or the first epoch, and was not used.");
        on = Double.NaN;
      }
      if (off >= offset + epochs.seconds()) {
        reading.warn("its first lights-off mark comes after the last epoch, and was not used.");
        off = Double.NaN;
      }
      noteMark("off", off, reading);
      noteMark("on", on, reading);
    }
    return new Hypnogram(
        epochs.stages(), epochs.epochSeconds(), offset, optional(off), optional(on));
  }

  private static void warnOfNap(Epochs epochs, Reading reading) {
    int lastAsleep = -1;
    for (int epoch = 0; epoch < epochs.stages().size(); epoch++) {
      Stage stage = epochs.stages().get(epoch);
      if (stage.isSleep()) {
        double awake = (epoch - lastAsleep - 1) * epochs.epochSeconds();
        if (lastAsleep >= 0 && awake > LONGEST_WAKE_SECONDS) {
          reading.warn(
              "it has %s without sleep between epochs %s and %s, so it may hold a nap and a night, or several nights. Latencies and cycles treat them as one sleep, and mislead. Save each sleep as a file of its own.",
              Numbers.elapsed(awake), lastAsleep + 1, epoch + 1);
          return;
        }
        lastAsleep = epoch;
      }
    }
  }

  private static void noteMark(String state, double seconds, Reading reading) {
    if (!Double.isNaN(seconds)) {
      reading.choose("Lights %s: %s s (marked in the file).", state, seconds);
    }
  }

  private static OptionalDouble optional(double seconds) {
    return Double.isNaN(seconds) ? OptionalDouble.empty() : OptionalDouble.of(seconds);
  }
}
