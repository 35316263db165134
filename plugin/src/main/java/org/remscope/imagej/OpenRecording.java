package org.remscope.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.edf.Recordings;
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
import org.remscope.imagej.session.TemporaryNights;
import org.remscope.internal.message.Message;
import org.remscope.internal.settings.Option;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Scorings;

/** Opens a recording in a viewer, with its scoring where that can be found. */
public final class OpenRecording extends MenuCommand {
  private static final List<Option<?>> RATE = List.of(InputOptions.RATE);

  public OpenRecording() {
    super("Open EDF Recording...", MacroKey.list(RATE, MacroKey.OPEN));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    return refused.isPresent()
        ? Optional.empty()
        : FileChoice.OPEN
            .browse(title(), "")
            .map(path -> MacroOptions.NONE.with(MacroKey.OPEN, path));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Path file = options.path(MacroKey.OPEN);
    if (FileNames.name(file).equals(RunRecord.FILE_NAME)) {
      new OpenResults().perform(job, OpenResults.of(file));
      return options;
    }
    Settings settings = options.over(Settings.defaults());
    Recording recording;
    try {
      recording = Recordings.open(file, settings.rateHz());
    } catch (InputException e) {

      if (job.isScripted()
          || options.has(InputOptions.RATE)
          || !e.problem().names(InputOptions.RATE)) {
        throw e;
      }
      return perform(job, options.and(askRate(file)));
    }
    Session session = show(recording, settings);
    if (!job.isScripted()) {
      OpenResults.offer(session);
    }
    return options;
  }

  /** Shows the recording at once; looking for its scoring may read through the whole file. */
  static Session show(Recording recording, Settings settings) {
    return show(
        recording,
        settings,
        session -> {
          loadScoring(session);
          session.edits().load();
        });
  }

  static Session show(Recording recording, Settings settings, Consumer<Session> fill) {
    Messages.heading(
        "opened %s (%s, %s, %s)"
            .formatted(
                FileNames.name(recording.path()),
                recording.format(),
                Phrases.counted(recording.channels().size(), "channel"),
                Numbers.elapsed(recording.durationSeconds())));
    Messages.warnings(recording.warnings());
    Session session;
    try {
      session = EventThread.get(() -> new Session(recording, settings, SessionHost::new));
    } catch (RuntimeException e) {
      recording.close();
      TemporaryNights.discard(recording.path());
      throw e;
    }
    try (Job loading = Job.on(session)) {
      loading.session();
      EventThread.run(() -> Sessions.add(session));
      Sessions.selected(session);
      LastPages.follow(session.model());
      fill.accept(session);
    }
    return session;
  }

  /** A scoring that cannot be found or read does not keep the recording from opening. */
  private static void loadScoring(Session session) {
    try {
      List<Path> found = Scorings.candidates(session.recording());
      if (found.isEmpty()) {
        Messages.line(
            "No scoring was found. Use Load Sleep Scoring, or drag over a span to analyze it.");
      } else {
        LoadScoring.load(session, Scorings.find(session.recording()), Settings.defaults());
      }
    } catch (InputException e) {
      Messages.warnings(List.of(Message.of("no scoring is loaded. ", e.problem())));
    }
  }

  private MacroOptions askRate(Path file) {
    Consumer<Form> layout =
        form -> {
          form.message(
              FileNames.name(file)
                  + " is not an EDF, BDF or BrainVision file.\nIf it is a text file of samples, give their rate.");
          form.fields(RATE);
        };
    return Form.ask("Text Signal", DialogValues.remembered(RATE), layout)
        .orElseThrow(CancellationException::new)
        .accept(Settings.defaults(), RATE);
  }
}
