package org.remscope.imagej.dialog;

import ij.IJ;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.remscope.base.InputException;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.message.Message;
import org.remscope.recording.internal.InputOptions;
import org.remscope.study.internal.BatchOptions;
import org.remscope.study.internal.Faults;

/** What REMscope says in the Log and in error dialogs. */
public final class Messages {
  private static final int DIALOG_COLUMNS = 80;
  private static final int DIALOG_LINES = 16;
  private static final int LOG_COLUMNS = 105;

  /** The warnings of the command that runs on this thread. */
  private static final ThreadLocal<List<String>> UNSEEN = ThreadLocal.withInitial(ArrayList::new);

  private Messages() {}

  public static void heading(String text) {
    boolean isNew = IJ.getLog() == null;
    IJ.log("REMscope: " + text);
    if (isNew) {
      LogWindow.opened();
    }
  }

  public static void lines(List<?> sentences) {
    sentences.forEach(Messages::line);
  }

  /** The sentence is a text or a {@link Message}. */
  public static void line(Object sentence) {
    String text = Message.of(sentence).in(wording(IJ.isMacro()));
    // The Log's window does not wrap. A macro's lines stay whole, for the scripts that read them.
    boolean staysWhole = IJ.getInstance() == null || IJ.isMacro();
    IJ.log("  " + (staysWhole ? text : folded(text)));
  }

  /** Breaks only at spaces, so that a path can still be copied. */
  static String folded(String text) {
    return text.length() <= LOG_COLUMNS
        ? text
        : text.replaceAll(
            "\\G(?=.{" + (LOG_COLUMNS + 1) + "})(.{1," + LOG_COLUMNS + "}|\\S+) ", "$1\n      ");
  }

  public static void warnings(List<?> sentences) {
    sentences.forEach(sentence -> line(Message.of("Warning: ", sentence)));
    sentences.forEach(sentence -> UNSEEN.get().add(forPeople(Message.of(sentence))));
  }

  /**
   * The warnings that this thread has logged since it last asked. A viewer easily hides the Log.
   */
  public static List<String> takeWarnings() {
    List<String> warnings = UNSEEN.get();
    UNSEEN.remove();
    return warnings;
  }

  /** Logs what went wrong, and shows it unless a macro runs, which a dialog would hang. */
  public static void problem(String command, Throwable fault, boolean scripted) {
    if (Faults.causedBy(fault, CancellationException.class)) {
      heading(command + " was stopped.");
      return;
    }
    String message = explanation(fault).in(wording(scripted));
    IJ.log("REMscope error: " + command + ": " + message);
    if (IJ.debugMode) {
      IJ.handleException(fault);
    }
    if (!scripted) {
      show(command, message);
    }
  }

  /**
   * Shows a modal dialog. A list of a few thousand channels would make it taller than the screen.
   */
  public static void show(String title, String message) {
    List<String> lines = wrapped(message, DIALOG_COLUMNS).lines().toList();
    IJ.showMessage(
        title,
        lines.stream().limit(DIALOG_LINES).collect(Collectors.joining("\n"))
            + (lines.size() > DIALOG_LINES ? "\n(The rest is in the Log.)" : ""));
  }

  public static Message explanation(Throwable fault) {
    return fault instanceof InputException input
        ? input.problem()
        : Faults.sentence(fault, "Run it again");
  }

  /** ImageJ's dialogs do not wrap, and would grow wider than the screen. */
  public static String wrapped(String text, int columns) {
    return text.replaceAll("(.{1," + columns + "})(?: +|$|\\n)|(.{" + columns + "})", "$1$2\n")
        .strip();
  }

  public static String forPeople(Message message) {
    return message.in(wording(false));
  }

  /** A macro's author knows a setting by its key, and everyone else by its field. */
  static Message.Wording wording(boolean scripted) {
    return (subject, value) -> {
      if (subject.equals(InputOptions.SCORING) || subject.equals(BatchOptions.DEBUG)) {
        return subject.label();
      }
      if (scripted) {
        return '"' + subject.key() + (value.isEmpty() ? "" : "=" + value) + '"';
      }
      if (subject.equals(ArtefactOptions.EXCLUDE) && value.equals(ArtefactFields.AUTO)) {
        return '"' + ArtefactFields.TICK + "\" a tick";
      }
      return (value.isEmpty() ? "" : value + " under ") + '"' + subject.label() + '"';
    };
  }
}
