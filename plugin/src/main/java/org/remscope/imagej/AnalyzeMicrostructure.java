package org.remscope.imagej;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.analysis.internal.ScoringChoice;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Table;
import org.remscope.imagej.dialog.ArtefactFields;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.ResultWindows;
import org.remscope.imagej.session.Session;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.internal.Edits;

/** Finds the sub-stages of the front recording's REM sleep. */
public final class AnalyzeMicrostructure extends MenuCommand {
  private static final List<Option<?>> IN_DIALOG =
      Steps.options(
              Option.Group.SIGNAL,
              Option.Group.MICROSTRUCTURE,
              Option.Group.BOTH_METHODS,
              Option.Group.ARTEFACTS,
              Option.Group.CYCLES)
          .stream()
          .filter(setting -> !setting.equals(InputOptions.RATE))
          .toList();

  public AnalyzeMicrostructure() {
    super("Analyze REM Microstructure...", MacroKey.list(Steps.options(), MacroKey.SCORING));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    Session session = job.session();
    MacroOptions start =
        refused
            .map(options -> options.over(session.base()))
            .map(settings -> MacroOptions.changes(Settings.defaults(), settings, IN_DIALOG))
            .orElseGet(() -> start(session));
    String scoring =
        session
            .model()
            .scoring()
            .map(loaded -> ", scored in " + FileNames.name(loaded.source()))
            .orElse(" has no scoring: give spans here, or load a scoring first.");
    Consumer<Form> layout =
        form -> {
          form.message(session.name() + scoring);
          if (session.hasUnsavedResults() && session.model().result().isPresent()) {
            form.message("Its analysis is not saved, and OK replaces it.");
          }
          Fields.eog(form, session.recording());
          form.fields(List.of(SubStageOptions.METHOD, InputOptions.REM));
          Fields.eeg(form, session.recording(), session.window().eegDerivations());
          Fields.ecg(form, session.recording());
          ArtefactFields.tick(form, ArtefactFields::ofNight);
          form.footer(
              IN_DIALOG,
              form.more("Method details", Fields.methodDetails()),
              form.more("Cycles", Fields.CYCLES),
              Fields.customSubStages(form));
        };
    return Form.ask(title(), start, layout).map(draft -> draft.accept(session.base(), IN_DIALOG));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions given) {
    Session session = job.session();
    Settings asked = given.over(session.base());
    if (!asked.rateHz().equals(session.base().rateHz())) {
      throw InputException.of(
          session.name(),
          " is open with another rate. Give ",
          InputOptions.RATE,
          " to Open EDF Recording.");
    }
    if (!job.isScripted()
        && session.edits().areReplacedBy(asked)
        && !UnsavedWork.mayDropEdits(session, "those of another file replace them")) {
      throw new CancellationException();
    }
    if (asked.spans().isEmpty()
        || session.model().uneditedScoring().isPresent()
        || given.text(MacroKey.SCORING).isPresent()) {
      LoadScoring.follow(session, given);
    }
    if (session.model().result().isEmpty()) {
      session
          .model()
          .cycles()
          .ifPresent(detected -> ResultLog.warnIfOriginalChanges(detected.settings(), asked));
    }
    Edits edits = session.edits().forAnalysis(asked);
    boolean isScoredByEdits =
        edits.hasStages()
            && session.model().uneditedScoring().isEmpty()
            && Scorings.candidates(session.recording()).isEmpty();
    if (session.model().uneditedScoring().isEmpty() && !isScoredByEdits) {
      ScoringChoice.file(session.recording(), Optional.empty(), asked)
          .ifPresent(file -> LoadScoring.load(session, file, session.base()));
    }
    MacroOptions options =
        edits
            .rescore(session.model().uneditedScoring(), session.recording())
            .map(edited -> DetectCycles.withSplit(job, edited, given, session.base()))
            .orElse(given);
    Settings settings = options.over(session.base());
    NightResult result = session.follower().analyze(edits, settings, job.progress("Analyzing"));
    show(job, result, settings);
    if (result.shares().isEmpty() && !job.isScripted()) {
      // An empty table is easy to take for a fault, and the Log is easy to miss.
      job.clearProgress();
      Messages.show(
          title(),
          "No bout could be analyzed.\n"
              + result.remarks().warnings().stream()
                  .map(Messages::forPeople)
                  .collect(Collectors.joining("\n")));
    }
    return options;
  }

  static void show(Job job, NightResult result, Settings asked) {
    Session session = job.session();
    session.show(result, asked);
    if (!job.isScripted()) {
      ArtefactOffer.make(session, result);
    }
    List<Message> said = new ArrayList<>(Remarks.plain(session.recording().warnings()));
    for (Scoring scoring : session.model().scoring().stream().toList()) {
      said.addAll(scoring.remarks().choices());
      said.addAll(scoring.remarks().warnings());
    }
    ResultLog.log(result, said);
    List<Table> tables = result.tables();
    EventThread.run(() -> ResultWindows.showAnalysis(session, tables));
  }

  /** Starts the last analysis again, with one setting changed. */
  static void repeat(Session session, Option<?> setting, String text) {
    MacroOptions options =
        MacroOptions.changes(session.base(), session.lastAnalysis().orElseThrow(), Steps.options())
            .with(setting, text);
    EventThread.leave(
        () -> new AnalyzeMicrostructure().execute(Job.on(session), () -> Optional.of(options)));
  }

  /** What the dialog would offer, with one more span, which replaces those that it overlaps. */
  static MacroOptions withSpan(Session session, Span added) {
    Settings last = start(session).over(Settings.defaults());
    String spans =
        Stream.concat(
                last.spans().stream().filter(span -> span.intersection(added).isEmpty()),
                Stream.of(added))
            .sorted(Comparator.comparingDouble(Span::startSeconds))
            .map(
                span -> Numbers.plain(span.startSeconds()) + "-" + Numbers.plain(span.endSeconds()))
            .collect(Collectors.joining(","));
    return MacroOptions.changes(session.base(), last, IN_DIALOG).with(InputOptions.REM, spans);
  }

  private static MacroOptions start(Session session) {
    if (session.lastAnalysis().isPresent()) {
      return MacroOptions.changes(Settings.defaults(), session.lastAnalysis().get(), IN_DIALOG);
    }
    MacroOptions start = DialogValues.remembered(IN_DIALOG);
    for (CyclesResult detected : session.model().cycles().stream().toList()) {
      for (Option<?> setting : Fields.DETECTION) {
        start = start.with(setting, detected.settings().text(setting));
      }
    }
    return start;
  }
}
