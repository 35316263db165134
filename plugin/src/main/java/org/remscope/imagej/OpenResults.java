package org.remscope.imagej;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.export.RunRecord;
import org.remscope.imagej.dialog.DialogValues;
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
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.internal.store.Nearby;
import org.remscope.internal.store.StoredNight;
import org.remscope.viewer.OfferBar;

/** Shows a result folder over its recording, or the first night of a study that needs a look. */
public final class OpenResults extends MenuCommand {
  private Optional<StudyWalk> walk;

  public OpenResults() {
    this(Optional.empty());
  }

  OpenResults(Optional<StudyWalk> walk) {
    super("Open Results...", List.of(MacroKey.FOLDER, MacroKey.OPEN));
    this.walk = walk;
  }

  static boolean isResults(Path dropped) {
    return Files.isDirectory(dropped) || FileNames.name(dropped).equals(RunRecord.FILE_NAME);
  }

  /** A recording that is dropped with one folder is taken for that folder's. */
  static void dropped(List<Path> files) {
    List<Path> folders = files.stream().filter(OpenResults::isResults).toList();
    Optional<Path> recording =
        files.stream()
            .filter(
                file ->
                    folders.size() == 1 && !isResults(file) && RecordingFormats.isRecording(file))
            .findFirst();
    for (Path folder : folders) {
      new OpenResults()
          .open(
              recording
                  .map(file -> of(folder).with(MacroKey.OPEN, file.toString()))
                  .orElse(of(folder)));
    }
  }

  /** For what the user does in a viewer. Call off the event thread. */
  boolean open(MacroOptions options) {
    return execute(Job.onFrontRecording(false), () -> Optional.of(options));
  }

  static MacroOptions of(Path folder) {
    return MacroOptions.NONE.with(MacroKey.FOLDER, folder.toString());
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Consumer<Form> layout =
        form -> {
          form.message(
              "Shows saved results over their recording, with no new analysis.\nA study's folder opens the nights that need a look, one after another.");
          form.path(
              "Results",
              MacroKey.FOLDER,
              new FileChoice("Folder...", FileChoice.Kind.FOLDER),
              new FileChoice("run.json...", FileChoice.Kind.OPEN));
          form.path("Recording", MacroKey.OPEN, FileChoice.OPEN);
          form.row("", Form.hint("blank: the file of that name near the results"));
        };
    MacroOptions last =
        MacroOptions.NONE.with(MacroKey.FOLDER, DialogValues.remembered(MacroKey.FOLDER));
    Optional<DialogValues> answer = Form.ask(title(), refused.orElse(last), layout);
    answer.ifPresent(draft -> draft.remember(MacroKey.FOLDER));
    return answer.map(
        draft -> draft.options(Settings.defaults(), List.of(), MacroKey.FOLDER, MacroKey.OPEN));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Path folder = folder(options.path(MacroKey.FOLDER));
    if (StudyWalk.isStudy(folder)) {
      walk = Optional.of(StudyWalk.through(folder, job.progress("Reading the study")));
      folder = walk.orElseThrow().folder();
    }
    StoredNight stored = StoredNight.in(folder);
    if (stored.input("recording").isEmpty()) {
      CyclesResult cycles = stored.cycles(Optional.empty()).result();
      Messages.heading("opened the cycles of a scoring alone in " + folder);
      ScoringAlone.show(cycles);
      return of(folder);
    }
    Session session =
        show(FoundResults.find(stored, options.optionalPath(MacroKey.OPEN), job), job);
    if (!job.isScripted()) {
      walk.filter(study -> study.folder().equals(stored.folder()))
          .ifPresent(study -> study.showIn(session));
    }
    return session.isTemporary()
        ? of(folder)
        : of(folder).with(MacroKey.OPEN, session.recording().path().toString());
  }

  private static Path folder(Path chosen) {
    Path whole = chosen.toAbsolutePath().normalize();
    if (!Files.exists(whole) && !FileNames.name(whole).equals(RunRecord.FILE_NAME)) {
      throw InputException.in(
          chosen, "there is no such folder. Choose the folder that holds the results.");
    }
    return Files.isDirectory(whole) ? whole : whole.getParent();
  }

  /** A recording that is open already keeps its window. */
  private static Session show(FoundResults found, Job job) {
    Optional<Session> open =
        Sessions.all().stream()
            .filter(session -> session.recording() == found.recording())
            .findFirst();
    if (open.isEmpty()) {

      return OpenRecording.show(
          found.recording(),
          FoundResults.reading(found.stored()),
          session -> found.showIn(session, job.isScripted()));
    }
    Session session = open.get();
    if (!job.isScripted() && !UnsavedWork.mayDropWork(session, "other results replace them")) {
      throw new CancellationException();
    }
    try (Job showing = Job.on(session)) {
      // The user may just have saved into this very folder.
      FoundResults.of(StoredNight.in(found.stored().folder()), showing.session().recording())
          .showIn(session, job.isScripted());
    }
    Sessions.selected(session);
    EventThread.run(session.window()::toFront);
    return session;
  }

  /** Offers the results that lie beside a recording which has just been opened. */
  static void offer(Session session) {
    Path file = session.recording().path();
    Nearby.results(file)
        .ifPresent(
            stored -> {
              MacroOptions options = of(stored.folder()).with(MacroKey.OPEN, file.toString());
              String text =
                  "Results of this night were saved in %s on %s."
                      .formatted(
                          file.toAbsolutePath().normalize().getParent().relativize(stored.folder()),
                          FoundResults.when(stored.savedMillis()));
              OfferBar.Offer button =
                  new OfferBar.Offer(
                      "Open results",
                      () -> EventThread.leave(() -> new OpenResults().open(options)));
              EventThread.run(() -> session.window().offerUnlessBusy(text, List.of(button)));
            });
  }
}
