package org.remscope.viewer.edit;

import java.util.List;
import java.util.Optional;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.viewer.model.EpochGrid;
import org.remscope.viewer.model.ViewerModel;

/** An edit in words. */
public final class EditWords {
  private EditWords() {}

  /** Such as "excluded 12 s at 1:02:03" or "scored epoch 12 as N2". */
  public static String of(Edit edit, ViewerModel model) {
    Span span = edit.span();
    String time =
        Phrases.duration(span.durationSeconds()) + " at " + Numbers.elapsed(span.startSeconds());
    if (edit.kind().stage().isEmpty()) {
      return (edit.kind() == Edit.Kind.KEEP ? "kept " : "excluded ") + time;
    }
    EpochGrid grid = EpochGrid.of(model);
    int epoch = grid.at(span.startSeconds() + span.durationSeconds() / 2);
    return "scored "
        + (grid.span(epoch).equals(span) ? "epoch " + epoch : time)
        + " as "
        + name(edit.kind());
  }

  public static String name(Edit.Kind kind) {
    return kind == Edit.Kind.UNSCORED ? "unscored" : kind.word();
  }

  /** Why this edit could do nothing to the night, if so. */
  public static Optional<String> objection(Edit edit, ViewerModel model) {
    Span span = edit.span();
    if (span.startSeconds() < 0 || !(span.durationSeconds() > 0)) {
      return Optional.of("A span needs a start from 0 and an end after it.");
    }
    if (span.startSeconds() >= model.night().endSeconds()) {
      return Optional.of(
          "The span starts after the recording's end at "
              + Numbers.plain(model.night().endSeconds())
              + " s. Times count from its start, not by the clock.");
    }
    boolean isIdle =
        edit.kind().stage().isPresent()
            && new Edits(List.of(edit), Optional.empty())
                .rescore(model.scoring(), model.recording())
                .filter(scoring -> Edits.holdsAnEpoch(edit, scoring.hypnogram()))
                .isEmpty();
    return isIdle
        ? Optional.of("The span holds the middle of no epoch, so it would rescore nothing.")
        : Optional.empty();
  }
}
