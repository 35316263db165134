package org.remscope.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.Session;
import org.remscope.internal.settings.Option;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.internal.ScoringFileOptions;

/** Loads a scoring for the front recording, in place of its scoring and results so far. */
public final class LoadScoring extends MenuCommand {
  public LoadScoring() {
    super("Load Sleep Scoring...", MacroKey.list(Fields.SCORING, MacroKey.OPEN));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.session();
    return Form.ask(title(), refused.orElseGet(() -> start(session)), form -> layOut(form, session))
        .map(draft -> draft.accept(Settings.defaults(), Fields.SCORING, MacroKey.OPEN));
  }

  private static void layOut(Form form, Session session) {
    String loss = session.hasUnsavedResults() ? ". Its unsaved results will be cleared." : "";
    form.message("For " + session.name() + loss);
    form.path("Scoring file", MacroKey.OPEN, FileChoice.OPEN);
    form.message(
        "Leave the rest blank to have it worked out from the file. The Log says how it was read.");
    form.fields(
        List.of(ScoringFileOptions.CODES, ScoringFileOptions.EPOCH, ScoringFileOptions.OFFSET));
    List<Option<?>> rare =
        List.of(ScoringFileOptions.COLUMN, ScoringFileOptions.SHEET, ScoringFileOptions.LIGHTS);
    form.footer(Fields.SCORING, form.more("More settings", rare));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    Session session = job.session();
    Settings settings = options.over(Settings.defaults());
    load(
        session,
        options.optionalPath(MacroKey.OPEN).orElseGet(() -> Scorings.find(session.recording())),
        settings);
    return options;
  }

  static void load(Session session, Path file, Settings settings) {
    Scoring scoring = Scorings.read(file, session.recording(), settings.scoring());
    session.show(scoring, settings);
    ResultLog.log(scoring);
    if (session.model().edits().hasStages()) {
      Messages.warnings(
          List.of(
              "the night's edits rescore epochs of this scoring too. Undo Edit takes them back."));
    }
  }

  /** Loads a scoring if another command's options name one or say how to read it. */
  static void follow(Session session, MacroOptions options) {
    Optional<Path> named = options.optionalPath(MacroKey.SCORING);
    if (named.isPresent()) {
      load(session, named.get(), options.over(Settings.defaults()));
    } else if (Fields.SCORING.stream().anyMatch(options::has)) {
      Path file =
          session
              .model()
              .uneditedScoring()
              .map(Scoring::source)
              .orElseGet(() -> Scorings.find(session.recording()));
      load(session, file, options.over(session.base()));
    }
  }

  /** The loaded scoring; else the one beside the recording, or the reason why there is none. */
  static Scoring required(Session session) {
    if (session.model().scoring().isEmpty()) {
      load(session, Scorings.find(session.recording()), session.base());
    }
    return session.model().scoring().orElseThrow();
  }

  private static MacroOptions start(Session session) {
    Optional<Scoring> loaded = session.model().uneditedScoring();
    if (loaded.isPresent()) {
      return MacroOptions.changes(Settings.defaults(), session.base(), Fields.SCORING)
          .with(MacroKey.OPEN, loaded.get().source().toString());
    }
    MacroOptions remembered = DialogValues.remembered(Fields.SCORING);
    try {
      return remembered.with(MacroKey.OPEN, Scorings.find(session.recording()).toString());
    } catch (InputException e) {
      // There is none or several, and the user is about to choose.
      return remembered;
    }
  }
}
