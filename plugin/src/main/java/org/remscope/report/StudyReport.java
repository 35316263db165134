package org.remscope.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.chart.Comparison;
import org.remscope.chart.Comparison.Measure;
import org.remscope.chart.Comparison.Sample;
import org.remscope.chart.Estimate;
import org.remscope.chart.ResultWords;
import org.remscope.chart.StudyCharts;
import org.remscope.internal.measures.SubStageText;
import org.remscope.report.Html.Tile;
import org.remscope.study.Percentages;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** The report on a study, and its figures. */
final class StudyReport {
  private static final int MOST_ROWS_IN_VIEW = 40;
  private static final int MOST_CHOICES = 12;
  private static final String INTERVALS =
      "Mean (95 % confidence interval), with the night as the unit. A single night has no interval, and that of a few nights can pass 0 or 100 %. In the figure, an interval without an end mark runs past the axis.";

  private final Study study;
  private final Plots plots;
  private final Comparison comparison;
  private final Html page;

  StudyReport(Study study, Plots plots) {
    this.study = study;
    this.plots = plots;
    comparison = new Comparison(study);
    page = new Html(study.name(), "Study report · " + MethodsSection.program());
  }

  Html page(Progress progress) {
    double[] phasic =
        study.nights().stream()
            .flatMap(night -> night.shares().stream())
            .mapToDouble(Percentages::phasicPercent)
            .toArray();
    addTiles(phasic);
    page.alert(study.warnings());
    NightsToCheck.addTo(page, study);
    StudyCharts charts = new StudyCharts(comparison);
    if (phasic.length > 0) {
      addGroups(charts);
      progress.report(0.3);
      addCycles(charts);
      progress.report(0.7);
    }
    if (!study.nights().isEmpty()) {
      page.section("By night");
      if (phasic.length > 0) {
        plots.show(charts.byNight(), page, "");
      }
      addNights();
      addChoices();
      MethodsSection.addTo(page, study);
    }
    return page;
  }

  private void addTiles(double[] phasic) {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(new Tile(Integer.toString(study.nights().size()), "Nights analyzed"));
    tiles.add(new Tile(Integer.toString(study.failures().size()), "Nights failed"));
    if (comparison.hasGroups()) {
      tiles.add(new Tile(Integer.toString(study.groups().size()), "Groups"));
    }
    int bouts = study.nights().stream().mapToInt(night -> night.bouts().rows().size()).sum();
    tiles.add(new Tile(Integer.toString(bouts), "Bouts"));
    Estimate.of(phasic)
        .ifPresent(
            mean -> tiles.add(new Tile(ResultWords.percent(mean.mean()), "Mean phasic share")));
    page.tiles(tiles);
  }

  private void addGroups(StudyCharts charts) {
    page.section(comparison.hasGroups() ? "By group" : "All nights");
    plots.show(charts.byGroup(), page, SubStageText.explained(comparison.naming().values()));
    addMeans(comparison.byGroup(), false);
  }

  private void addCycles(StudyCharts charts) {
    if (comparison.byCycle().isEmpty()) {
      return;
    }
    page.section("By cycle");
    plots.show(
        charts.byCycle(),
        page,
        "A point is one night's share in that cycle. Late cycles come from fewer nights. "
            + (study.groups().size() > StudyCharts.MOST_COLOURS
                ? " The groups are too many to show apart here; the table keeps them apart."
                : ""));
    addMeans(comparison.byGroupAndCycle().stream().flatMap(List::stream).toList(), true);
  }

  private void addMeans(List<Sample> samples, boolean byCycle) {
    TableBuilder<Sample> table = Table.of("means", samples);
    if (comparison.hasGroups()) {
      table.text("Group", Sample::group);
    }
    if (byCycle) {
      table.optionalInteger("Cycle", Sample::cycle);
    }
    table.integer("Nights", sample -> sample.nights().size());
    for (Measure measure : comparison.measures()) {

      table.text(
          measure.name() + " (%)",
          sample -> sample.estimate(measure).map(Estimate::text).orElse("–").replace(" (", "\n("));
    }
    foldIfLong(
        samples.size(),
        "Table of " + samples.size() + " rows",
        () -> {
          page.table(table.build());
          page.note(INTERVALS);
        });
  }

  private void addNights() {
    List<StudyNight> nights = study.nights();
    TableBuilder<Integer> table =
        Table.of("nights", IntStream.range(0, nights.size()).boxed().toList())
            .integer("No.", i -> i + 1)
            .text("Night", i -> nights.get(i).name());
    if (comparison.hasGroups()) {
      table.text("Group", i -> nights.get(i).group());
    }
    table
        .optionalDecimal("Sleep (min)", 1, i -> nights.get(i).figure("total_sleep_min"))
        .integer("Bouts", i -> nights.get(i).bouts().rows().size())
        .decimal(
            "Analyzed (min)", 1, i -> nights.get(i).figure("analyzed_s").orElse(Double.NaN) / 60);
    for (Measure measure : comparison.measures()) {
      table.optionalDecimal(
          measure.name() + " (%)",
          1,
          i -> nights.get(i).shares().stream().mapToDouble(measure.of()).findFirst());
    }
    foldIfLong(
        nights.size(),
        "Table of all " + nights.size() + " nights",
        () -> page.table(table.build(), "Night", row -> NightsToCheck.report(nights.get(row))));
  }

  private void addChoices() {
    List<Map.Entry<String, Integer>> counts = Reports.choices(study);
    if (counts.isEmpty()) {
      return;
    }

    page.section("Chosen for you");
    page.table(
        Table.of("choices", counts.stream().limit(MOST_CHOICES).toList())
            .integer("Nights", Map.Entry::getValue)
            .text("Choice", Map.Entry::getKey)
            .build());
    page.note(
        (counts.size() > MOST_CHOICES ? "These are the commonest choices. " : "")
            + "Each night's run.json lists all of its own.");
  }

  private void foldIfLong(int rows, String summary, Runnable content) {
    if (rows > MOST_ROWS_IN_VIEW) {
      page.folded(summary, content);
    } else {
      content.run();
    }
  }
}
