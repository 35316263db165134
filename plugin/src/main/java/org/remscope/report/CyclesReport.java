package org.remscope.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.remscope.analysis.CyclesResult;
import org.remscope.base.FileNames;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.chart.Charts;
import org.remscope.chart.ResultWords;
import org.remscope.chart.plot.Figure;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.SleepStatistics;
import org.remscope.internal.measures.CycleStep;
import org.remscope.internal.measures.PersistentSleepStep;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.report.Html.Tile;
import org.remscope.scoring.Hypnogram;

/** The report on a scoring alone, and the parts of it that a night's report has too. */
final class CyclesReport {

  private CyclesReport() {}

  static Html page(CyclesResult result, Plots plots) {
    SleepCycles cycles = result.cycles();
    Html page =
        new Html(
            result.name(), "Sleep cycles · " + scoring(result) + " · " + MethodsSection.program());
    List<Tile> tiles = new ArrayList<>(tiles(cycles));
    tiles.add(new Tile(Integer.toString(cycles.nremPeriods().size()), "NREM periods"));
    page.tiles(tiles);
    addWarnings(page, result.warnings());
    addNight(page, plots, Charts.night(result));
    addTables(page, result);
    addChoices(page, result.choices());
    MethodsSection.addTo(page, result.night());
    return page;
  }

  static String scoring(CyclesResult result) {
    Hypnogram hypnogram = result.cycles().hypnogram();
    return "%s, %s of %s s"
        .formatted(
            FileNames.name(result.scoring().source()),
            Phrases.counted(hypnogram.epochs(), "epoch"),
            Numbers.plain(hypnogram.epochSeconds()));
  }

  static List<Tile> tiles(SleepCycles cycles) {
    SleepStatistics statistics = cycles.statistics();
    List<Tile> tiles = new ArrayList<>();
    tiles.add(new Tile(ResultWords.minutes(statistics.totalSleepMinutes()), "Total sleep"));
    statistics
        .efficiencyPercent()
        .ifPresent(
            percent -> tiles.add(new Tile(ResultWords.percent(percent), "Sleep efficiency")));
    tiles.add(new Tile(ResultWords.minutes(statistics.remMinutes()), "REM sleep"));
    tiles.add(new Tile(Integer.toString(cycles.cycleCount()), "Cycles"));
    return tiles;
  }

  static void addWarnings(Html page, List<String> warnings) {
    if (!warnings.isEmpty()) {
      page.section("Warnings");
      page.alert(warnings);
    }
  }

  static void addChoices(Html page, List<String> choices) {
    if (!choices.isEmpty()) {
      page.section("Chosen for you");
      page.list(choices);
    }
  }

  static void addNight(Html page, Plots plots, Figure night) {
    page.section("The night");
    plots.show(
        night,
        page,
        "A cycle has a NREM part and a REM part. The NREM periods follow a second definition, which counts only N2 and N3; see Methods.");
  }

  static void addTables(Html page, CyclesResult result) {
    SleepCycles cycles = result.cycles();
    page.section("Cycles");
    if (cycles.periods().isEmpty()) {
      page.paragraph("The scoring holds no cycle.");
    } else {
      page.table(periods(cycles));
    }
    page.subheading("NREM periods (second definition)");
    if (cycles.nremPeriods().isEmpty()) {
      page.paragraph("The scoring holds no such period.");
    } else {
      page.table(nremPeriods(cycles));
    }
    page.section("Sleep statistics");
    page.table(statistics(result));
  }

  private static Table periods(SleepCycles cycles) {
    TableBuilder<Period> table =
        Table.of("cycles", cycles.periods())
            .integer("Cycle", Period::cycle)
            .text("Part", period -> period.part().name())
            .integer("First epoch", Period::firstEpoch)
            .integer("Last epoch", Period::lastEpoch)
            .text("Start", period -> Numbers.elapsed(cycles.span(period).startSeconds()))
            .text("End", period -> Numbers.elapsed(cycles.span(period).endSeconds()))
            .decimal("Length (min)", 1, period -> cycles.span(period).durationSeconds() / 60);
    if (cycles.periods().stream().anyMatch(period -> !period.splitSuggestions().isEmpty())) {
      table.text(
          "Suggested splits (epochs)",
          period ->
              period.splitSuggestions().stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", ")));
    }
    return table.build();
  }

  private static Table nremPeriods(SleepCycles cycles) {
    double epochMinutes = cycles.hypnogram().epochSeconds() / 60;
    return Table.of("nrem_periods", cycles.nremPeriods())
        .integer("Period", NremPeriod::number)
        .integer("First epoch", NremPeriod::firstEpoch)
        .integer("Last epoch", NremPeriod::lastEpoch)
        .text("Start", period -> Numbers.elapsed(cycles.span(period).startSeconds()))
        .text("End", period -> Numbers.elapsed(cycles.span(period).endSeconds()))
        .decimal("N2 and N3 (min)", 1, period -> period.epochs() * epochMinutes)
        .build();
  }

  /** The summary's columns that have a unit, under their declared headings. */
  private static Table statistics(CyclesResult result) {
    Table summary =
        new Tables(result.night(), List.of(new CycleStep(), new PersistentSleepStep()), true)
            .of(TableKind.SUMMARY)
            .build();
    return Table.of(
            "statistics",
            summary.columns().stream().filter(column -> !column.unit().symbol().isEmpty()).toList())
        .text("Measure", column -> column.heading() + " (" + column.unit().symbol() + ")")
        .optionalDecimal("Value", 1, column -> summary.column(column.name()).get(0).number())
        .build();
  }
}
