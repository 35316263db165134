package org.remscope.imagej;

import static org.remscope.chart.ResultWords.minutes;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.Phrases;
import org.remscope.chart.ArtefactTime;
import org.remscope.chart.DensityAndHeart;
import org.remscope.chart.ResultWords;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.SleepStatistics;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.imagej.dialog.Messages;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.macro.MacroSyntax;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Message;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;

/** What the Log says of a scoring and of results. */
final class ResultLog {
  private ResultLog() {}

  /** The one setting that both commands have, so that each can undo the other's. */
  static void warnIfOriginalChanges(Settings before, Settings now) {
    if (!before.get(CycleOptions.ORIGINAL).equals(now.get(CycleOptions.ORIGINAL))) {
      Messages.warnings(
          List.of(
              Message.of(
                  CycleOptions.ORIGINAL,
                  " is now " + (now.get(CycleOptions.ORIGINAL) ? "on" : "off"),
                  " for both the cycles and the sub-stages. Give it to both commands, or to neither.")));
    }
  }

  /**
   * Logs a night's figures, choices and warnings, but for the sentences that were logged before.
   */
  static void log(NightResult result, List<Message> said) {
    Messages.heading(
        "analyzed "
            + FileNames.name(result.recording())
            + ", "
            + Phrases.counted(result.bouts().size(), "bout"));
    logFigures(result, said);
  }

  static void logFigures(NightResult result, List<Message> said) {
    result.shares().map(ResultLog::sentence).ifPresent(Messages::line);
    new DensityAndHeart(result).sentences().forEach(Messages::line);
    double excluded = ArtefactTime.of(result).excluded().seconds();
    if (excluded > 0) {
      Messages.line("Left out: " + Phrases.duration(excluded) + ".");
    }
    MacroOptions changed =
        MacroOptions.changes(Settings.defaults(), result.settings(), Steps.options());
    if (!changed.values().isEmpty()) {
      Messages.line("Settings: " + MacroSyntax.write(changed));
    }
    Messages.lines(
        result.remarks().choices().stream().filter(choice -> !said.contains(choice)).toList());
    Messages.warnings(
        result.remarks().warnings().stream().filter(warning -> !said.contains(warning)).toList());
  }

  static void log(CyclesResult result) {
    SleepCycles cycles = result.cycles();
    Messages.heading(
        "found %s and %s in %s"
            .formatted(
                Phrases.counted(cycles.cycleCount(), "cycle"),
                Phrases.counted(cycles.nremPeriods().size(), "NREM period"),
                FileNames.name(result.scoring().source())));
    SleepStatistics night = cycles.statistics();
    Messages.line(
        "Sleep %s: N1 %s, N2 %s, N3 %s, REM %s."
            .formatted(
                minutes(night.totalSleepMinutes()),
                minutes(night.n1Minutes()),
                minutes(night.n2Minutes()),
                minutes(night.n3Minutes()),
                minutes(night.remMinutes())));
    StringJoiner figures = new StringJoiner(", ", "", ".").setEmptyValue("");
    night
        .efficiencyPercent()
        .ifPresent(value -> figures.add("Efficiency " + ResultWords.percent(value)));
    night.sleepLatencyMinutes().ifPresent(value -> figures.add("sleep latency " + minutes(value)));
    night
        .persistentSleepLatencyMinutes()
        .ifPresent(value -> figures.add("latency to persistent sleep " + minutes(value)));
    night.remLatencyMinutes().ifPresent(value -> figures.add("REM latency " + minutes(value)));
    night.wasoMinutes().ifPresent(value -> figures.add("wake after sleep onset " + minutes(value)));
    Messages.line(figures.toString());
    Messages.warnings(cycles.remarks().warnings());
  }

  static void log(Scoring scoring) {
    Hypnogram hypnogram = scoring.hypnogram();
    Messages.heading(
        "loaded the scoring "
            + FileNames.name(scoring.source())
            + ", "
            + Phrases.counted(hypnogram.epochs(), "epoch"));
    Messages.lines(scoring.remarks().choices());
    Messages.warnings(scoring.remarks().warnings());
  }

  private static String sentence(Shares shares) {
    String phasic = "; phasic " + ResultWords.percent(shares.phasicPercent()) + ".";
    return Stream.of(SubStage.values())
        .map(subStage -> subStage.label() + " " + ResultWords.percent(shares.percent(subStage)))
        .collect(Collectors.joining(", ", "Sub-stage ", phasic));
  }
}
