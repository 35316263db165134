package org.remscope.viewer;

import java.nio.file.Path;
import java.util.List;
import org.remscope.base.Table;
import org.remscope.recording.Span;
import org.remscope.viewer.edit.EditHost;
import org.remscope.viewer.montage.Montage;

/** The program around a viewer. It is called on the event thread, so it must not work there. */
public interface ViewerHost {
  void run(ViewerAction action);

  /** The user wants this dragged span analyzed as a bout. */
  void analyzeSpan(Span span);

  void filesDropped(List<Path> files);

  /** The user wants one of the result's tables as the host's own. */
  void showTable(Table table);

  default void showLog() {}

  default EditHost edits() {
    return EditHost.NONE;
  }

  void escapePressed();

  /** The window stays open until the host disposes of it. */
  void closeRequested();

  void showError(String message);

  /** Code has asked for the window, as a macro's selectWindow does. Called on the asking thread. */
  default void broughtToFront() {}

  default void loadMontage() {}

  default void saveMontage(Montage montage) {}

  /** What {@link #storeMontages} was last given, in this or an earlier run of the program. */
  default String storedMontages() {
    return "";
  }

  default void storeMontages(String text) {}
}
