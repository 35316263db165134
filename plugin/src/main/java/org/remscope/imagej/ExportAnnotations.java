package org.remscope.imagej;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.export.AnnotationExport;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.edit.SaveScoring;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.recording.Recording;

/** Writes the front recording's results as EDF+ annotations, alone or in a copy of it. */
public final class ExportAnnotations extends MenuCommand {
  private static final List<Option<?>> SETTINGS = List.of(OutputOptions.EXPORT_COPY, Steps.LAYERS);

  private static final List<Option<?>> LAYERS = List.of(Steps.LAYERS);

  /** Remembered on its own, or one exported copy would make the next batch copy every night. */
  private static final MacroKey KIND = new MacroKey("export_kind", true);

  public ExportAnnotations() {
    super("Export EDF+ Annotations...", MacroKey.list(SETTINGS, MacroKey.SAVE));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.session();
    Settings base = session.resultSettings().with(OutputOptions.EXPORT_COPY, "false");
    MacroOptions last =
        SaveResults.start(session, LAYERS)
            .with(OutputOptions.EXPORT_COPY, DialogValues.remembered(KIND));
    return Form.ask(title(), refused.orElse(last), form -> layOut(form, session))
        .map(
            draft -> {
              draft.remember(LAYERS);
              draft.set(KIND, draft.get(OutputOptions.EXPORT_COPY));
              draft.remember(KIND);
              return draft.options(base, SETTINGS, MacroKey.SAVE);
            });
  }

  @Override
  protected Optional<String> replaced(Job job, MacroOptions options) {
    return Optional.of(target(job.session(), options))
        .filter(file -> Files.exists(file) && !Files.isDirectory(file) && !Sessions.isInput(file))
        .map(file -> FileNames.name(file) + " exists. Replace it?");
  }

  private static Path target(Session session, MacroOptions options) {
    boolean isCopy = options.over(Settings.defaults()).get(OutputOptions.EXPORT_COPY);
    return options.optionalPath(MacroKey.SAVE).orElseGet(() -> suggestion(session, isCopy));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    Settings settings =
        options.over(session.resultSettings().with(OutputOptions.EXPORT_COPY, "false"));
    Path target = target(session, options);
    if (Sessions.isInput(target)) {
      throw InputException.in(
          target,
          "this is an open recording or its scoring, which REMscope never changes. Choose another name.");
    }
    if (settings.get(Steps.LAYERS).isEmpty()) {
      throw InputException.of(
          "No layer is chosen, so there is nothing to export. Choose some under ",
          Steps.LAYERS,
          ".");
    }
    Recording recording = session.recording();
    AnnotationExport export =
        session
            .model()
            .result()
            .map(result -> AnnotationExport.of(recording, result.forOutput(settings)))
            .orElseGet(
                () ->
                    AnnotationExport.of(
                        recording, session.model().cycles().orElseThrow().forOutput(settings)));
    if (settings.get(OutputOptions.EXPORT_COPY)) {
      List<String> warnings = export.writeCopy(target, job.progress("Copying the recording"));
      Messages.heading("wrote the annotated copy " + target.toAbsolutePath());
      Messages.warnings(warnings);
    } else {
      export.writeAnnotations(target);
      Messages.heading("wrote the annotations to " + target.toAbsolutePath());
      SaveScoring.warnIfTakenForScoring(recording, target);
    }
    session.window().tell("Exported to " + target.toAbsolutePath());
    return options;
  }

  /** Not beside the recording, where the file would pass for its scoring or for another night. */
  private static Path suggestion(Session session, boolean isCopy) {
    Recording recording = session.recording();
    String kind = isCopy ? AnnotationExport.copyName(recording) : "annotations.edf";
    return session.suggestion("_remscope").resolve(FileNames.stem(recording.path()) + "-" + kind);
  }

  private static void layOut(Form form, Session session) {
    DialogValues draft = form.draft();
    String alone = suggestion(session, false).toString();
    String copy = suggestion(session, true).toString();
    // The suggested name follows the kind of file, until the user gives one.
    Runnable suggest =
        () -> {
          if (List.of("", alone, copy).contains(draft.get(MacroKey.SAVE))) {
            draft.set(
                MacroKey.SAVE,
                Boolean.parseBoolean(draft.get(OutputOptions.EXPORT_COPY)) ? copy : alone);
          }
        };
    if (!AnnotationExport.canCopy(session.recording())) {
      draft.set(OutputOptions.EXPORT_COPY, "");
    }
    suggest.run();
    if (AnnotationExport.canCopy(session.recording())) {
      form.choice(
              "Write",
              MacroKey.of(OutputOptions.EXPORT_COPY),
              List.of(
                  new Form.Item("false", "Annotations only, to import in EDFbrowser or MNE"),
                  new Form.Item("true", "A copy of the recording with the annotations in it")))
          .addItemListener(event -> form.change(suggest));
    }
    Fields.layers(form);
    form.path("Save as", MacroKey.SAVE, FileChoice.SAVE);
  }
}
