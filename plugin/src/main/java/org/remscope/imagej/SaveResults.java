package org.remscope.imagej;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.export.AnnotationExport;
import org.remscope.export.RunRecord;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.edit.SaveEdits;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.imagej.show.ShowReport;
import org.remscope.internal.measures.CustomStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.scoring.internal.Edits;

/** Writes the folder that the command line's analyze writes; for cycles alone, that of cycles. */
public final class SaveResults extends MenuCommand {
  public SaveResults() {
    super("Save Results...", MacroKey.list(Fields.OUTPUT, MacroKey.FOLDER));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.session();
    Settings base = session.resultSettings();
    boolean analyzed = session.model().result().isPresent();
    List<Option<?>> offered = analyzed ? Fields.OUTPUT : Steps.options(Option.Group.OUTPUT);
    MacroOptions last =
        session
            .resultFolder()
            .map(
                opened ->
                    MacroOptions.changes(Settings.defaults(), base, offered)
                        .and(OpenResults.of(opened)))
            .orElseGet(
                () -> start(session, offered).and(OpenResults.of(session.suggestion("_remscope"))));
    Consumer<Form> layout =
        form -> {
          form.message("Tables, figures and a report for " + session.name());
          form.path("Folder", MacroKey.FOLDER, FileChoice.FOLDER);
          Fields.output(form, offered);
        };
    return Form.ask(title(), refused.orElse(last), layout)
        .map(draft -> draft.accept(base, offered, MacroKey.FOLDER));
  }

  @Override
  protected Optional<String> replaced(Job job, MacroOptions options) {
    Session session = job.session();
    Path folder = folder(session, options);
    // Whoever steps through a study means to put each night back.
    boolean goesBack =
        StudyWalk.of(session).isPresent()
            && session.resultFolder().filter(own -> FileNames.sameFile(own, folder)).isPresent();
    return goesBack ? Optional.empty() : replacedIn(folder);
  }

  /** The question to ask before one night's results go into this folder, if it holds some. */
  static Optional<String> replacedIn(Path folder) {
    if (!holdsResults(folder)) {
      return Optional.empty();
    }
    String whose =
        RunRecord.in(folder)
            .flatMap(run -> run.inputs().stream().findFirst())
            .map(input -> " of " + input.name())
            .orElse("");
    return Optional.of(
        "The folder %s already holds results%s. Replace them? Other files in it stay."
            .formatted(FileNames.name(folder.toAbsolutePath().normalize()), whose));
  }

  /** By the files' names, as run.json may be gone while the tables are still wanted. */
  static boolean holdsResults(Path folder) {
    return Stream.of(
            RunRecord.FILE_NAME, "bouts.csv", "cycles.csv", "annotations.edf", "report.html")
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  private static Path folder(Session session, MacroOptions options) {
    return options.optionalPath(MacroKey.FOLDER).orElseGet(() -> session.suggestion("_remscope"));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    Settings settings = options.over(session.resultSettings());
    Path folder = folder(session, options);
    requireNoOpenCopy(folder);
    session
        .model()
        .result()
        .ifPresentOrElse(
            result ->
                ResultSaving.save(folder, session.recording(), result.forOutput(settings), job),
            () -> ResultSaving.saveCycles(folder, session, settings));
    session.markSaved();
    if (!job.isScripted() && session.edits().isUnsaved()) {
      job.finishWith(
          () -> {
            saveEdits(session);
            // A batch now finds them beside the recording.
            session
                .model()
                .result()
                .ifPresent(result -> ResultSaving.keepingInStudy(folder, result, job, () -> {}));
          });
    }
    session.window().tell("Saved in " + folder.toAbsolutePath());
    if (!job.isScripted()) {
      if (StudyWalk.of(session).isEmpty()) {
        // For Open Results to start from.
        DialogValues.remember(MacroKey.FOLDER, folder.toAbsolutePath().toString());
      }
      ShowReport.offer(session, folder);
      UpdateStudy.offer(session, folder);
    }
    return options;
  }

  /** Where their own file cannot be written, the copy among the results will do. */
  private static void saveEdits(Session session) {
    Optional<Edits> copied =
        session
            .model()
            .result()
            .map(result -> result.corrections().edits())
            .filter(
                edits ->
                    !edits.rows().isEmpty() && edits.rows().equals(session.model().edits().rows()));
    if (copied.isPresent() && !SaveEdits.hasPlace(session)) {
      session.edits().savedAs(copied.get());
      session.retitle();
      Messages.line(
          "The edits cannot be kept beside the recording. They are in that folder, as edits.csv.");
    } else {
      SaveEdits.inPlace(session);
    }
  }

  /** An earlier run's annotated copy would be replaced or removed under its viewer. */
  private static void requireNoOpenCopy(Path folder) {
    for (Session open : Sessions.all()) {
      Path copy = folder.resolve(AnnotationExport.copyName(open.recording()));
      if (FileNames.sameFile(copy, open.recording().path())) {
        throw InputException.in(
            copy,
            "this recording is open, and saving here would replace it. Choose another folder.");
      }
    }
  }

  /** The remembered values; whoever defined sub-stages wants them exported. */
  static MacroOptions start(Session session, List<Option<?>> settings) {
    MacroOptions start = DialogValues.remembered(settings);
    Settings remembered = start.over(Settings.defaults());
    boolean custom =
        !session.resultSettings().queries().isEmpty()
            && !remembered.get(Steps.LAYERS).contains(CustomStep.LAYER.key());
    return custom
        ? start.with(Steps.LAYERS, remembered.text(Steps.LAYERS) + "," + CustomStep.LAYER.key())
        : start;
  }
}
