package org.remscope.imagej.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.export.internal.ScoringWriter;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.internal.EditsFile;

/** Writes the front recording's stages, with the edits, as a new scoring file. */
public final class SaveScoring extends MenuCommand {
  public SaveScoring() {
    super("Save Scoring...", List.of(MacroKey.SAVE));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.target();
    edited(session);
    Consumer<Form> layout =
        form -> {
          form.message(
              "The stages with your corrections, as a new file. A name that ends in .edf gives EDF+ annotations; any other gives text.");
          form.path("Save as", MacroKey.SAVE, FileChoice.SAVE);
        };
    MacroOptions start = MacroOptions.NONE.with(MacroKey.SAVE, suggestion(session).toString());
    return Form.ask(title(), refused.orElse(start), layout).map(DialogValues::typed);
  }

  @Override
  protected Optional<String> replaced(Job job, MacroOptions options) {
    return Optional.of(target(job.target(), options))
        .filter(Files::isRegularFile)
        .map(file -> FileNames.name(file) + " exists. Replace it?");
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.target();
    Path target = target(session, options);
    List<String> warnings = ScoringWriter.write(edited(session), session.recording(), target);
    Messages.heading("saved the scoring in " + target.toAbsolutePath());
    Messages.warnings(warnings);
    warnIfTakenForScoring(session.recording(), target);
    session.window().tell("Saved the scoring in " + target.toAbsolutePath());
    return options;
  }

  private static Scoring edited(Session session) {
    return session
        .model()
        .edits()
        .rescore(session.model().uneditedScoring(), session.recording())
        .orElseThrow(
            () ->
                new InputException(
                    session.name()
                        + " has no scoring. Load one, or press M in its viewer and score it."));
  }

  /**
   * A night's first scoring gets a name by which it is found; a second must not compete with it.
   */
  private static Path suggestion(Session session) {
    Path usual =
        session.suggestion(
            session.model().uneditedScoring().isEmpty() ? "_scoring.txt" : "_corrected.txt");
    return Sessions.isInput(usual) ? session.suggestion("_corrected-again.txt") : usual;
  }

  private static Path target(Session session, MacroOptions options) {
    Path target = options.optionalPath(MacroKey.SAVE).orElseGet(() -> suggestion(session));
    if (Sessions.isInput(target)
        || (Files.isRegularFile(target)
            && (RecordingFormats.isRecording(target) || EditsFile.isOne(target)))) {
      throw InputException.in(
          target,
          "this is a recording, its scoring or its edits, which a new scoring never replaces. Choose another name.");
    }
    return target;
  }

  /** For any file with sleep stages that has just been written. */
  public static void warnIfTakenForScoring(Recording recording, Path target) {
    if (!FileNames.sameFile(folderOf(target), folderOf(recording.path()))) {
      return;
    }
    List<Path> scorings = Scorings.candidates(recording);
    if (scorings.size() > 1
        && scorings.stream().anyMatch(file -> FileNames.sameFile(file, target))) {
      Messages.warnings(
          List.of(
              FileNames.name(target)
                  + " holds sleep stages, so "
                  + FileNames.name(recording.path())
                  + " now has several scorings beside it. Move it to another folder, or the scoring will have to be chosen each time."));
    }
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().getParent();
  }
}
