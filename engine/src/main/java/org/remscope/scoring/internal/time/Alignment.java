package org.remscope.scoring.internal.time;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;
import static org.remscope.scoring.internal.ScoringFileOptions.OFFSET;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.remscope.base.FileNames;
import org.remscope.base.Numbers;
import org.remscope.internal.message.Message;
import org.remscope.recording.Recording;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.time.TimeOrigin.Kind;

/** Sets the epochs of a file against the recording's time axis. */
public final class Alignment {
  private static final int DAY = ScoringLimits.DAY_SECONDS;
  private static final double LONG_UNSCORED_SECONDS = 3600;
  private static final double ROUNDING_SECONDS = 1e-6;
  private static final String IN_UTC =
      "The scoring's times are in UTC, but a recording starts in local time";

  private final Epochs epochs;
  private final Recording recording;
  private final Reading reading;

  private Alignment(Epochs epochs, Recording recording, Reading reading) {
    this.epochs = epochs;
    this.recording = recording;
    this.reading = reading;
  }

  /** The start of epoch 1, in seconds after the first sample. */
  public static double offset(Epochs epochs, Recording recording, Reading reading) {
    Alignment alignment = new Alignment(epochs, recording, reading);
    double offset =
        reading.options().offsetSeconds().isPresent()
            ? alignment.chosen(
                reading.options().offsetSeconds().getAsDouble(), Message.of("from ", OFFSET))
            : alignment.fromFile();
    if (alignment.overlap(offset) <= 0) {
      throw reading.refuse(
          "the scoring lies outside the recording: it runs from %s s to %s s, and %s lasts %s s%s. Check that the two belong together, or say with %s how many seconds after the first sample epoch 1 starts.",
          offset,
          offset + epochs.seconds(),
          FileNames.name(recording.path()),
          recording.durationSeconds(),
          epochs.axis().isUtc() ? ". " + IN_UTC : "",
          OFFSET);
    }
    if (epochs.axis().kind() == Kind.LIST || epochs.lengthAssumed()) {
      alignment.checkLength(offset);
    } else {
      alignment.checkEnds(offset);
    }
    return offset;
  }

  static String timeOfDay(double seconds) {
    return Numbers.elapsed((double) Math.floorMod(Numbers.nearest(seconds), (long) DAY));
  }

  private double fromFile() {
    Kind kind = epochs.axis().kind();
    if (kind == Kind.LIST) {
      return chosen(0, "a list without times starts with the recording");
    }
    if (kind == Kind.SECONDS) {
      warnOfOtherStart();
    } else if (recording.startTime().isPresent()) {
      return byClock();
    } else if (epochs.axis().isClock()) {
      reading.warn(
          "it has clock times, but the recording has no start time, so the two were taken to start together. If they do not, pass %s.",
          OFFSET);
      return chosen(0, "the recording has no start time");
    }
    return chosen(epochs.firstSeconds(), "from the onset of the first stage");
  }

  private void warnOfOtherStart() {
    double zero = epochs.axis().zeroOfDay();
    if (!Double.isNaN(zero)
        && recording.startTime().isPresent()
        && Math.abs(Math.IEEEremainder(zero - startOfDay(), DAY)) > 1) {
      reading.warn(
          "it was made for a recording that starts at %s, but this one starts at %s. Its seconds were counted from this one's start; if that is wrong, pass %s.",
          timeOfDay(zero), timeOfDay(startOfDay()), OFFSET);
    }
  }

  private double byClock() {
    TimeOrigin axis = epochs.axis();
    if (axis.isUtc()) {
      reading.warn(
          "its times are in UTC, but a recording starts in local time, and the two were compared as they stand. Unless the recording's clock was on UTC too, the stages are hours off: say with %s how many seconds after the first sample epoch 1 starts.",
          OFFSET);
    }
    double firstOfDay = axis.zeroOfDay() + epochs.firstSeconds();
    double sameDay = Math.rint((firstOfDay - startOfDay()) * 1e7) / 1e7;
    String times =
        String.format(
            "the scoring starts at %s and the recording at %s",
            timeOfDay(firstOfDay), timeOfDay(startOfDay()));
    if (recording.startDate().isPresent() && axis.kind() != Kind.HALF_DAY_CLOCK) {
      for (LocalDate day : axis.days()) {
        double offset =
            sameDay + (double) ChronoUnit.DAYS.between(recording.startDate().get(), day) * DAY;
        if (overlap(offset) > 0) {
          return chosen(comparedWithSeconds(offset), times);
        }
      }
    }
    double offset = byTimeOfDay(sameDay, axis.kind() == Kind.HALF_DAY_CLOCK ? DAY / 2 : DAY);
    if (axis.zeroOfDay() == 0 && Math.abs(offset - epochs.firstSeconds()) > 1) {
      double counted = epochs.firstSeconds();
      boolean mayCount = axis.kind() == Kind.CLOCK && axis.days().isEmpty();
      double overhang = counted + epochs.seconds() - recording.durationSeconds();
      if (mayCount && Math.abs(overhang) <= epochs.epochSeconds()) {
        return chosen(counted, "its times count from 0:00:00 and it is as long as the recording");
      }
      if (mayCount && overlap(counted) > overlap(offset) + epochs.epochSeconds()) {
        throw reading.refuse(
            "its times start at 0:00:00, which may be midnight or the start of the recording. Pass %s if they count from the start, or %s for midnight.",
            OFFSET.as(Numbers.plain(counted)), OFFSET.as(Numbers.plain(offset)));
      }
      reading.warn(
          "its times start at 0:00:00, which was read as midnight. If they count from the recording's start, pass %s.",
          OFFSET.as(Numbers.plain(counted)));
    }
    boolean datesDiffer = !axis.days().isEmpty() && recording.startDate().isPresent();
    return chosen(
        comparedWithSeconds(offset),
        times + (datesDiffer ? "; their dates disagree and were not used" : ""));
  }

