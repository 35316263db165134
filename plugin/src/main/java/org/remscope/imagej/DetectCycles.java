package org.remscope.imagej;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.ResultTables;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.Split;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.EditsStore;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.imagej.session.ResultWindows;
import org.remscope.imagej.session.Session;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.artefacts.ArtefactOptions;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;
import org.remscope.viewer.split.SplitDialog;

/** Finds the sleep cycles and NREM periods in the front recording's scoring, or in any file. */
public final class DetectCycles extends MenuCommand {

  static final List<Option<?>> KEYS =
      Steps.options(
          Option.Group.CYCLES,
          Option.Group.BOTH_METHODS,
          Option.Group.SCORING,
          Option.Group.OUTPUT);
  static final List<Option<?>> RARE =
      List.of(
          CycleOptions.NREM_MIN, CycleOptions.NREM_END, CycleOptions.SEED, CycleOptions.ORIGINAL);

  public DetectCycles() {
    super("Detect Sleep Cycles...", MacroKey.list(KEYS, MacroKey.SCORING, MacroKey.FOLDER));
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    if (Sessions.all().isEmpty()) {
      return ScoringAlone.ask(title(), refused);
    }
    Session session = job.session();
    Scoring scoring = LoadScoring.required(session);
    Optional<MacroOptions> last =
        session
            .model()
            .cycles()
            .map(
                cycles ->
                    MacroOptions.changes(Settings.defaults(), cycles.settings(), Fields.DETECTION));
    MacroOptions start =
        refused.or(() -> last).orElseGet(() -> DialogValues.remembered(Fields.DETECTION));
    Consumer<Form> layout =
        form -> {
          form.message(
              "Cycles by Feinberg and Floyd's rules, from " + FileNames.name(scoring.source()));
          fields(form);
          form.footer(Fields.DETECTION, form.more("More settings", RARE));
        };
    return Form.ask(title(), start, layout)
        .map(draft -> draft.accept(Settings.defaults(), Fields.DETECTION));
  }

  @Override
  protected Optional<String> replaced(Job job, MacroOptions options) {
    return options.optionalPath(MacroKey.FOLDER).flatMap(SaveResults::replacedIn);
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions given) {
    if (Sessions.all().isEmpty()) {
      return ScoringAlone.perform(job, given);
    }
    Session session = job.session();
    LoadScoring.follow(session, given);
    Optional<Settings> before = session.model().result().flatMap(any -> session.lastAnalysis());
    Settings base = MacroOptions.copy(Settings.defaults(), session.base(), Fields.DETECTION);
    LoadScoring.required(session);
    Settings wanted =
        given.over(before.map(old -> MacroOptions.copy(base, old, Fields.DETECTION)).orElse(base));
    Edits edits =
        before.isPresent() ? session.edits().forAnalysis(wanted) : session.edits().current();
    Edits had = session.model().edits();
    Scoring scoring =
        (EditsStore.areApplied(wanted) ? edits : Edits.NONE)
            .rescore(session.model().uneditedScoring(), session.recording())
            .orElseThrow(
                () ->
                    InputException.of(
                        session.name(),
                        " is scored only by its edits, which are not applied with ",
                        CycleOptions.ORIGINAL,
                        " or ",
                        ArtefactOptions.EDITS.as("none"),
                        "."));
    MacroOptions options = withSplit(job, scoring, given, base);
    CyclesResult cycles = Analysis.cycles(scoring, options.over(base));
    // Bouts are numbered by their cycle, so an analysis at hand is made again.
    Optional<Settings> again =
        before.map(
            old -> options.over(MacroOptions.copy(cycles.settings(), old, Fields.DETECTION)));
    Optional<NightResult> night =
        again.map(
            settings -> session.follower().analyze(edits, settings, job.progress("Analyzing")));
    session.show(cycles, had);
    ResultLog.log(cycles);
    before.ifPresent(old -> ResultLog.warnIfOriginalChanges(old, cycles.settings()));
    night.ifPresent(result -> AnalyzeMicrostructure.show(job, result, again.orElseThrow()));
    // The other tables of an analysis are up to date by now.
    List<Table> tables =
        night
            .map(result -> List.of(ResultTables.cycles(result)))
            .orElseGet(() -> ResultTables.all(cycles));
    EventThread.run(() -> ResultWindows.refresh(session, tables, Set.of(ResultWindows.CYCLES)));
    if (options.text(MacroKey.FOLDER).isPresent()) {
      new SaveResults().perform(job, options);
    }
    return options;
  }

  static void fields(Form form) {
    form.fields(List.of(CycleOptions.SLEEP_START, CycleOptions.MIN_REM));
    form.choice(
        CycleOptions.SPLIT,
        List.of(
            new Form.Item("", "Ask me, on the hypnogram"),
            new Form.Item("first", "The first suggestion"),
            new Form.Item("none", "Do not split")));
    form.field(CycleOptions.DROP_INCOMPLETE);
  }

  /** Asks where to split long NREM parts, if that is open and somebody is there to ask. */
  static MacroOptions withSplit(Job job, Scoring scoring, MacroOptions options, Settings base) {
    Settings settings = options.over(base);
    if (job.isScripted() || !settings.text(CycleOptions.SPLIT).isEmpty()) {
      return options;
    }
    SleepCycles unsplit = Analysis.cycles(scoring, settings).cycles();
    if (unsplit.periods().stream().allMatch(period -> period.splitSuggestions().isEmpty())) {
      return options;
    }
    Split split =
        SplitDialog.ask(job.actedOn().map(Session::window).orElse(null), unsplit)
            .orElseThrow(CancellationException::new);
    return options.with(CycleOptions.SPLIT, split.text());
  }
}
