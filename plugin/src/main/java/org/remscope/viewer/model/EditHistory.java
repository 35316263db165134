package org.remscope.viewer.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;

/**
 * The edits of a night, and those that were taken back.
 *
 * @param undone the next one to redo is the last
 */
record EditHistory(Edits edits, List<Edit> undone) {
  static EditHistory of(Edits edits) {
    return new EditHistory(edits, List.of());
  }

  EditHistory with(Edit edit) {
    return next(plus(edits.rows(), edit), List.of());
  }

  Optional<Edit> toUndo() {
    return last(edits.rows());
  }

  Optional<Edit> toRedo() {
    return last(undone);
  }

  EditHistory undo() {
    return toUndo().map(edit -> next(butLast(edits.rows()), plus(undone, edit))).orElse(this);
  }

  EditHistory redo() {
    return toRedo().map(edit -> next(plus(edits.rows(), edit), butLast(undone))).orElse(this);
  }

  private EditHistory next(List<Edit> rows, List<Edit> takenBack) {
    return new EditHistory(new Edits(rows, edits.file()), takenBack);
  }

  private static Optional<Edit> last(List<Edit> rows) {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(rows.size() - 1));
  }

  private static List<Edit> plus(List<Edit> rows, Edit edit) {
    return Stream.concat(rows.stream(), Stream.of(edit)).toList();
  }

  private static List<Edit> butLast(List<Edit> rows) {
    return List.copyOf(rows.subList(0, rows.size() - 1));
  }
}
