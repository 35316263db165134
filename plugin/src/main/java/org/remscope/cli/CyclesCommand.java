package org.remscope.cli;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.ResultTables;
import org.remscope.analysis.Settings;
import org.remscope.analysis.internal.EditsChoice;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.report.Reports;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;
import org.remscope.study.internal.BatchOptions;

/** {@code cycles SCORING...}. */
final class CyclesCommand extends Subcommand {
  private static final List<String> SHOWN_PERIODS =
      List.of("cycle", "part", "first_epoch", "last_epoch", "duration_min", "split_suggestions");
  private static final List<String> SHOWN_SUMMARY =
      List.of(
          "recording",
          "cycles",
          "total_sleep_min",
          "rem_min",
          "efficiency_pct",
          "rem_latency_min",
          "persistent_sleep_latency_min");

  CyclesCommand() {
    super("cycles", "Find cycles, NREM periods and sleep statistics from scoring alone");
  }

  @Override
  void declare(Syntax options) {
    options
        .inputs("SCORING", "Scoring files, or folders of them")
        .setting(Syntax.OUT, Syntax.OUT.help() + "; several files each get one in it")
        .setting(BatchOptions.ONLY, "Take only the files whose names match, such as '*.txt'")
        .settings(
            Option.Group.SCORING,
            Option.Group.BOTH_METHODS,
            Option.Group.CYCLES,
            Option.Group.OUTPUT);
  }

  @Override
  int run(Call call, Terminal terminal) {
    List<Path> files = files(call);
    boolean oneInput = call.inputs().size() == 1;
    Path out = call.out(oneInput ? call.input() : Path.of("cycles"));
    if (oneInput && !Files.isDirectory(call.input())) {
      CyclesResult result = detect(files.get(0), out, call.settings(), terminal);
      terminal.result(TextTable.of(ResultTables.cycles(result), SHOWN_PERIODS) + "\n");
      terminal.result(TextTable.of(ResultTables.summary(result), SHOWN_SUMMARY).toString());
      terminal.result("Results: " + out);
      return DONE;
    }
    List<String> folders = FileNames.distinctStems(files);
    List<Table> summaries = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      terminal.note("== " + files.get(i));
      try {
        summaries.add(
            ResultTables.summary(
                detect(files.get(i), out.resolve(folders.get(i)), call.settings(), terminal)));
      } catch (InputException e) {
        terminal.error(e.getMessage());
      } catch (RuntimeException e) {
        terminal.error(files.get(i) + ": " + Main.sentence(e));
      }
    }
    if (!summaries.isEmpty()) {
      List<List<Table.Cell>> rows = summaries.stream().map(table -> table.rows().get(0)).toList();
      terminal.result(
          TextTable.of(new Table("summary", summaries.get(0).columns(), rows), SHOWN_SUMMARY)
              .toString());
      terminal.result("Results: " + out);
    }
    if (summaries.size() < files.size()) {
      terminal.error(
          (files.size() - summaries.size())
              + " of "
              + files.size()
              + " files gave no result; see above.");
      return PROBLEM;
    }
    return DONE;
  }

  private static CyclesResult detect(Path file, Path out, Settings given, Terminal terminal) {
    Scoring scoring = EditsChoice.namingUnapplied(Scorings.read(file, given.scoring()));
    CyclesResult result = Analysis.cycles(scoring, SplitQuestion.settle(scoring, given, terminal));
    terminal.notes(result.choices(), result.warnings());
    ResultFolder.write(
        out, result, given.get(OutputOptions.NO_PLOTS) ? Figures.NONE : Reports.cycles(result));
    return result;
  }

  private static List<Path> files(Call call) {
    Set<Path> files = new LinkedHashSet<>();
    for (Path input : call.inputs()) {
      files.addAll(Files.isDirectory(input) ? Scorings.filesIn(input) : List.of(input));
    }
    Optional<String> only = call.glob(BatchOptions.ONLY);
    if (only.isPresent()) {
      PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + only.get());
      files.removeIf(file -> !matcher.matches(file.getFileName()));
    }
    if (files.isEmpty()) {
      throw InputException.in(
          call.input(),
          only.isPresent()
              ? "no scoring file matches "
                  + BatchOptions.ONLY.as(only.get())
                  + ". Check the pattern."
              : "this folder has no scoring files. Name the folder that holds them; those inside it are not searched.");
    }
    return List.copyOf(files);
  }
}
