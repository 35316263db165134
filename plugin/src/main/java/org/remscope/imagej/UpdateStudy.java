package org.remscope.imagej;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.Phrases;
import org.remscope.export.Figures;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.report.Reports;
import org.remscope.study.Study;
import org.remscope.study.StudyFolder;
import org.remscope.viewer.OfferBar;

/** Makes a study's tables and report again from its nights' folders, as collect does. */
public final class UpdateStudy extends MenuCommand {
  public UpdateStudy() {
    super("Update Study...", MacroKey.list(List.of(OutputOptions.NO_PLOTS), MacroKey.FOLDER));
  }

  static boolean isCollected(Path folder) {
    return Files.exists(folder.resolve("study_summary.csv"));
  }

  /** The study that this night's results were opened from. */
  private static Optional<Path> studyOf(Session session) {
    return session
        .resultFolder()
        .map(Path::getParent)
        .filter(folder -> isCollected(folder) || StudyWalk.of(session).isPresent());
  }

  /** Asks for the folder only if the night is in no study. Call on the event thread. */
  static void from(Session session) {
    EventThread.leave(
        () -> {
          Optional<Path> study = studyOf(session);
          if (study.isEmpty() || UnsavedWork.mayDropWork(session, "the study is updated")) {
            new UpdateStudy()
                .execute(Job.onFrontRecording(false), () -> study.map(OpenResults::of));
          }
        });
  }

  /** After a night was saved, as its study's tables are then behind. */
  static void offer(Session session, Path saved) {
    if (studyOf(session).isPresent()
        && FileNames.sameFile(saved, session.resultFolder().orElseThrow())) {
      EventThread.run(
          () ->
              session
                  .window()
                  .offer(
                      "This night is saved. The study's tables and report still have its earlier results.",
                      List.of(new OfferBar.Offer("Update study now", () -> from(session)))));
    }
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Consumer<Form> layout =
        form -> {
          form.message(
              "Makes the study's tables and report again from the saved nights. It analyzes nothing.");
          form.path("Study folder", MacroKey.FOLDER, FileChoice.FOLDER);
        };
    MacroOptions start =
        Sessions.all().stream()
            .flatMap(session -> studyOf(session).stream())
            .findFirst()
            .map(OpenResults::of)
            .orElse(MacroOptions.NONE);
    return Form.ask(title(), refused.orElse(start), layout)
        .map(draft -> draft.options(Settings.defaults(), List.of(), MacroKey.FOLDER));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Path folder = options.path(MacroKey.FOLDER).toAbsolutePath().normalize();
    boolean plots = !options.over(Settings.defaults()).get(OutputOptions.NO_PLOTS);
    Study study =
        StudyFolder.collect(
                folder,
                all -> plots ? Reports.study(all) : Figures.NONE,
                job.progress("Updating the study"))
            .study();
    String done =
        "the tables of %s in %s".formatted(Phrases.counted(study.nights().size(), "night"), folder);
    Messages.heading("updated " + done);
    Messages.warnings(study.remarks().warnings());
    Messages.warnings(
        study.failures().stream()
            .map(failure -> failure.recording() + " is left out. " + failure.error())
            .toList());
    for (Session session : Sessions.all()) {
      if (!job.isScripted() && studyOf(session).equals(Optional.of(folder))) {
        EventThread.run(() -> session.window().offer("Updated " + done + ".", List.of()));
      }
    }
    return options;
  }
}