  private double byTimeOfDay(double sameDay, int period) {
    double nearest = Math.IEEEremainder(sameDay, period);
    double best = nearest;
    int equals = 0;
    int last = (int) (recording.durationSeconds() / period) + 1;
    for (int days = -(int) (epochs.seconds() / period) - 1; days <= last; days++) {
      double offset = nearest + (double) days * period;
      double gain = overlap(offset) - overlap(best);
      if (gain > ROUNDING_SECONDS) {
        best = offset;
        equals = 1;
      } else if (gain >= -ROUNDING_SECONDS && overlap(offset) > 0) {
        best = Math.abs(offset) < Math.abs(best) ? offset : best;
        equals++;
      }
    }
    if (equals > 1) {
      reading.warn(
          "its times of day fit the recording on %s days, and the nearest to the recording's start was taken. For another, pass %s.",
          equals, OFFSET);
    }
    return Math.rint(best * 1e7) / 1e7;
  }

  private double comparedWithSeconds(double offset) {
    if (epochs.axis().kind() == Kind.CLOCK_AND_SECONDS
        && Math.abs(offset - epochs.firstSeconds()) > 1) {
      reading.warn(
          "its clock times put epoch 1 at %s s, and its seconds at %s s. The clock times were used; for the seconds, pass %s.",
          offset, epochs.firstSeconds(), OFFSET.as(Numbers.plain(epochs.firstSeconds())));
    }
    return offset;
  }

  private void checkLength(double offset) {
    double signal = recording.durationSeconds() - offset;
    int count = epochs.stages().size();
    if (recording.segments().size() > 1) {
      reading.warn(
          "it has no times and the recording has gaps. Its epochs were taken to run on through the gaps; if they skip them, use a scoring with times.");
    }
    if (Math.abs(epochs.seconds() - signal) <= epochs.epochSeconds() + ROUNDING_SECONDS) {
      return;
    }
    // At 1 s it is a short list of one value a second, which would put every bout 30 times too
    // late.
    for (int seconds : new int[] {20, 15, 10, 5, 4, 60, 1}) {
      if (epochs.lengthAssumed()
          && Math.abs((double) count * seconds - signal) <= seconds + ROUNDING_SECONDS) {
        throw reading.refuse(
            "its %s epochs would last %s at 30 s each, but the recording lasts %s, which fits epochs of %s s. Pass %s, or %s if they do last 30 s.",
            count,
            length(epochs.seconds()),
            length(signal),
            seconds,
            EPOCH.as(seconds),
            EPOCH.as(30));
      }
    }
    reading.warn(
        "the scoring lasts %s and the recording %s%s. Check that they belong together; %s and %s say how they fit.",
        length(epochs.seconds()),
        length(recording.durationSeconds()),
        offset == 0 ? "" : ", with epoch 1 at " + Numbers.plain(offset) + " s",
        OFFSET,
        EPOCH);
  }

  /** Unscored epochs outside the signal lose nothing, and Sleep-EDF pads every night with them. */
  private void checkEnds(double offset) {
    List<Stage> stages = epochs.stages();
    int first = 0;
    int last = stages.size();
    while (stages.get(first) == Stage.UNSCORED) {
      first++;
    }
    while (stages.get(last - 1) == Stage.UNSCORED) {
      last--;
    }
    double early = -(offset + first * epochs.epochSeconds());
    double late = offset + last * epochs.epochSeconds() - recording.durationSeconds();
    if (early > epochs.epochSeconds()) {
      reading.warn(
          "the scoring starts %s before the recording, where there is no signal to analyze.",
          length(early));
    }
    if (recording.durationSeconds() - overlap(offset)
        > Math.max(LONG_UNSCORED_SECONDS, overlap(offset))) {
      reading.warn(
          "the scoring covers only %s of a recording of %s. Check that it is complete and belongs to it.",
          length(overlap(offset)), length(recording.durationSeconds()));
    }
    if (late > epochs.epochSeconds()) {
      reading.warn(
          "the scoring runs %s past the end of the recording: it lasts %s and the recording %s.",
          length(late), length(epochs.seconds()), length(recording.durationSeconds()));
    }
  }

  private double chosen(double offset, Object reason) {
    reading.choose("Offset: %s s from the first sample to epoch 1 (%s).", offset, reason);
    return offset;
  }

  private double overlap(double offset) {
    return Math.max(
        0, Math.min(offset + epochs.seconds(), recording.durationSeconds()) - Math.max(offset, 0));
  }

  private double startOfDay() {
    return recording.startTime().orElseThrow().toNanoOfDay() / 1e9;
  }

  private static String length(double seconds) {
    return Numbers.plain(seconds) + " s (" + Numbers.elapsed(seconds) + ")";
  }
}
