package org.remscope.imagej;

import ij.IJ;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.remscope.analysis.Settings;
import org.remscope.base.Phrases;
import org.remscope.base.Progress;
import org.remscope.export.ResultFolder;
import org.remscope.imagej.dialog.ArtefactFields;
import org.remscope.imagej.dialog.DialogValues;
import org.remscope.imagej.dialog.Fields;
import org.remscope.imagej.dialog.FileChoice;
import org.remscope.imagej.dialog.Form;
import org.remscope.imagej.dialog.LogWindow;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Message;
import org.remscope.internal.settings.Option;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.internal.InputOptions;
import org.remscope.report.Reports;
import org.remscope.study.Batch;
import org.remscope.study.BatchListener;
import org.remscope.study.Study;
import org.remscope.study.internal.BatchOptions;

/** Analyzes a study, as the command line's batch does. */
public final class BatchAnalyze extends MenuCommand {
  private static final List<Option<?>> SETTINGS = Steps.options();
  private static final MacroKey[] OWN = {
    MacroKey.INPUT, MacroKey.OUTPUT, MacroKey.ONLY, MacroKey.JOBS
  };
  static final List<MacroKey> KEYS = MacroKey.list(SETTINGS, OWN);

  public BatchAnalyze() {
    super("Batch Analyze...", KEYS);
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    // A study must not take over how one night's scoring was read, or one file's rate.
    List<Option<?>> remembered =
        SETTINGS.stream()
            .filter(
                setting -> !setting.equals(InputOptions.RATE) && !Fields.SCORING.contains(setting))
            .toList();
    MacroOptions last =
        DialogValues.remembered(remembered)
            .with(MacroKey.INPUT, DialogValues.remembered(MacroKey.INPUT));
    Optional<DialogValues> answer = Form.ask(title(), refused.orElse(last), BatchAnalyze::layOut);
    answer.ifPresent(draft -> draft.remember(remembered));
    answer.ifPresent(draft -> draft.remember(MacroKey.INPUT));
    return answer.map(draft -> draft.options(Settings.defaults(), SETTINGS, OWN));
  }

  @Override
  protected Optional<String> replaced(Job job, MacroOptions options) {
    Path output = output(options);
    File[] nights = output.toFile().listFiles(night -> SaveResults.holdsResults(night.toPath()));
    return SaveResults.holdsResults(output) || (nights != null && nights.length > 0)
        ? Optional.of(
            "The results folder is not new. Nights with the same files and settings are kept. Replace the results of the others, and the study's tables?")
        : Optional.empty();
  }

  private static Path output(MacroOptions options) {
    Path input = options.path(MacroKey.INPUT).toAbsolutePath().normalize();
    return options
        .optionalPath(MacroKey.OUTPUT)
        .orElseGet(() -> input.resolveSibling(ResultFolder.defaultName(input)));
  }

  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    analyze(job, options);
    // Only the Log says that the batch has ended, and which nights failed.
    if (!job.isScripted()) {
      LogWindow.show();
    }
    return options;
  }

  @Override
  protected boolean showsWindow() {
    return true;
  }

  /** Returns the folder of the results. A night that fails is logged, and the others go on. */
  static Path analyze(Job job, MacroOptions options) {
    Path input = options.path(MacroKey.INPUT);
    Path output = output(options);
    Batch all = Batch.of(input, output, options.over(Settings.defaults()));
    Batch chosen = options.text(MacroKey.ONLY).map(all::only).orElse(all);
    OptionalInt jobs = options.count(MacroKey.JOBS);
    Batch batch = jobs.isPresent() ? chosen.withJobs(jobs.getAsInt()) : chosen;
    Messages.heading("analyzing the nights of " + input);
    Batch.Outcome outcome =
        batch.run(
            Reports::night, Reports::study, new Follower(job.progress("Analyzing the nights")));
    Study study = outcome.study();
    Messages.heading(
        "analyzed %s; %s unchanged, %s failed"
            .formatted(
                Phrases.counted(outcome.analyzed(), "night"),
                outcome.skipped(),
                study.failures().size()));
    Messages.warnings(study.remarks().warnings());
    long warned = study.nights().stream().filter(night -> !night.warnings().isEmpty()).count();
    if (warned > 0) {
      Messages.line(
          "Nights with warnings: "
              + warned
              + ". The report, and each night's run.json, gives them.");
    }
    Messages.line(
        "The results are in "
            + output.toAbsolutePath()
            + (study.failures().isEmpty() ? "" : ", with failures.csv"));
    return output;
  }

  private static void layOut(Form form) {
    form.message(
        "Analyzes a folder of recordings and scoring files, or the nights of a CSV manifest.\nNights that are already done are skipped, so a stopped batch goes on where it was.");
    form.path(
        "Nights",
        MacroKey.INPUT,
        new FileChoice("Folder...", FileChoice.Kind.FOLDER),
        new FileChoice("Manifest...", FileChoice.Kind.OPEN));
    form.path("Results folder", MacroKey.OUTPUT, FileChoice.FOLDER);
    form.row("", Form.hint("blank: NAME_remscope beside the nights"));
    form.fields(List.of(SubStageOptions.METHOD, InputOptions.EEG, InputOptions.EEG_REF));
    Fields.ecg(form);
    ArtefactFields.tick(form, ArtefactFields::ofStudy);
    form.footer(
        SETTINGS,
        form.more("Reading", BatchAnalyze::reading),
        form.more("Method details", Fields.methodDetails()),
        form.more("Cycles", Fields.CYCLES),
        Fields.customSubStages(form),
        form.more("Output", output -> Fields.output(output, Fields.OUTPUT)));
  }

  private static void reading(Form form) {
    form.text(BatchOptions.ONLY, Form.hint("such as SC40*"));
    form.text(BatchOptions.JOBS, Form.hint("blank: one for each core"));
    form.fields(Steps.options(Option.Group.SIGNAL, Option.Group.SCORING));
  }

  /** Shows the time left in the status line, and logs each night as it ends. */
  private record Follower(Progress progress) implements BatchListener {
    @Override
    public void report(double fraction, String status) {
      progress.report(fraction);
      IJ.showStatus(status + " (Esc stops)");
    }

    @Override
    public void ended(String name, Optional<Message> error, String status) {
      Messages.line(
          error.isPresent() ? Message.of("Failed: " + name + ": ", error.get()) : "Done: " + name);
    }
  }
}
