package org.remscope.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.edf.Recordings;
import org.remscope.export.ResultFolder;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.macro.Macros;
import org.remscope.imagej.session.Job;
import org.remscope.internal.measures.Steps;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;

/**
 * For ImageJ without a display, where run() cannot work. A macro reaches these with {@code
 * call("org.remscope.imagej.Headless.analyze", "open=night.edf folder=results")}. Each takes macro
 * options and returns the folder that it wrote; on a problem it logs it and ends the macro.
 */
public final class Headless {
  private Headless() {}

  /** As the command line's analyze: open, scoring, folder and every setting. */
  public static String analyze(String text) {
    return call(
        "analyze",
        job -> {
          MacroOptions options =
              Macros.read(
                  text,
                  MacroKey.list(Steps.options(), MacroKey.OPEN, MacroKey.SCORING, MacroKey.FOLDER));
          Settings settings = options.over(Settings.defaults());
          Path folder = folder(options);
          try (Recording recording =
              Recordings.open(options.path(MacroKey.OPEN), settings.rateHz())) {
            Optional<Scoring> scoring =
                Analysis.scoring(recording, options.optionalPath(MacroKey.SCORING), settings);
            NightResult result =
                Analysis.night(recording, scoring, settings, job.progress("Analyzing"));
            ResultLog.log(result, List.of());
            ResultSaving.save(folder, recording, result, job);
          }
          return folder;
        });
  }

  /** As the command line's cycles: open names a scoring file. */
  public static String cycles(String text) {
    return call(
        "cycles",
        job -> {
          MacroOptions options =
              Macros.read(text, MacroKey.list(DetectCycles.KEYS, MacroKey.OPEN, MacroKey.FOLDER));
          Settings settings = options.over(Settings.defaults());
          Scoring scoring = Scorings.read(options.path(MacroKey.OPEN), settings.scoring());
          CyclesResult result = Analysis.cycles(scoring, settings);
          ResultLog.log(scoring);
          ResultLog.log(result);
          ResultSaving.save(folder(options), result);
          return folder(options);
        });
  }

  /** As Batch Analyze. */
  public static String batch(String text) {
    return call("batch", job -> BatchAnalyze.analyze(job, Macros.read(text, BatchAnalyze.KEYS)));
  }

  private static Path folder(MacroOptions options) {
    Path input = options.path(MacroKey.OPEN);
    return options
        .optionalPath(MacroKey.FOLDER)
        .orElseGet(() -> input.resolveSibling(ResultFolder.defaultName(input)));
  }

  private static String call(String name, Function<Job, Path> work) {
    try (Job job = Job.onFrontRecording(true)) {
      return work.apply(job).toString();
    } catch (RuntimeException | OutOfMemoryError e) {
      Messages.problem(name, e, true);
      Macros.stopInterpreter();
      return "";
    }
  }
}
