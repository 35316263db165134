package org.remscope.scoring.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.remscope.internal.message.Remarks;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;

/**
 * What the user decided about a night. Where two edits overlap, the later wins.
 *
 * @param file where they were read, if they were
 */
public record Edits(List<Edit> rows, Optional<Path> file) {
  public static final Edits NONE = new Edits(List.of(), Optional.empty());

  public Edits {
    rows = List.copyOf(rows);
  }

  /** The time whose last word is this one of exclude and keep. */
  public SpanSet time(Edit.Kind kind) {
    SpanSet time = SpanSet.EMPTY;
    for (Edit edit : rows) {
      if (edit.kind().stage().isEmpty()) {
        time =
            edit.kind() == kind
                ? time.plus(SpanSet.of(edit.span()))
                : time.minus(SpanSet.of(edit.span()));
      }
    }
    return time;
  }

  public boolean hasStages() {
    return rows.stream().anyMatch(edit -> edit.kind().stage().isPresent());
  }

  /**
   * The scoring with the epochs rescored whose middles lie in an edit. It grows where an edit lies
   * after its end, and a night without scoring gets one of unscored 30 s epochs.
   */
  public Optional<Scoring> rescore(Optional<Scoring> scoring, Recording recording) {
    if (!hasStages()) {
      return scoring;
    }
    int whole = (int) Math.round(recording.durationSeconds() / Hypnogram.USUAL_EPOCH_SECONDS);
    Scoring given =
        scoring.orElse(
            new Scoring(
                recording.path(),
                Hypnogram.of(
                    Collections.nCopies(Math.max(1, whole), Stage.UNSCORED),
                    Hypnogram.USUAL_EPOCH_SECONDS),
                Remarks.NONE));
    Hypnogram old = given.hypnogram();
    List<Stage> stages = new ArrayList<>(old.stages());
    double end = Math.max(recording.durationSeconds(), old.startSeconds(old.epochs() + 1));
    for (Edit edit : rows) {
      int to = firstMiddleFrom(old, Math.min(end, edit.span().endSeconds()));
      for (int i = firstMiddleFrom(old, edit.span().startSeconds());
          i < to && edit.kind().stage().isPresent();
          i++) {
        stages.addAll(Collections.nCopies(Math.max(0, i + 1 - stages.size()), Stage.UNSCORED));
        stages.set(i, edit.kind().stage().get());
      }
    }
    return Optional.of(
        given.with(
            new Hypnogram(
                stages,
                old.epochSeconds(),
                old.offsetSeconds(),
                old.lightsOffSeconds(),
                old.lightsOnSeconds())));
  }

  /** Whether a stage's span holds the middle of an epoch, so that it does something. */
  public static boolean holdsAnEpoch(Edit edit, Hypnogram hypnogram) {
    return firstMiddleFrom(hypnogram, edit.span().startSeconds())
        < Math.min(hypnogram.epochs(), firstMiddleFrom(hypnogram, edit.span().endSeconds()));
  }

  /** Counted from 0. */
  private static int firstMiddleFrom(Hypnogram hypnogram, double seconds) {
    return (int)
        Math.max(
            0,
            Math.ceil(
                (seconds - hypnogram.offsetSeconds()) / hypnogram.epochSeconds() - 0.5 - 1e-9));
  }
}
