package org.remscope.imagej;

import ij.Prefs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.ResultWindows;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.imagej.session.TemporaryNights;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.store.Nearby;
import org.remscope.internal.store.StoredNight;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.viewer.OfferBar;
import org.remscope.viewer.model.ViewerModel;

/**
 * Stored results that have been read whole and belong to this recording, so a window can open.
 *
 * @param show puts them into a session of the recording
 */
record FoundResults(StoredNight stored, Recording recording, Consumer<Session> show) {
  /** Where the user last had to point to a recording, as the study's others will be near. */
  private static final String CHOSEN_FOLDER = "remscope.recordings";

  static FoundResults find(StoredNight stored, Optional<Path> given, Job job) {
    // Before any search, so that a damaged folder is not taken for another recording's.
    stored.wholeTables();
    stored.edits();
    Progress progress = job.progress("Opening the results");
    if (given.isPresent()) {
      FoundResults found = over(stored, given.get());
      Prefs.set(CHOSEN_FOLDER, given.get().toAbsolutePath().getParent().toString());
      return found;
    }
    List<InputException> refusals = new ArrayList<>();
    Optional<FoundResults> found =
        Nearby.recordings(stored, hints())
            .filter(file -> !TemporaryNights.looksTemporary(file))
            .map(
                file -> {
                  progress.report(0);
                  try {
                    return Optional.of(over(stored, file));
                  } catch (InputException e) {
                    refusals.add(e);
                    return Optional.<FoundResults>empty();
                  }
                })
            .filter(Optional::isPresent)
            .findFirst()
            .flatMap(first -> first);
    return found
        .or(() -> overDemoNight(stored, job))
        .orElseThrow(() -> refusals.isEmpty() ? notFound(stored, job) : refusals.get(0));
  }

  private static Optional<FoundResults> overDemoNight(StoredNight stored, Job job) {
    Optional<Path> night = OpenDemoNight.named(stored.input("recording").orElseThrow().name(), job);
    try {
      return night.map(file -> over(stored, file));
    } catch (RuntimeException e) {
      night
          .filter(
              file ->
                  Sessions.all().stream().noneMatch(open -> open.recording().path().equals(file)))
          .ifPresent(TemporaryNights::discard);
      throw e;
    }
  }

  private static InputException notFound(StoredNight stored, Job job) {
    return InputException.in(
        stored.folder(),
        "its recording, "
            + stored.input("recording").orElseThrow().name()
            + ", was not found near it. "
            + (job.isScripted() ? "Give it as open=[PATH]." : "Choose it under \"Recording\"."));
  }

  private static List<Path> hints() {
    return Stream.of(Prefs.get(CHOSEN_FOLDER, ""), DialogValues.remembered(MacroKey.INPUT))
        .filter(text -> !text.isBlank())
        .map(File::new)
        .filter(File::exists)
        .map(file -> file.toPath().toAbsolutePath())
        .map(path -> Files.isDirectory(path) ? path : path.getParent())
        .toList();
  }

  /** The settings with which the recording was opened. */
  static Settings reading(StoredNight stored) {
    return MacroOptions.copy(
        stored.run().settings(), Settings.defaults(), List.of(InputOptions.RATE));
  }

  private static FoundResults over(StoredNight stored, Path file) {
    Settings reading = reading(stored);
    for (Session open : Sessions.all()) {
      if (FileNames.sameFile(open.recording().path(), file)
          && (reading.rateHz().isEmpty() || open.base().rateHz().equals(reading.rateHz()))) {
        return of(stored, open.recording());
      }
    }
    Recording recording = Recordings.open(file, reading.rateHz());
    try {
      return of(stored, recording);
    } catch (RuntimeException e) {
      recording.close();
      throw e;
    }
  }

  static FoundResults of(StoredNight stored, Recording recording) {
    if (stored.hasBouts()) {
      NightResult result = stored.result(recording);
      return new FoundResults(stored, recording, session -> session.showStored(result));
    }
    StoredNight.Cycles cycles = stored.cycles(Optional.of(recording));
    return new FoundResults(
        stored, recording, session -> session.showStored(cycles.result(), cycles.corrections()));
  }

  void showIn(Session session, boolean scripted) {
    Optional<Span> left = LastPages.of(recording);
    EventThread.run(() -> ResultWindows.closeAll(session));
    show.accept(session);
    session.setResultFolder(stored.folder());
    Messages.heading(
        "opened the results in %s, saved on %s by REMscope %s"
            .formatted(stored.folder(), when(stored.savedMillis()), stored.run().version()));
    ViewerModel model = session.model();
    model
        .result()
        .ifPresent(result -> ResultLog.logFigures(result, Remarks.plain(recording.warnings())));
    String name = stored.input("recording").orElseThrow().name();
    if (!stored.checksSignal() && !name.equals(session.name())) {
      Messages.warnings(
          List.of(
              "These results were made from "
                  + name
                  + ", and only its size could be compared with "
                  + session.name()
                  + ". Check that it is the same night."));
    }
    EventThread.run(() -> ResultWindows.showAnalysis(session, model.tables()));
    if (!scripted) {
      left.ifPresent(
          page ->
              EventThread.run(() -> model.showPage(page.startSeconds(), page.durationSeconds())));
      model.result().ifPresent(result -> ArtefactOffer.make(session, result));
      offerOtherEdits(session);
    }
  }

  /** The Log has a warning of them already. */
  private void offerOtherEdits(Session session) {
    Path file = EditsFile.beside(recording.path());
    if (!Files.exists(file)) {
      return;
    }
    Edits beside;
    try {
      beside = EditsFile.read(file);
    } catch (InputException e) {
      Messages.warnings(List.of(e.problem()));
      return;
    }
    List<Edit> shown = session.model().edits().rows();
    if (beside.rows().equals(shown)) {
      return;
    }
    boolean isNewer = file.toFile().lastModified() > stored.savedMillis();
    String text =
        "%s is %s than these results, and differs: it has %s, and they were made with %d."
            .formatted(
                FileNames.name(file),
                isNewer ? "newer" : "older",
                Phrases.counted(beside.rows().size(), "edit"),
                shown.size());

    OfferBar.Offer use =
        new OfferBar.Offer(
            isNewer ? "Use the newer edits" : "Use the older edits", () -> use(session, beside));
    EventThread.run(() -> session.window().offer(text, List.of(use)));
  }

  /** By a command where there is one, so that it is recorded. */
  private static void use(Session session, Edits edits) {
    if (session.lastAnalysis().isEmpty()) {
      session.edits().load();
      session.follower().soon();
    } else {
      AnalyzeMicrostructure.repeat(
          session, ArtefactOptions.EDITS, edits.file().orElseThrow().toAbsolutePath().toString());
    }
  }

  static String when(long millis) {
    return DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH)
        .format(Instant.ofEpochMilli(millis).atZone(ZoneId.systemDefault()));
  }
}
