package org.remscope.imagej;

import ij.Executer;
import ij.IJ;
import ij.Prefs;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.LogWindow;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.edit.EditCommands;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.ResultWindows;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.SessionCommands;
import org.remscope.imagej.session.Sessions;
import org.remscope.imagej.show.PlotDescriptors;
import org.remscope.imagej.show.PlotStates;
import org.remscope.imagej.show.SavePage;
import org.remscope.imagej.show.ShowReport;
import org.remscope.imagej.show.ShowSpectrogram;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.internal.measures.Steps;
import org.remscope.recording.Span;
import org.remscope.viewer.ViewerAction;
import org.remscope.viewer.edit.EditHost;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageFile;

/** Turns what the user does in a viewer into commands on its recording. */
final class SessionHost implements SessionCommands {
  private static final String MONTAGES = "remscope.montages";

  static {
    Executer.addCommandListener(UnsavedWork::beforeCommand);
  }

  private final Session session;

  SessionHost(Session session) {
    this.session = session;
  }

  @Override
  public void run(ViewerAction action) {
    switch (action) {
      case NEXT_NIGHT, PREVIOUS_NIGHT -> StudyWalk.take(action, session);
      case UPDATE_STUDY -> UpdateStudy.from(session);
      default -> runCommand(action);
    }
  }

  private void runCommand(ViewerAction action) {
    MenuCommand command =
        switch (action) {
          case OPEN -> new OpenRecording();
          case OPEN_RESULTS -> new OpenResults();
          case NEXT_NIGHT, PREVIOUS_NIGHT, UPDATE_STUDY ->
              throw new IllegalStateException("No menu command");
          case OPEN_DEMO -> new OpenDemoNight();
          case SPECTROGRAM -> new ShowSpectrogram();
          case BATCH -> new BatchAnalyze();
          case SAVE_PAGE -> new SavePage();
          case REPORT -> new ShowReport();
          case LOAD_SCORING -> new LoadScoring();
          case DETECT_CYCLES -> new DetectCycles();
          case ANALYZE -> new AnalyzeMicrostructure();
          case PLOT_BOUT -> new PlotDescriptors();
          case PLOT_STATES -> new PlotStates();
          case EXPORT -> new ExportAnnotations();
          case SAVE -> new SaveResults();
        };
    Optional<MacroOptions> given =
        session
            .model()
            .currentBout()
            .filter(bout -> action == ViewerAction.PLOT_BOUT)
            .map(bout -> MacroOptions.NONE.with(MacroKey.BOUT, Integer.toString(bout.number())));
    boolean isElsewhere =
        Set.of(
                ViewerAction.OPEN,
                ViewerAction.OPEN_RESULTS,
                ViewerAction.OPEN_DEMO,
                ViewerAction.BATCH)
            .contains(action);
    Job job = isElsewhere ? Job.onFrontRecording(false) : Job.on(session);
    EventThread.leave(() -> command.execute(job, () -> given));
  }

  @Override
  public void analyzeSpan(Span span) {
    // A span is added to other spans, but it takes the place of a whole night's bouts.
    boolean adds =
        session.model().result().stream().allMatch(last -> !last.settings().spans().isEmpty());
    EventThread.leave(
        () -> {
          if (adds || UnsavedWork.mayDropResults(session, "the selected span replaces them")) {
            new AnalyzeMicrostructure()
                .execute(
                    Job.on(session),
                    () -> Optional.of(AnalyzeMicrostructure.withSpan(session, span)));
          }
        });
  }

  /**
   * Recordings open. Any other file is a montage or a scoring for the recording dropped with it,
   * else this.
   */
  @Override
  public void filesDropped(List<Path> files) {
    EventThread.leave(
        () -> {
          if (files.stream().anyMatch(OpenResults::isResults)) {
            OpenResults.dropped(files);
            return;
          }
          Map<Boolean, List<Path>> byKind =
              RecordingFormats.withoutParts(files).stream()
                  .collect(Collectors.partitioningBy(RecordingFormats::isRecording));
          List<Path> recordings = byKind.get(true);
          List<Path> montages = byKind.get(false).stream().filter(MontageFile::isMontage).toList();
          List<Path> scorings =
              byKind.get(false).stream().filter(file -> !montages.contains(file)).toList();
          boolean opened =
              recordings.stream()
                  .allMatch(
                      file ->
                          new OpenRecording()
                              .execute(Job.onFrontRecording(false), () -> opening(file)));
          if (opened) {
            montages.forEach(
                file ->
                    MontageFiles.load(
                        recordings.isEmpty() ? session : Sessions.front(false), file));
          }
          if (!opened || scorings.isEmpty() || recordings.size() > 1) {
            // Each of several recordings finds its own scoring by name.
            return;
          }
          if (scorings.size() > 1) {
            showError("A recording has one scoring. Drop one scoring file at a time.");
            return;
          }
          if (recordings.isEmpty()
              && !UnsavedWork.mayDropResults(session, "loading another scoring")) {
            return;
          }
          Job job = recordings.isEmpty() ? Job.on(session) : Job.onFrontRecording(false);
          new LoadScoring().execute(job, () -> opening(scorings.get(0)));
        });
  }

  @Override
  public void offerArtefacts(NightResult result) {
    ArtefactOffer.make(session, result);
  }

  @Override
  public void analyzeAgain(boolean onlySplit) {
    boolean isAnalyzed = session.model().result().isPresent();
    Settings last =
        isAnalyzed
            ? session.lastAnalysis().orElseThrow()
            : session.model().cycles().orElseThrow().settings();
    MacroOptions unsplit =
        (isAnalyzed
                ? MacroOptions.changes(session.base(), last, Steps.options())
                : MacroOptions.changes(Settings.defaults(), last, Fields.DETECTION))
            .with(CycleOptions.SPLIT, "");
    (isAnalyzed ? new AnalyzeMicrostructure() : new DetectCycles())
        .execute(Job.on(session), () -> Optional.of(unsplit).filter(any -> onlySplit));
  }

  @Override
  public EditHost edits() {
    return new EditCommands(session);
  }

  @Override
  public void broughtToFront() {
    Sessions.selected(session);
  }

  @Override
  public void escapePressed() {
    if (!session.stopJob()) {
      // The work may be a batch, or another viewer's.
      IJ.setKeyDown(KeyEvent.VK_ESCAPE);
    }
  }

  @Override
  public void closeRequested() {
    EventThread.leave(() -> new CloseRecording().execute(Job.on(session), Optional::empty));
  }

  @Override
  public void showError(String message) {
    if (!session.isClosed()) {
      EventThread.leave(
          () -> Messages.problem("Viewer", new InputException(message), IJ.isMacro()));
    }
  }

  private static Optional<MacroOptions> opening(Path file) {
    return Optional.of(MacroOptions.NONE.with(MacroKey.OPEN, file.toString()));
  }

  @Override
  public void showTable(Table table) {
    ResultWindows.show(session, table).toFront();
  }

  @Override
  public void showLog() {
    LogWindow.show();
  }

  @Override
  public void loadMontage() {
    EventThread.leave(() -> MontageFiles.askAndLoad(session));
  }

  @Override
  public void saveMontage(Montage montage) {
    EventThread.leave(() -> MontageFiles.askAndSave(montage));
  }

  @Override
  public String storedMontages() {
    return Prefs.get(MONTAGES, "");
  }

  @Override
  public void storeMontages(String text) {
    Prefs.set(MONTAGES, text);
  }
}
