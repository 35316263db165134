package org.remscope.imagej.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.scoring.internal.EditsFile;

/** Writes the front recording's edits. It need not wait for a command that is running. */
public final class SaveEdits extends MenuCommand {
  public SaveEdits() {
    super("Save Edits...", List.of(MacroKey.SAVE));
  }

  /**
   * Saves them in their file, and asks only if that cannot be done. Says whether they are saved.
   */
  public static boolean inPlace(Session session) {
    if (session.model().edits().rows().isEmpty() && !session.edits().isUnsaved()) {
      session.window().tell("There are no edits to save. Save Results keeps the analysis.");
      return true;
    }
    return new SaveEdits()
        .execute(
            Job.on(session), () -> Optional.of(MacroOptions.NONE).filter(any -> hasPlace(session)));
  }

  /** Not in a read-only folder, nor in the demo night's, which goes with its viewer. */
  public static boolean hasPlace(Session session) {
    Path file = session.edits().file().toAbsolutePath();

    return Files.isWritable(file.getParent())
        && (!Files.exists(file) || Files.isWritable(file))
        && !goesWithViewer(session);
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.target();
    Path own = session.edits().file();
    Path suggested =
        hasPlace(session)
            ? own
            : Path.of(System.getProperty("user.home")).resolve(FileNames.name(own));
    Consumer<Form> layout =
        form -> {
          form.message(
              hasPlace(session)
                  ? "Edits are found again if they lie beside the recording as "
                      + FileNames.name(EditsFile.beside(session.recording().path()))
                      + "."
                  : "The edits cannot be kept beside "
                      + session.name()
                      + ". To use them again, choose the file under Analyze REM Microstructure > Artefacts > Edits file.");
          form.path("Save as", MacroKey.SAVE, FileChoice.SAVE);
        };
    MacroOptions start =
        refused
            .filter(options -> options.text(MacroKey.SAVE).isPresent())
            .orElse(MacroOptions.NONE.with(MacroKey.SAVE, suggested.toString()));
    return Form.ask(title(), start, layout).map(DialogValues::typed);
  }

  @Override
  protected Optional<String> replaced(Job job, MacroOptions options) {
    Path target = target(job, options);
    return Optional.of(
            FileNames.name(target)
                + " holds other edits than the viewer started from. Replace them?")
        .filter(any -> job.target().edits().wouldReplaceOthers(target));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.target();
    Path target = target(job, options);
    if (session.edits().wouldReplaceOthers(target)
        && job.isScripted()
        && session.edits().isOwn(target)) {
      throw InputException.in(
          target,
          "it holds other edits than the viewer started from, and is left as it is. Give another name with save=[PATH].");
    }
    String saved =
        Phrases.counted(session.edits().save(target), "edit") + " in " + target.toAbsolutePath();
    session.retitle();
    Messages.heading("saved " + saved);
    session.window().tell("Saved " + saved);
    return options;
  }

  private static Path target(Job job, MacroOptions options) {
    Session session = job.target();
    return options
        .optionalPath(MacroKey.SAVE)
        .orElse(
            goesWithViewer(session)
                ? session.suggestion(EditsFile.ENDING)
                : session.edits().file());
  }

  private static boolean goesWithViewer(Session session) {
    return session.isTemporary()
        && session.edits().isOwn(EditsFile.beside(session.recording().path()));
  }
}
