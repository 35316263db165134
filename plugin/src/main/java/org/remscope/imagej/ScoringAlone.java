package org.remscope.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.ResultTables;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.chart.Charts;
import org.remscope.chart.plot.FigureWindow;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.Placement;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.ResultWindows;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.internal.ScoringFileOptions;

/**
 * Detect Sleep Cycles with no recording open: it reads a scoring file, as the command line does.
 */
final class ScoringAlone {
  private static final List<Option<?>> READING =
      List.of(
          ScoringFileOptions.CODES,
          ScoringFileOptions.COLUMN,
          ScoringFileOptions.SHEET,
          ScoringFileOptions.EPOCH,
          ScoringFileOptions.LIGHTS);
  private static final List<Option<?>> SETTINGS =
      Stream.of(Fields.DETECTION, READING, List.<Option<?>>of(OutputOptions.SCYCLES))
          .flatMap(List::stream)
          .toList();

  private ScoringAlone() {}

  static Optional<MacroOptions> ask(String title, Optional<MacroOptions> refused) {
    MacroOptions start = refused.orElseGet(() -> DialogValues.remembered(SETTINGS));
    return Form.ask(title, start, ScoringAlone::layOut)
        .map(
            draft ->
                draft.accept(Settings.defaults(), SETTINGS, MacroKey.SCORING, MacroKey.FOLDER));
  }

  private static void layOut(Form form) {
    form.message("No recording is open, but cycles need only the scoring.");
    form.path("Scoring file", MacroKey.SCORING, FileChoice.OPEN);
    DetectCycles.fields(form);
    form.path("Results folder (optional)", MacroKey.FOLDER, FileChoice.FOLDER);
    form.field(OutputOptions.SCYCLES);
    form.footer(
        SETTINGS, form.more("Reading", READING), form.more("More settings", DetectCycles.RARE));
  }

  static MacroOptions perform(Job job, MacroOptions given) {
    Path file =
        given
            .optionalPath(MacroKey.SCORING)
            .orElseThrow(
                () ->
                    new InputException(
                        "No recording is open, and no scoring file was given. Choose one; in a macro, write scoring=[PATH]."));
    Scoring scoring = Scorings.read(file, given.over(Settings.defaults()).scoring());
    ResultLog.log(scoring);
    MacroOptions options = DetectCycles.withSplit(job, scoring, given, Settings.defaults());
    CyclesResult result = Analysis.cycles(scoring, options.over(Settings.defaults()));
    ResultLog.log(result);
    options.optionalPath(MacroKey.FOLDER).ifPresent(folder -> ResultSaving.save(folder, result));
    show(result);
    return options;
  }

  static void show(CyclesResult result) {
    EventThread.run(
        () -> {
          if (!result.settings().get(OutputOptions.NO_PLOTS)) {
            Placement.list(
                FigureWindow.show("Cycles of " + result.name(), List.of(Charts.night(result))));
          }
          ResultWindows.showAlone(ResultTables.cycles(result));
        });
  }
}
