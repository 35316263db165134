package org.remscope.imagej;

import ij.IJ;
import ij.WindowManager;
import ij.gui.YesNoCancelDialog;
import java.awt.Window;
import java.util.Optional;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.Macros;

/** Asks about unsaved results before they are lost. Call off the event thread. */
final class UnsavedResults {
  private UnsavedResults() {}

  static boolean isAllowed(Session session) {
    return mayDropResults(session, "closing");
  }

  /** True if nothing is unsaved, or the user has saved it or let it go. */
  static boolean mayDropResults(Session session, String before) {
    if (!session.hasUnsavedResults()) {
      return true;
    }
    YesNoCancelDialog question =
        new YesNoCancelDialog(
            session.window(),
            "Unsaved Results",
            Messages.wrapped(
                "Save the results of " + session.name() + " before " + before + "?", 60));
    return question.yesPressed()
        ? new SaveResults().execute(Job.on(session), Optional::empty)
        : !question.cancelPressed();
  }

  /** Makes File > Close and Quit, which know only ImageJ's own windows, mind the viewers. */
  static String beforeCommand(String command) {
    // The updater ends Java without going through Quit.
    if ((command.equals("Quit") || command.equals("Update ImageJ...")) && !IJ.isMacro()) {
      return Sessions.all().stream().allMatch(UnsavedResults::isAllowed) ? command : null;
    }
    Window active = WindowManager.getActiveWindow();
    boolean viewerIsActive =
        Sessions.all().stream().anyMatch(session -> session.window() == active);
    // A macro's run("Close") is left alone: it means an image, whatever has the focus.
    return command.equals("Close") && viewerIsActive && !Macros.isCaller()
        ? CloseRecording.NAME
        : command;
  }
}
