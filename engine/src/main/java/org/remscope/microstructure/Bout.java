package org.remscope.microstructure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.remscope.base.internal.Internal;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;

/**
 * The result for one uninterrupted run of REM epochs, or one span that the user gave.
 *
 * @param number from 1, in order of time
 * @param cycle the cycle of its first epoch
 * @param shares empty for a bout that is flat or too short; it then has no runs and no events
 * @param events those of the EOG and then those of the EEG, by trace, band and time
 * @param excluded the time in it that is left out of every figure
 * @param sigmaRatio the sigma trend's median in the bout over its median in N2
 */
public record Bout(
    int number,
    OptionalInt cycle,
    Span span,
    Optional<Shares> shares,
    List<SubStageRun> runs,
    List<Event> events,
    Optional<Variation> semVariation,
    Optional<Variation> remVariation,
    List<BandPower> powers,
    OptionalDouble sigmaRatio,
    List<Note> notes,
    SpanSet excluded) {
  public Bout {
    runs = List.copyOf(runs);
    events = List.copyOf(events);
    powers = List.copyOf(powers);
    notes = List.copyOf(notes);
  }

  /** With nothing left out. */
  public Bout(
      int number,
      OptionalInt cycle,
      Span span,
      Optional<Shares> shares,
      List<SubStageRun> runs,
      List<Event> events,
      Optional<Variation> semVariation,
      Optional<Variation> remVariation,
      List<BandPower> powers,
      OptionalDouble sigmaRatio,
      List<Note> notes) {
    this(
        number,
        cycle,
        span,
        shares,
        runs,
        events,
        semVariation,
        remVariation,
        powers,
        sigmaRatio,
        notes,
        SpanSet.EMPTY);
  }

  /** With one more note, in its place among the others. */
  @Internal
  public Bout withNote(Note note) {
    List<Note> all = Stream.concat(notes.stream(), Stream.of(note)).distinct().sorted().toList();
    return new Bout(
        number,
        cycle,
        span,
        shares,
        runs,
        events,
        semVariation,
        remVariation,
        powers,
        sigmaRatio,
        all,
        excluded);
  }

  /** The time that counts. */
  public SpanSet kept() {
    return SpanSet.of(span).minus(excluded);
  }

  /** Its notes as in the note column. */
  public String noteText() {
    StringJoiner text = new StringJoiner("; ");
    for (Note note : notes) {
      text.add(note.text());
    }
    return text.toString();
  }

  /** The events of the band with this name. */
  public List<Event> events(String band) {
    return events.stream().filter(event -> event.band().equals(band)).toList();
  }

  /** The time of these bouts that has sub-stages. */
  @Internal
  public static double analyzedSeconds(List<Bout> bouts) {
    double seconds = 0;
    for (Bout bout : bouts) {
      seconds += bout.shares.isPresent() ? bout.kept().seconds() : 0;
    }
    return seconds;
  }

  /** Empty outside the bout, in excluded time, and in a bout without sub-stages. */
  public Optional<SubStage> subStageAt(double seconds) {
    int low = 0;
    int high = runs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runs.get(middle).span().endSeconds() <= seconds) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < runs.size() && runs.get(low).span().contains(seconds)
        ? Optional.of(runs.get(low).subStage())
        : Optional.empty();
  }
}
