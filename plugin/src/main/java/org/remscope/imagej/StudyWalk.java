package org.remscope.imagej;

import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.export.RunRecord;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.LogWindow;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.report.NightsToCheck;
import org.remscope.study.Study;
import org.remscope.study.StudyFolder;
import org.remscope.viewer.OfferBar;
import org.remscope.viewer.ViewerAction;

/** The nights of a study that need a look. Their order stays as it was when the walk began. */
final class StudyWalk {
  private static final Map<Session, StudyWalk> SHOWN_IN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Path study;
  private final List<NightsToCheck.Stop> stops;

  /** It moves on even if a night does not open, so that the next step gets past it. */
  private volatile int at;

  private final AtomicBoolean isStepping = new AtomicBoolean();

  private StudyWalk(Path study, List<NightsToCheck.Stop> stops) {
    this.study = study;
    this.stops = stops;
  }

  /** The walk that has led to this night, if one has. */
  static Optional<StudyWalk> of(Session session) {
    return Optional.ofNullable(SHOWN_IN.get(session));
  }

  /** Also a folder of nights that were never collected. */
  static boolean isStudy(Path folder) {
    if (Files.exists(folder.resolve(RunRecord.FILE_NAME))
        || Files.exists(folder.resolve("summary.csv"))) {
      return false;
    }
    File[] nights =
        folder.toFile().listFiles(night -> new File(night, RunRecord.FILE_NAME).exists());
    return UpdateStudy.isCollected(folder) || (nights != null && nights.length > 0);
  }

  static StudyWalk through(Path folder, Progress progress) {
    Study study = StudyFolder.read(folder, progress);
    List<NightsToCheck.Stop> stops = NightsToCheck.stops(study);
    Messages.heading(
        "%s of %s need a look"
            .formatted(stops.size(), Phrases.counted(study.nights().size(), "night")));
    Messages.warnings(
        study.failures().stream()
            .map(failure -> failure.recording() + " has no results to open. " + failure.error())
            .toList());
    if (study.nights().isEmpty()) {
      throw InputException.in(
          folder, "no night of this study has results; the Log says why. Use Batch Analyze again.");
    }
    return new StudyWalk(
        folder,
        stops.isEmpty()
            ? study.nights().stream()
                .map(
                    night ->
                        new NightsToCheck.Stop(
                            night.folder(), "No night needs a look, so all are shown."))
                .toList()
            : stops);
  }

  Path folder() {
    return study.resolve(stops.get(at).folder());
  }

  void showIn(Session session) {
    SHOWN_IN.put(session, this);
    String text =
        "Night %d of %d (%s). %s"
            .formatted(at + 1, stops.size(), stops.get(at).folder(), stops.get(at).why());
    Function<ViewerAction, Runnable> run = action -> () -> take(action, session);
    List<OfferBar.Offer> buttons =
        List.of(
            new OfferBar.Offer("Next night", run.apply(ViewerAction.NEXT_NIGHT)),
            new OfferBar.Offer("Previous night", run.apply(ViewerAction.PREVIOUS_NIGHT)),
            new OfferBar.Offer("Update study", () -> UpdateStudy.from(session)));
    EventThread.run(() -> session.window().showStudy(text, buttons));
  }

  /** Call on the event thread. */
  static void take(ViewerAction action, Session from) {
    of(from)
        .ifPresent(
            walk ->
                EventThread.leave(
                    () -> {
                      // A key that is held down must not open several nights at once.
                      if (walk.isStepping.compareAndSet(false, true)) {
                        try {
                          walk.step(from, action == ViewerAction.NEXT_NIGHT ? 1 : -1);
                        } finally {
                          walk.isStepping.set(false);
                        }
                      }
                    }));
  }

  private void step(Session from, int direction) {
    int to = at + direction;
    if (to < 0 || to >= stops.size()) {
      from.window()
          .tell(
              to < 0
                  ? "This is the first night."
                  : "This is the last night. Update Study puts your corrections into the study's tables.");
      return;
    }
    if (from.isClosed() || !UnsavedWork.mayDropWork(from, "you leave this night")) {
      return;
    }
    at = to;
    Rectangle bounds = EventThread.get(from.window()::getBounds);
    if (new OpenResults(Optional.of(this)).open(OpenResults.of(folder()))) {
      Session next = Sessions.front(false);
      if (next != from) {
        EventThread.run(() -> next.window().setBounds(bounds));
        new CloseRecording().execute(Job.on(from), () -> Optional.of(MacroOptions.NONE));
        EventThread.run(() -> LogWindow.keepBehind(next.window()));
      }
    }
  }
}
