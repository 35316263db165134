package org.remscope.edf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.edf.internal.EdfTime;
import org.remscope.edf.internal.Header;
import org.remscope.recording.internal.RecordingLimits;

/** Finds the gaps of a recording from the time stamps of its records. */
final class TimelineReader {
  /** Many writers round time stamps to this. */
  private static final long MILLISECOND = EdfTime.PER_SECOND / 1000;

  private final EdfFile file;
  private final Header header;
  private final TimeStamps stamps;
  private final long origin;
  private final long tolerance;
  private final List<Timeline.Run> runs = new ArrayList<>();
  private long unstamped;
  private long largestDrift;
  private long shortestGap = Long.MAX_VALUE;

  private TimelineReader(EdfFile file, TimeStamps stamps, long origin) {
    this.file = file;
    this.header = file.header();
    this.stamps = stamps;
    this.origin = origin;
    int mostSamples =
        header.indices(false).stream()
            .mapToInt(i -> header.signals().get(i).samples())
            .max()
            .orElse(1);
    this.tolerance =
        Math.min(
            header.recordTicks() / 2,
            Math.max(MILLISECOND, header.recordTicks() / mostSamples / 2));
  }

  /** How long after the header's start time the first record starts. */
  static long origin(EdfFile file) {
    long first = TimeStamps.of(file).map(stamps -> stamps.at(0)).orElse(0L);
    return first == EdfTime.INVALID ? 0 : first;
  }

  static Timeline read(EdfFile file, List<String> warnings) {
    Header header = file.header();
    if (header.records() > EdfTime.LONGEST / header.recordTicks()) {
      throw RecordingLimits.tooLong(
          file.path(), "Export a shorter part, or check the duration of a record in its header.");
    }
    boolean mayHaveGaps = header.continuity() == Header.Continuity.DISCONTINUOUS;
    Optional<TimeStamps> stamps = TimeStamps.of(file);
    if (stamps.isPresent() && stamps.get().at(0) != EdfTime.INVALID) {
      TimelineReader reader = new TimelineReader(file, stamps.get(), stamps.get().at(0));
      if (reader.origin < 0 || reader.origin >= EdfTime.PER_SECOND) {
        warnings.add(
            "The first record is stamped "
                + EdfTime.text(reader.origin)
                + " s from the header's start time; the start was moved there.");
      }
      return mayHaveGaps ? reader.discontinuous(warnings) : reader.continuous(warnings);
    }
    if (mayHaveGaps) {
      throw InputException.in(
          file.path(),
          "it is marked as having gaps ("
              + header.format()
              + "), but the time stamps that place its records are missing. Export it again.");
    }
    if (header.continuity() == Header.Continuity.CONTINUOUS) {
      warnings.add(
          "The file is marked as "
              + header.format()
              + " but has no time stamp at its start; it was read as continuous from the header's start time.");
    }
    return Timeline.continuous(0, header.records());
  }

  private Timeline discontinuous(List<String> warnings) {
    Optional<String> problem = scan();
    if (problem.isPresent()) {
      throw InputException.in(file.path(), problem.get());
    }
    return scanned(warnings);
  }

  /** Only the last time stamp is read, unless it contradicts the header. */
  private Timeline continuous(List<String> warnings) {
    long last = header.records() - 1;
    long stamp = stamps.at(last);
    if (stamp != EdfTime.INVALID
        && Math.abs(stamp - origin - last * header.recordTicks()) <= tolerance) {
      return Timeline.continuous(origin, header.records());
    }
    boolean usable = scan().isEmpty();
    if (usable && runs.size() == 1) {
      return scanned(warnings);
    }
    // A paused recorder leaves a few long gaps. Short ones, or one after each record, are bad
    // stamps.
    if (usable
        && shortestGap >= Math.min(header.recordTicks(), EdfTime.PER_SECOND)
        && runs.size() * 2L <= header.records()) {
      warnings.add(
          "The file is marked as continuous, but its time stamps show "
              + Phrases.counted(runs.size() - 1, "gap")
              + "; the records were placed at their time stamps.");
      return scanned(warnings);
    }
    warnings.add(
        "The time stamps of the records do not follow each other; the file was read as continuous, as its header says.");
    return Timeline.continuous(origin, header.records());
  }

  private Timeline scanned(List<String> warnings) {
    if (unstamped > 0) {
      warnings.add(
          "The time stamp is missing in "
              + Phrases.counted(unstamped, "record")
              + "; each was placed after the record before it.");
    }
    if (largestDrift > tolerance) {
      warnings.add(
          "The time stamps stray from the sampling rate by up to "
              + EdfTime.text(largestDrift)
              + " s; between gaps, the samples were placed by the rate.");
    }
    return new Timeline(origin, List.copyOf(runs));
  }

  /** Fills the runs, or says why the time stamps cannot be used. */
  private Optional<String> scan() {
    long duration = header.recordTicks();
    long firstRecord = 0;
    long runStart = 0;
    long previous = 0;
    for (long record = 1; record < header.records(); record++) {
      long stamp = stamps.at(record);
      unstamped += stamp == EdfTime.INVALID ? 1 : 0;
      long time = stamp == EdfTime.INVALID ? previous + duration : stamp - origin;
      long late = time - (runStart + (record - firstRecord) * duration);
      if (time - previous < duration - duration / 2) {
        return Optional.of(
            "its records overlap or are out of order: record "
                + (record + 1)
                + " starts at "
                + EdfTime.text(time)
                + " s, and the one before it ends at "
                + EdfTime.text(previous + duration)
                + " s. Export it again.");
      }
      if (time + duration > EdfTime.LONGEST) {
        return Optional.of(
            "with its gaps it lasts more than 31 days, which is the limit. Export a shorter part.");
      }
      if (time - previous - duration > tolerance && late > tolerance) {
        runs.add(new Timeline.Run(firstRecord, record - firstRecord, runStart));
        shortestGap = Math.min(shortestGap, late);
        firstRecord = record;
        runStart = time;
      } else {
        largestDrift = Math.max(largestDrift, Math.abs(late));
      }
      if (runs.size() > RecordingLimits.GAPS) {
        return Optional.of(
            "it has more than 100,000 gaps, which is the limit. Export a shorter part.");
      }
      previous = time;
    }
    runs.add(new Timeline.Run(firstRecord, header.records() - firstRecord, runStart));
    return Optional.empty();
  }
}
