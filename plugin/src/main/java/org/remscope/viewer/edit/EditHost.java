package org.remscope.viewer.edit;

import org.remscope.scoring.internal.Edit;

/** The program around a viewer, as far as edits concern it. It is called on the event thread. */
public interface EditHost {
  /** For a viewer that only shows a night. */
  EditHost NONE = new EditHost() {};

  /** The model has the edit by now, so that no key press waits for an analysis. */
  default void marked(Edit edit) {}

  default void undone(Edit edit) {}

  default void redone(Edit edit) {}

  default void askForSpan() {}

  default void saveEdits() {}

  default void saveScoring() {}
}
