package org.remscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.chart.DrawingCheck;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.report.Reports;
import org.remscope.study.Batch;
import org.remscope.study.BatchListener;
import org.remscope.study.Study;
import org.remscope.study.internal.BatchOptions;

/** {@code batch FOLDER} or {@code batch MANIFEST.csv}. */
final class BatchCommand extends Subcommand {
  private static final Option<Boolean> PREPARE =
      Option.flag(
          "prepare",
          Option.Group.CALL,
          "Prepare",
          "For clusters: note the study in --out, and print the numbers of the nights to analyze");

  BatchCommand() {
    super("batch", "Analyze the nights of a study, and collect them");
  }

  @Override
  void declare(Syntax options) {
    options
        .input(
            "FOLDER|MANIFEST",
            "A folder of recordings, or a CSV file with the columns recording and optionally scoring, group, subject, eog, eog_ref, split, edits")
        .setting(Syntax.OUT, Syntax.OUT.help() + "; each night gets one in it")
        .setting(BatchOptions.ONLY)
        .setting(BatchOptions.JOBS)
        .setting(PREPARE)
        .setting(BatchOptions.NIGHT)
        .settings(Option.Group.values());
  }

  @Override
  int run(Call call, Terminal terminal) {
    call.require(BatchOptions::check);
    Optional<Integer> jobs = call.count(BatchOptions.JOBS);
    Optional<Integer> night = call.count(BatchOptions.NIGHT);
    if (night.isPresent() && call.has(PREPARE)) {
      throw new WrongCall(
          PREPARE + " and " + BatchOptions.NIGHT + " are two steps. Give one at a time.");
    }
    Optional<String> only = call.glob(BatchOptions.ONLY);
    Path out = call.out(call.input());
    Batch all = Batch.of(call.input(), out, call.settings());
    Batch batch = only.map(all::only).orElse(all);
    if (call.has(PREPARE)) {
      batch
          .prepare(warning -> terminal.notes(List.of(), List.of(warning)))
          .forEach(number -> terminal.result(number.toString()));
      return DONE;
    }
    boolean plots = !call.settings().get(OutputOptions.NO_PLOTS);
    if (plots) {
      // Once, rather than as the failure of every night.
      DrawingCheck.require();
    }
    if (night.isPresent()) {
      return batch.runNight(night.get(), Reports::night, new Log(terminal)).isPresent()
          ? PROBLEM
          : DONE;
    }
    Batch.Outcome outcome =
        jobs.map(batch::withJobs)
            .orElse(batch)
            .run(Reports::night, Reports::study, new Log(terminal));
    Study study = outcome.study();
    StudyText.show(study, out, plots, terminal);
    terminal.note(
        "Nights: %s analyzed, %s skipped as unchanged, %s failed."
            .formatted(outcome.analyzed(), outcome.skipped(), study.failures().size()));
    return study.failures().isEmpty() ? DONE : PROBLEM;
  }

  /** A bar where somebody watches, else a line for each night. */
  private record Log(Terminal terminal) implements BatchListener {
    @Override
    public void report(double fraction, String status) {
      terminal.bar(fraction, status);
    }

    @Override
    public void finished(String name, Optional<String> error, String status) {
      if (error.isPresent()) {
        terminal.error(error.get().contains(name) ? error.get() : name + ": " + error.get());
      } else if (!terminal.canAsk()) {
        terminal.note("Analyzed " + name + " (" + status + ")");
      }
    }
  }
}
