package org.remscope.imagej.session;

import ij.Prefs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.step.Corrections;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;
import org.remscope.viewer.ViewerWindow;
import org.remscope.viewer.model.ViewerModel;

/** An open recording in ImageJ: its viewer, how it was read, and the job that works on it. */
public final class Session {
  private final ViewerModel model;
  private final ViewerWindow window;

  /** The folder in which results are suggested. */
  private final Path home;

  private final EditsStore edits;
  private final EditFollower follower;

  /** The rate, and the settings of the last Load Sleep Scoring and Detect Sleep Cycles. */
  private volatile Settings base;

  /** The settings of the last analysis, for the next dialog to start from. */
  private volatile Optional<Settings> lastAnalysis = Optional.empty();

  private volatile boolean unsaved;
  private volatile Optional<Path> resultFolder = Optional.empty();

  private Optional<Job> job = Optional.empty();
  private boolean closed;

  /** Call on the event thread. */
  public Session(Recording recording, Settings opened, Function<Session, SessionCommands> host) {
    SessionCommands commands = host.apply(this);
    follower = new EditFollower(this, commands);
    base = opened;
    home =
        TemporaryNights.isTemporary(recording.path())
            ? Path.of(System.getProperty("user.home"))
            : recording.path().toAbsolutePath().getParent();
    model = new ViewerModel(recording);
    window = new ViewerWindow(model, commands);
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

  public EditsStore edits() {
    return edits;
  }

  public EditFollower follower() {
    return follower;
  }

  /** Whether the recording lies in a folder that goes with its viewer. */
  public boolean isTemporary() {
    return TemporaryNights.isTemporary(recording().path());
  }

  /** Shows in the title what is not saved. */
  public void retitle() {
    EventThread.run(() -> window.setTitleNote(titleNote()));
  }

  private String titleNote() {
    String note = edits.isUnsaved() ? "edits not saved" : unsaved ? "results not saved" : "";
    return follower.hasFailed()
        ? "numbers out of date" + (edits.isUnsaved() ? ", " + note : "")
        : note;
  }

  /** Offers the edits that a crash left, the first time that somebody is there to ask. */
  void offerLeftoverEdits() {
    if (edits.offerLeftover(window)) {
      follower.after("Restored the edits. Ctrl+S saves them.");
    }
  }

  public ViewerModel model() {
    return model;
  }

  public ViewerWindow window() {
    return window;
  }

  public Recording recording() {
    return model.recording();
  }

  public String name() {
    return FileNames.name(recording().path());
  }

  /** The files that it has read. */
  Stream<Path> inputs() {
    return Stream.concat(
        recording().files().stream(), model.uneditedScoring().map(Scoring::source).stream());
  }

  /** A path for results, named after the recording. */
  public Path suggestion(String suffix) {
    return home.resolve(FileNames.stem(recording().path()) + suffix);
  }

  /** Where the results were opened from, if they were. */
  public Optional<Path> resultFolder() {
    return resultFolder;
  }

  public void setResultFolder(Path folder) {
    resultFolder = Optional.of(folder.toAbsolutePath().normalize());
  }

  public Settings base() {
    return base;
  }

  public Optional<Settings> lastAnalysis() {
    return lastAnalysis;
  }

  /** The settings of the results at hand. It throws if there are none, or they are out of date. */
  public Settings resultSettings() {
    follower.requireCurrent();
    return model
        .result()
        .map(NightResult::settings)
        .or(() -> model.cycles().map(CyclesResult::settings))
        .orElseThrow(
            () ->
                new InputException(
                    name()
                        + " has no results yet. Use Analyze REM Microstructure or Detect Sleep Cycles first."));
  }

  public boolean hasUnsavedResults() {
    return unsaved;
  }

  public void markSaved() {
    unsaved = false;
    retitle();
  }

  /** Replaces the scoring, and with it every result. The epochs of a split were the old one's. */
  public void show(Scoring scoring, Settings settings) {
    base = MacroOptions.copy(settings, base.with(CycleOptions.SPLIT, ""), Fields.SCORING);
    lastAnalysis = lastAnalysis.map(last -> last.with(CycleOptions.SPLIT, ""));
    unsaved = false;
    EventThread.run(
        () -> {
          model.setScoring(scoring);
          follower.restart(model.edits());
          ResultWindows.closeAll(this);
        });
  }

  /** Shows cycles that were found when the viewer had these edits. */
  public void show(CyclesResult cycles, Edits had) {
    follower.restart(had);
    base = MacroOptions.copy(cycles.settings(), base, Fields.CYCLES);
    lastAnalysis =
        lastAnalysis.map(last -> MacroOptions.copy(cycles.settings(), last, Fields.DETECTION));
    unsaved = true;
    EventThread.run(() -> model.setCycles(cycles));
  }

  public void show(NightResult result, Settings asked) {
    // A result keeps only the name of its edits, even of those that were found by themselves.
    lastAnalysis =
        Optional.of(MacroOptions.copy(asked, result.settings(), List.of(ArtefactOptions.EDITS)));
    unsaved = true;
    follower.restart(EditsStore.areApplied(asked) ? result.corrections().edits() : model.edits());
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
  public void showStored(NightResult stored) {
    // The edits are the viewer's from here on, whatever file they came from.
    lastAnalysis = Optional.of(stored.settings().with(ArtefactOptions.EDITS, ""));
    restore(stored.settings(), stored.corrections(), () -> model.restore(stored));
  }

  /** The same for cycles alone. */
  public void showStored(CyclesResult stored, Corrections corrections) {
    lastAnalysis = Optional.empty();
    restore(stored.settings(), corrections, () -> model.restore(stored, corrections));
  }

  private void restore(Settings stored, Corrections corrections, Runnable show) {
    base =
        MacroOptions.copy(stored, MacroOptions.copy(stored, base, Fields.SCORING), Fields.CYCLES);
    follower.restart(corrections.edits());
    unsaved = false;
    EventThread.run(show);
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
      follower.soon();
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
  public synchronized boolean stopJob() {
    job.ifPresent(Job::stop);
    return job.isPresent();
  }

  public synchronized boolean isClosed() {
    return closed;
  }

  /** Closes the window, and the file as soon as no job reads it. Call on the event thread. */
  public synchronized void close() {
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
    TemporaryNights.discard(recording().path());
  }
}
