package org.remscope.imagej;

import ij.Prefs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.edit.EditsStore;
import org.remscope.imagej.edit.RecoveryCopy;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.step.Corrections;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;
import org.remscope.viewer.ViewerWindow;
import org.remscope.viewer.model.ViewerModel;

/** An open recording in ImageJ: its viewer, how it was read, and the job that works on it. */
final class Session {
  private final ViewerModel model;
  private final ViewerWindow window;

  /** The folder in which results are suggested. */
  private final Path home;

  private final EditsStore edits;
  private final Following following = new Following(this);

  /** The rate, and the settings of the last Load Sleep Scoring and Detect Sleep Cycles. */
  private volatile Settings base;

  /** The settings of the last analysis, for the next dialog to start from. */
  private volatile Optional<Settings> lastAnalysis = Optional.empty();

  private volatile boolean unsaved;
  private volatile Optional<Path> resultFolder = Optional.empty();
  private volatile Optional<StudyWalk> walk = Optional.empty();
  private Optional<Job> job = Optional.empty();
  private boolean closed;

  /** Call on the event thread. */
  Session(Recording recording, Settings opened) {
    base = opened;
    home =
        OpenDemoNight.isTemporary(recording.path())
            ? Path.of(System.getProperty("user.home"))
            : recording.path().toAbsolutePath().getParent();
    model = new ViewerModel(recording);
    window = new ViewerWindow(model, new SessionHost(this));
    Path copies = Path.of(Prefs.getPrefsDir(), "REMscope", "unsaved-edits");
    String identity =
        home.resolve(name()).normalize()
            + " "
            + recording.durationSeconds()
            + " "
            + recording.startTime();
    edits = new EditsStore(model, new RecoveryCopy(copies, identity));
    model.listen(change -> retitle());
  }

  EditsStore edits() {
    return edits;
  }

  Following following() {
    return following;
  }

  /** Whether the recording lies in a folder that goes with its viewer. */
  boolean isTemporary() {
    return OpenDemoNight.isTemporary(recording().path());
  }

  /** Shows in the title what is not saved. */
  void retitle() {
    EventThread.run(() -> window.setTitleNote(titleNote()));
  }

  private String titleNote() {
    String note = edits.isUnsaved() ? "edits not saved" : unsaved ? "results not saved" : "";
    return following.hasFailed()
        ? "numbers out of date" + (edits.isUnsaved() ? ", " + note : "")
        : note;
  }

  /** Offers the edits that a crash left, the first time that somebody is there to ask. */
  void offerLeftoverEdits() {
    if (edits.offerLeftover(window)) {
      following.after("Restored the edits. Ctrl+S saves them.");
    }
  }

  ViewerModel model() {
    return model;
  }

  ViewerWindow window() {
    return window;
  }

  Recording recording() {
    return model.recording();
  }

  String name() {
    return FileNames.name(recording().path());
  }

  /** The files that it has read. */
  Stream<Path> inputs() {
    return Stream.concat(
        recording().files().stream(), model.uneditedScoring().map(Scoring::source).stream());
  }

  /** A path for results, named after the recording. */
  Path suggestion(String suffix) {
    return home.resolve(FileNames.stem(recording().path()) + suffix);
  }

  /** Where the results were opened from, if they were. */
  Optional<Path> resultFolder() {
    return resultFolder;
  }

  void setResultFolder(Path folder) {
    resultFolder = Optional.of(folder.toAbsolutePath().normalize());
  }

  Optional<StudyWalk> walk() {
    return walk;
  }

  void setWalk(StudyWalk begun) {
    walk = Optional.of(begun);
  }

  Settings base() {
    return base;
  }

  Optional<Settings> lastAnalysis() {
    return lastAnalysis;
  }

  boolean hasUnsavedResults() {
    return unsaved;
  }

  void markSaved() {
    unsaved = false;
    retitle();
  }

  /** Replaces the scoring, and with it every result. The epochs of a split were the old one's. */
  void show(Scoring scoring, Settings settings) {
    base = Results.copy(settings, base.with(CycleOptions.SPLIT, ""), Fields.SCORING);
    lastAnalysis = lastAnalysis.map(last -> last.with(CycleOptions.SPLIT, ""));
    unsaved = false;
    EventThread.run(
        () -> {
          model.setScoring(scoring);
          following.restart(model.edits());
          ResultWindows.closeAll(this);
        });
  }

  /**
   * @param had the edits that the viewer had when the work began
   */
  void show(CyclesResult cycles, Edits had) {
    following.restart(had);
    base = Results.copy(cycles.settings(), base, Fields.CYCLES);
    lastAnalysis =
        lastAnalysis.map(last -> Results.copy(cycles.settings(), last, DetectCycles.SETTINGS));
    unsaved = true;
    EventThread.run(() -> model.setCycles(cycles));
  }

  void show(NightResult result, Settings asked) {
    // A result keeps only the name of its edits, even of those that were found by themselves.
    lastAnalysis =
        Optional.of(Results.copy(asked, result.settings(), List.of(ArtefactOptions.EDITS)));
    unsaved = true;
    following.restart(EditsStore.areApplied(asked) ? result.corrections().edits() : model.edits());
    EventThread.run(() -> model.setResult(result));
  }

  /** Runs what shows the results after an edit. */
  void showFollowed(boolean areNew, Runnable show) {
    unsaved |= areNew;
    EventThread.run(
        () -> {
          if (!isClosed()) {
            show.run();
          }
        });
  }

  /** Shows a result that was read from a folder, with its settings, edits and scoring. */
  void showStored(NightResult stored) {
    base =
        Results.copy(
            stored.settings(),
            Results.copy(stored.settings(), base, Fields.SCORING),
            Fields.CYCLES);
    // The edits are the viewer's from here on, whatever file they came from.
    lastAnalysis = Optional.of(stored.settings().with(ArtefactOptions.EDITS, ""));
    following.restart(stored.corrections().edits());
    unsaved = false;
    EventThread.run(() -> model.restore(stored));
    edits.restored();
    retitle();
  }

  /** The same for cycles alone. */
  void showStored(CyclesResult stored, Corrections corrections) {
    base =
        Results.copy(
            stored.settings(),
            Results.copy(stored.settings(), base, Fields.SCORING),
            Fields.CYCLES);
    lastAnalysis = Optional.empty();
    following.restart(corrections.edits());
    unsaved = false;
    EventThread.run(() -> model.restore(stored, corrections));
    edits.restored();
    retitle();
  }

  synchronized void claim(Job claimant) {
    if (closed) {
      throw new CancellationException();
    }
    if (job.isPresent()) {
      throw new InputException(
          name() + " is busy with another command. Wait for it, or press Esc in its window.");
    }
    job = Optional.of(claimant);
  }

  synchronized void release() {
    job = Optional.empty();
    if (closed) {
      freeFile();
    } else {
      following.soon();
    }
  }

  synchronized boolean isBusy() {
    return job.isPresent();
  }

  /** Whether a macro or script is working on it. */
  synchronized boolean isScripted() {
    return job.filter(Job::isScripted).isPresent();
  }

  /** Says whether there was one. */
  synchronized boolean stopJob() {
    job.ifPresent(Job::stop);
    return job.isPresent();
  }

  synchronized boolean isClosed() {
    return closed;
  }

  /** Closes the window, and the file as soon as no job reads it. Call on the event thread. */
  synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    edits.close();
    Sessions.remove(this);
    ResultWindows.letGo(this);
    window.dispose();
    job.ifPresentOrElse(Job::stop, this::freeFile);
  }

  private void freeFile() {
    recording().close();
    OpenDemoNight.discard(recording().path());
  }
}
