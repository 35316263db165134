package org.remscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.analysis.internal.EditsChoice;
import org.remscope.analysis.internal.ScoringChoice;
import org.remscope.base.Numbers;
import org.remscope.chart.DensityAndHeart;
import org.remscope.chart.DrawingCheck;
import org.remscope.edf.Recordings;
import org.remscope.export.Figures;
import org.remscope.export.ResultFolder;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OutputOptions;
import org.remscope.internal.step.Corrections;
import org.remscope.internal.step.Row;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.report.Reports;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edits;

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
    if (!given.get(OutputOptions.NO_PLOTS)) {
      DrawingCheck.startEarly();
    }
    try (Recording recording = Recordings.open(file, given.rateHz())) {
      Optional<Scoring> scoring =
          Analysis.scoring(recording, ScoringChoice.forNight(recording, scoringFile, given), given);
      if (scoring.isPresent()) {
        terminal.note("Scoring: " + scoring.get().source());
      }
      Edits edits = EditsChoice.read(recording.path(), given);
      Settings settings =
          edits
              .rescore(scoring, recording)
              .map(rescored -> SplitQuestion.settle(rescored, given, terminal))
              .orElse(given);
      NightResult night =
          Analysis.night(
              recording, new Corrections(edits, scoring), settings, terminal.progress("Analyzing"));
      terminal.notes(night.choices(), night.warnings());
      boolean plots = !settings.get(OutputOptions.NO_PLOTS);
      Figures figures = plots ? Reports.night(recording, night) : Figures.NONE;
      terminal.notes(
          List.of(),
          ResultFolder.write(out, recording, night, figures, terminal.progress("Writing")));
      terminal.result(table(night));
      new DensityAndHeart(night).sentences().forEach(terminal::result);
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
    header.addAll(List.of("1 none %", "2 SEM %", "3 REM %", "4 both %", "phasic %"));
    Row summary = Row.of(night.table("summary").orElseThrow()).get(0);
    List<Row> bouts = Row.of(night.table("bouts").orElseThrow());
    List<Extra> extras = extras(summary, bouts);
    extras.forEach(extra -> header.add(extra.heading()));
    header.add("note");
    TextTable table = new TextTable(header).left(header.size() - 1);
    for (Bout bout : night.bouts()) {
      List<String> row = new ArrayList<>();
      row.add(Integer.toString(bout.number()));
      row.add(bout.cycle().isPresent() ? Integer.toString(bout.cycle().getAsInt()) : "");
      row.add(Numbers.elapsed(bout.span().startSeconds()));
      row.add(Numbers.elapsed(bout.span().endSeconds()));
      addShares(row, bout.shares());
      extras.forEach(extra -> row.add(extra.cell(bouts.get(bout.number() - 1))));
      row.add(bout.noteText());
      table.add(row);
    }
    List<String> all = new ArrayList<>(List.of("all", "", "", ""));
    addShares(all, night.shares());
    extras.forEach(extra -> all.add(extra.cell(summary)));
    all.add("");
    table.add(all);
    return table.toString();
  }

  /** A column of the results that is printed only for a night in which it says something. */
  private record Extra(String heading, String column, int decimals) {
    String cell(Row row) {
      return row.figure(column).isPresent() ? Numbers.fixed(row.number(column), decimals) : "";
    }
  }

  private static List<Extra> extras(Row summary, List<Row> bouts) {
    List<Extra> extras = new ArrayList<>();
    if (summary.number("artefact_s") > 0) {
      extras.add(new Extra("artefact s", "artefact_s", 1));
    }
    if (summary.number("excluded_s") > 0) {
      extras.add(new Extra("left out s", "excluded_s", 1));
    }
    if (bouts.stream()
        .anyMatch(
            bout -> Math.abs(bout.number("clean_pct_phasic") - bout.number("pct_phasic")) > 0)) {
      extras.add(new Extra("clean phasic %", "clean_pct_phasic", 4));
    }
    return extras;
  }

  private static void addShares(List<String> row, Optional<Shares> shares) {
    for (SubStage subStage : SubStage.values()) {
      row.add(shares.isPresent() ? Numbers.fixed(shares.get().percent(subStage), 4) : "");
    }
    row.add(shares.isPresent() ? Numbers.fixed(shares.get().phasicPercent(), 4) : "");
  }
}
