package org.remscope.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Layer;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.export.AnnotationExport;

/** Writes the folder that the command line's analyze writes; for cycles alone, that of cycles. */
public final class SaveResults extends Command {
  public SaveResults() {
    super("Save Results...", Key.list(Fields.OUTPUT, Key.FOLDER));
  }

  @Override
  Optional<Options> ask(Job job, Optional<Options> refused) {
    Session session = job.session();
    Settings base = Results.settings(session);
    boolean analyzed = session.model().result().isPresent();
    List<Setting> offered = analyzed ? Fields.OUTPUT : Key.settingsOf(Setting.Group.OUTPUT);
    Draft draft =
        new Draft(
            refused.orElseGet(
                () ->
                    start(session, offered)
                        .with(Key.FOLDER, session.suggestion("_remscope").toString())));
    boolean confirmed =
        Form.ask(
            title(),
            draft,
            form -> {
              form.message(
                  "Tables, figures and a report for "
                      + session.name()
                      + ".\nEarlier REMscope results in the folder are replaced; other files stay.");
              form.path("Folder", Key.FOLDER, List.of(FileChoice.FOLDER));
              Fields.output(form, offered);
            });
    if (!confirmed) {
      return Optional.empty();
    }
    draft.remember(offered);
    return Optional.of(draft.options(base, offered, Key.FOLDER));
  }

  @Override
  Options perform(Job job, Options options) {
    Session session = job.session();
    Settings settings = options.over(Results.settings(session));
    Path folder = options.optionalPath(Key.FOLDER).orElseGet(() -> session.suggestion("_remscope"));
    requireNoOpenCopy(folder);
    session
        .model()
        .result()
        .ifPresentOrElse(
            result ->
                Results.save(folder, session.recording(), Results.forOutput(result, settings), job),
            () ->
                Results.save(
                    folder, Results.forOutput(session.model().cycles().orElseThrow(), settings)));
    session.markSaved();
    session.window().tell("Saved in " + folder.toAbsolutePath());
    return options;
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
  static Options start(Session session, List<Setting> settings) {
    Options start = Draft.remembered(settings);
    Settings remembered = start.over(Settings.defaults());
    boolean custom =
        !Results.settings(session).queries().isEmpty()
            && !remembered.layers().contains(Layer.CUSTOM);
    return custom
        ? start.with(Setting.LAYERS, remembered.text(Setting.LAYERS) + "," + Layer.CUSTOM.text())
        : start;
  }
}
