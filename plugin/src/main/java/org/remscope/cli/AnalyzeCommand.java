package org.remscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.analysis.internal.ScoringChoice;
import org.remscope.base.Numbers;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.report.Reports;
import org.remscope.scoring.Scoring;

/** {@code analyze RECORDING}. */
final class AnalyzeCommand extends Subcommand {
  AnalyzeCommand() {
    super("analyze", "Find the sleep cycles and REM sub-stages of one night");
  }

  @Override
  void declare(Syntax options) {
    options
        .input(
            "RECORDING", "An EDF, BDF or BrainVision file, or a text file of samples with --rate")
        .setting(Syntax.OUT)
        .setting(InputOptions.SCORING)
        .settings(Option.Group.values());
  }

  @Override
  int run(Call call, Terminal terminal) {
    analyze(
        call.input(),
        call.path(InputOptions.SCORING),
        call.out(call.input()),
        call.settings(),
        terminal);
    return DONE;
  }

  static void analyze(
      Path file, Optional<Path> scoringFile, Path out, Settings given, Terminal terminal) {
    try (Recording recording = Recordings.open(file, given.rateHz())) {
      Optional<Scoring> scoring =
          Analysis.scoring(recording, ScoringChoice.forNight(recording, scoringFile, given), given);
      if (scoring.isPresent()) {
        terminal.note("Scoring: " + scoring.get().source());
      }
      Settings settings =
          scoring.isPresent() ? SplitQuestion.settle(scoring.get(), given, terminal) : given;
      NightResult night =
          Analysis.night(recording, scoring, settings, terminal.progress("Analyzing"));
      terminal.notes(night.choices(), night.warnings());
      boolean plots = !settings.get(OutputOptions.NO_PLOTS);
      Figures figures = plots ? Reports.night(recording, night) : Figures.NONE;
      terminal.notes(
          List.of(),
          ResultFolder.write(out, recording, night, figures, terminal.progress("Writing")));
      terminal.result(table(night));
      terminal.result("Results: " + out);
      if (plots) {
        terminal.result(
            "Figures: "
                + out.resolve("plots")
                + ", and all on one page in "
                + out.resolve("report.html"));
      }
    }
  }

  private static String table(NightResult night) {
    if (night.bouts().isEmpty()) {
      return "No bouts.";
    }
    List<String> header = new ArrayList<>(List.of("bout", "cycle", "start", "end"));
    header.addAll(List.of("1 none %", "2 SEM %", "3 REM %", "4 both %", "phasic %", "note"));
    TextTable table = new TextTable(header).left(header.size() - 1);
    for (Bout bout : night.bouts()) {
      List<String> row = new ArrayList<>();
      row.add(Integer.toString(bout.number()));
      row.add(bout.cycle().isPresent() ? Integer.toString(bout.cycle().getAsInt()) : "");
      row.add(Numbers.elapsed(bout.span().startSeconds()));
      row.add(Numbers.elapsed(bout.span().endSeconds()));
      table.add(withShares(row, bout.shares(), bout.noteText()));
    }
    table.add(withShares(new ArrayList<>(List.of("all", "", "", "")), night.shares(), ""));
    return table.toString();
  }

  private static List<String> withShares(List<String> row, Optional<Shares> shares, String note) {
    for (SubStage subStage : SubStage.values()) {
      row.add(shares.isPresent() ? Numbers.fixed(shares.get().percent(subStage), 4) : "");
    }
    row.add(shares.isPresent() ? Numbers.fixed(shares.get().phasicPercent(), 4) : "");
    row.add(note);
    return row;
  }
}
