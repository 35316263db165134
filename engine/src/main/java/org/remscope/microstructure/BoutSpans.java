package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** Where the bouts lie: from the scoring, or from the spans that the user gave. */
public final class BoutSpans {
  /** Times that differ by less are one time that was rounded in two ways. */
  private static final double SLACK_SECONDS = 1e-6;

  private BoutSpans() {}

  /** The runs of a stage, cut at the ends of the signal and split at its gaps. */
  public static List<Span> scored(
      Recording recording, Hypnogram hypnogram, Stage stage, double bridgeSeconds) {
    List<Span> runs = new ArrayList<>();
    for (Hypnogram.Run run : hypnogram.runs()) {
      if (run.stage() == stage) {
        runs.add(hypnogram.span(run.firstEpoch(), run.lastEpoch()));
      }
    }
    return within(recording, runs, bridgeSeconds);
  }

  /**
   * The user's spans in order of time.
   *
   * @throws InputException if two overlap, or one leaves the signal
   */
  public static List<Span> given(Recording recording, List<Span> spans, double bridgeSeconds) {
    List<Span> sorted = new ArrayList<>(spans);
    sorted.sort(Comparator.comparingDouble(Span::startSeconds));
    for (int i = 0; i < sorted.size(); i++) {
      if (i > 0 && sorted.get(i).startSeconds() < sorted.get(i - 1).endSeconds()) {
        throw InputException.in(
            recording.path(),
            "the spans "
                + sorted.get(i - 1)
                + " and "
                + sorted.get(i)
                + " overlap. Give one span for both, or two that lie apart (",
            InputOptions.REM,
            ").");
      }
      requireSignal(recording, sorted.get(i));
    }
    return within(recording, sorted, bridgeSeconds);
  }

  private static void requireSignal(Recording recording, Span span) {
    double duration = recording.durationSeconds();
    if (span.startSeconds() < 0 || span.endSeconds() > duration + SLACK_SECONDS) {
      throw InputException.in(
          recording.path(),
          "the span "
              + span
              + (span.startSeconds() < 0 ? " begins before the start" : " runs past the end")
              + " of the recording, which lasts "
              + Numbers.plain(duration)
              + " s ("
              + Numbers.elapsed(duration)
              + "). Give times within it (",
          InputOptions.REM,
          "), counted from its start and not by the clock.");
    }
    for (Span gap : recording.gaps()) {
      if (overlap(gap, span).isPresent()) {
        throw InputException.in(
            recording.path(),
            "the span "
                + span
                + " reaches into the gap at "
                + gap
                + ", where nothing was recorded. Give spans that lie before or after the gap (",
            InputOptions.REM,
            ").");
      }
    }
  }

  private static List<Span> within(Recording recording, List<Span> spans, double bridgeSeconds) {
    List<Span> bouts = new ArrayList<>();
    int from = 0;
    for (Span segment : recording.segments()) {
      while (from < spans.size() && spans.get(from).endSeconds() <= segment.startSeconds()) {
        from++;
      }
      int firstOfSegment = bouts.size();
      for (int i = from;
          i < spans.size() && spans.get(i).startSeconds() < segment.endSeconds();
          i++) {
        Optional<Span> part = overlap(segment, spans.get(i));
        if (part.isPresent()) {
          add(bouts, part.get(), bouts.size() > firstOfSegment ? bridgeSeconds : 0);
        }
      }
    }
    return bouts;
  }

  private static void add(List<Span> bouts, Span next, double bridgeSeconds) {
    int last = bouts.size() - 1;
    if (bridgeSeconds > 0
        && next.startSeconds() - bouts.get(last).endSeconds() <= bridgeSeconds + SLACK_SECONDS) {
      bouts.set(last, new Span(bouts.get(last).startSeconds(), next.endSeconds()));
    } else {
      bouts.add(next);
    }
  }

  private static Optional<Span> overlap(Span one, Span other) {
    Optional<Span> part = one.intersection(other);
    return part.isPresent() && part.get().durationSeconds() > SLACK_SECONDS
        ? part
        : Optional.empty();
  }
}
