package org.remscope.imagej.session;

import ij.IJ;
import ij.Macro;
import ij.gui.YesNoCancelDialog;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.Frame;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.remscope.base.InputException;
import org.remscope.imagej.dialog.LogWindow;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.macro.Macros;

/**
 * What every menu command does: get its options from a macro or a dialog, work, and be recorded.
 */
public abstract class MenuCommand implements PlugIn {
  private final String name;
  private final List<MacroKey> keys;

  protected MenuCommand(String name, List<MacroKey> keys) {
    this.name = name;
    this.keys = keys;
  }

  /**
   * Asks the user. A command without a dialog runs once, with no options.
   *
   * @param refused the options of an attempt that has just failed, to start from
   * @return empty if the user cancels
   */
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    return refused.isPresent() ? Optional.empty() : Optional.of(MacroOptions.NONE);
  }

  /** Does the work, and returns the options with which a macro does the same. */
  protected abstract MacroOptions perform(Job job, MacroOptions options);

  /** Names the stored results that these options would replace, for a question to the user. */
  protected Optional<String> replaced(Job job, MacroOptions options) {
    return Optional.empty();
  }

  /** Whether it ends with a window of its own in front, rather than the viewer. */
  protected boolean showsWindow() {
    return false;
  }

  @Override
  public final void run(String argument) {
    PlugIn copy = OwningLoader.copyOf(this);
    if (copy != this) {
      copy.run(argument);
      return;
    }
    boolean scripted = Macros.isCaller();
    if (Macros.isRecording(scripted)) {
      Recorder.disableCommandRecording();
    }
    if (!scripted) {
      execute(Job.onFrontRecording(false), Optional::empty);
    } else if (!execute(
        Job.onFrontRecording(true), () -> Optional.of(Macros.read(Macro.getOptions(), keys)))) {
      Macros.abort();
    }
  }

  /**
   * Runs with the given options, or asks if there are none. Tells the user of any problem.
   *
   * @return whether the work was done
   */
  public final boolean execute(Job job, Supplier<Optional<MacroOptions>> given) {
    try (job) {
      Optional<MacroOptions> options = given.get().or(() -> ask(job, Optional.empty()));
      while (options.isPresent()) {
        try {
          if (!job.isScripted() && !mayReplace(job, options.get())) {
            options = ask(job, options);
            continue;
          }
          record(job, perform(job, options.get()));
          job.finish();
          if (!job.isScripted()) {
            Sessions.all().forEach(Session::offerLeftoverEdits);
          }
          handBack(job);
          return true;
        } catch (InputException e) {
          if (job.isScripted()) {
            throw e;
          }
          job.clearProgress();
          Messages.problem(title(), e, false);
          options = ask(job, options);
        }
      }
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      // ImageJ would say nothing at all of a missing class.
      Messages.problem(title(), e, job.isScripted());
    }
    return false;
  }

  /** Returns the keys to the viewer, which points to any warnings. */
  private void handBack(Job job) {
    List<String> warnings = Messages.takeWarnings();
    if (job.isScripted() || showsWindow()) {
      return;
    }
    Optional<Session> shown =
        job.actedOn()
            .or(() -> Sessions.all().stream().findFirst())
            .filter(session -> !session.isClosed());
    shown.ifPresent(session -> LogWindow.keepBehind(session.window()));
    if (!warnings.isEmpty()) {
      shown.ifPresentOrElse(session -> session.window().warn(warnings), LogWindow::show);
    }
  }

  private boolean mayReplace(Job job, MacroOptions options) {
    Optional<String> question = replaced(job, options);
    if (question.isEmpty()) {
      return true;
    }
    YesNoCancelDialog answer =
        new YesNoCancelDialog(
            job.actedOn().<Frame>map(Session::window).orElseGet(IJ::getInstance),
            "Replace Results",
            Messages.wrapped(question.get(), 60),
            "Replace",
            "Choose Another");
    if (answer.cancelPressed()) {
      throw new CancellationException();
    }
    return answer.yesPressed();
  }

  /** The name without its dots, for dialogs and messages. */
  protected final String title() {
    return name.replace("...", "");
  }

  private void record(Job job, MacroOptions options) {
    if (Macros.isRecording(job.isScripted())) {
      Sessions.recordSelection(job.actedOn());
      Macros.record(name, options);
    }
  }
}
