package org.remscope.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.chart.ResultWords;
import org.remscope.chart.StudyCharts;
import org.remscope.chart.StudyMeans;
import org.remscope.chart.StudyMeans.Sample;
import org.remscope.internal.measures.SubStageText;
import org.remscope.internal.statistics.Estimate;
import org.remscope.internal.statistics.Measure;
import org.remscope.internal.statistics.NightValues;
import org.remscope.internal.statistics.Side;
import org.remscope.internal.statistics.Subject;
import org.remscope.report.Html.Tile;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** The report on a study, and its figures. */
final class StudyReport {
  private static final int MOST_ROWS_IN_VIEW = 40;
  private static final int MOST_CHOICES = 12;
  private static final String INTERVALS =
      "Mean (95 % confidence interval), with the subject as the unit. A single subject has no interval, and that of a few can pass 0 or 100 %. In the figure, an interval without an end mark runs past the axis.";

  private final Study study;
  private final Plots plots;
  private final StudyMeans means;
  private final Html page;
  private final ComparisonSections comparisons;

  StudyReport(Study study, Plots plots) {
    this.study = study;
    this.plots = plots;
    means = new StudyMeans(study);
    page = new Html(study.name(), "Study report · " + MethodsSection.program());
    comparisons = new ComparisonSections(means, page, plots);
  }

  Html page(Progress progress) {
    Side phasic = Side.of("", means.nights(), NightValues::whole, Measure.PHASIC);
    addTiles();
    page.alert(study.warnings());
    comparisons.addLead();
    NightsToCheck.addTo(page, study);
    StudyCharts charts = new StudyCharts(means);
    if (phasic.size() > 0) {
      addGroups(charts);
      progress.report(0.3);
      addCycles(charts);
      progress.report(0.6);
      comparisons.addStates();
      progress.report(0.8);
    }
    if (!study.nights().isEmpty()) {
      page.section("By night");
      if (phasic.size() > 0) {
        plots.show(charts.byNight(), page, "");
      }
      addNights();
      addChoices();
      MethodsSection.addTo(page, study, comparisons::describe);
    }
    return page;
  }

  private void addTiles() {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(new Tile(Integer.toString(study.nights().size()), "Nights analyzed"));
    tiles.add(new Tile(Integer.toString(study.failures().size()), "Nights failed"));
    if (means.hasSubjects()) {
      long subjects = means.nights().stream().map(NightValues::subject).distinct().count();
      tiles.add(new Tile(Long.toString(subjects), "Subjects"));
    }
    if (means.hasGroups()) {
      tiles.add(new Tile(Integer.toString(study.groups().size()), "Groups"));
    }
    int bouts = study.nights().stream().mapToInt(night -> night.bouts().rows().size()).sum();
    tiles.add(new Tile(Integer.toString(bouts), "Bouts"));
    Sample all = new Sample("", OptionalInt.empty(), means.nights());
    all.estimate(Measure.PHASIC)
        .ifPresent(
            mean -> tiles.add(new Tile(ResultWords.percent(mean.mean()), "Mean phasic share")));
    all.estimate(Measure.DENSITY)
        .ifPresent(
            mean ->
                tiles.add(new Tile(Numbers.fixed(mean.mean(), 1) + " /min", "Mean REM density")));
    page.tiles(tiles);
  }

  private void addGroups(StudyCharts charts) {
    page.section(means.hasGroups() ? "By group" : "All nights");
    plots.show(charts.byGroup(), page, SubStageText.explained(means.naming().values()));
    comparisons.addGroups();
    addMeans(means.byGroup(), false);
  }

  private void addCycles(StudyCharts charts) {
    if (means.byCycle().isEmpty()) {
      return;
    }
    page.section("By cycle");
    comparisons.addCycles();
    plots.show(
        charts.byCycle(),
        page,
        "Late cycles come from fewer nights."
            + (study.groups().size() > StudyCharts.MOST_COLOURS
                ? " The groups are too many to show apart here; the table keeps them apart."
                : ""));
    addMeans(means.byGroupAndCycle().stream().flatMap(List::stream).toList(), true);
  }

  private void addMeans(List<Sample> samples, boolean byCycle) {
    TableBuilder<Sample> table = Table.of("means", samples);
    if (means.hasGroups()) {
      table.text("Group", Sample::group);
    }
    if (byCycle) {
      table.optionalInteger("Cycle", Sample::cycle);
    }
    table.integer(
        means.hasSubjects() ? "Subjects" : "Nights", sample -> sample.side(Measure.PHASIC).size());
    for (Measure measure : means.measures()) {

      table.text(
          measure.name() + " (" + measure.unit() + ")",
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
    if (means.hasGroups()) {
      table.text("Group", i -> nights.get(i).group());
    }
    if (means.hasSubjects()) {
      table.text(
          "Subject",
          i ->
              Optional.of(nights.get(i).values().subject())
                  .filter(Subject::isNamed)
                  .map(Subject::name)
                  .orElse(""));
    }
    table
        .optionalDecimal("Sleep (min)", 1, i -> nights.get(i).figure("total_sleep_min"))
        .integer("Bouts", i -> nights.get(i).bouts().rows().size())
        .decimal(
            "Analyzed (min)", 1, i -> nights.get(i).figure("analyzed_s").orElse(Double.NaN) / 60);
    for (Measure measure : means.measures()) {
      table.decimal(
          measure.name() + " (" + measure.unit() + ")",
          1,
          i -> nights.get(i).values().whole().getOrDefault(measure, Double.NaN));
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
