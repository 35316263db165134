package org.remscope.imagej;

import ij.IJ;
import ij.WindowManager;
import ij.gui.YesNoCancelDialog;
import java.awt.Window;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.edit.SaveEdits;
import org.remscope.imagej.macro.Macros;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;

/** Asks about unsaved results and edits before they are lost. Call off the event thread. */
final class UnsavedWork {
  private UnsavedWork() {}

  static boolean mayClose(Session session) {
    return mayDropWork(session, "closing");
  }

  /** One question for the results and the edits together. */
  static boolean mayDropWork(Session session, String before) {
    if (!session.edits().isUnsaved()) {
      return mayDropResults(session, before);
    }
    if (!session.hasUnsavedResults() || session.follower().hasFailed()) {
      return mayDropEdits(session, before);
    }
    return ask(
        session,
        "edits and results",
        before,
        () -> saveResults(session) && !session.edits().isUnsaved(),
        session.edits()::letGo);
  }

  /** True if no edit is unsaved, or the user has saved them or let them go. */
  static boolean mayDropEdits(Session session, String before) {
    return !session.edits().isUnsaved()
        || ask(session, "edits", before, () -> SaveEdits.inPlace(session), session.edits()::letGo);
  }

  /** True if nothing is unsaved, or the user has saved it or let it go. */
  static boolean mayDropResults(Session session, String before) {
    // Results that are out of date cannot be saved.
    return !session.hasUnsavedResults()
        || session.follower().hasFailed()
        || ask(session, "results", before, () -> saveResults(session), () -> {});
  }

  private static boolean saveResults(Session session) {
    return new SaveResults().execute(Job.on(session), Optional::empty);
  }

  private static boolean ask(
      Session session, String what, String before, BooleanSupplier save, Runnable letGo) {
    YesNoCancelDialog question =
        new YesNoCancelDialog(
            session.window(),
            what.equals("edits") ? "Unsaved Edits" : "Unsaved Results",
            Messages.wrapped(
                "Save the " + what + " of " + session.name() + " before " + before + "?", 60));
    if (question.yesPressed()) {
      return save.getAsBoolean();
    }
    if (!question.cancelPressed()) {
      letGo.run();
    }
    return !question.cancelPressed();
  }

  /** Makes File > Close and Quit, which know only ImageJ's own windows, mind the viewers. */
  static String beforeCommand(String command) {
    // The updater ends Java without going through Quit.
    if ((command.equals("Quit") || command.equals("Update ImageJ...")) && !IJ.isMacro()) {
      return Sessions.all().stream().allMatch(UnsavedWork::mayClose) ? command : null;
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
