package org.remscope.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.remscope.base.Phrases;
import org.remscope.chart.PairCharts;
import org.remscope.chart.StudyMeans;
import org.remscope.chart.plot.Figure;
import org.remscope.internal.statistics.Comparison;
import org.remscope.internal.statistics.Comparison.Kind;
import org.remscope.internal.statistics.Comparisons;
import org.remscope.internal.statistics.Measure;
import org.remscope.internal.statistics.Significance;
import org.remscope.internal.step.Paragraph;

/** The comparisons in a study's report: sentences that lead it, and figures and tables below. */
final class ComparisonSections {
  private static final int MOST_SENTENCES = 4;
  private static final int MOST_ROWS_IN_VIEW = 18;
  private static final int MOST_ROWS = 600;
  private static final double LEVEL = 0.05;
  private static final List<Measure> MAIN =
      List.of(Measure.PHASIC, Measure.DENSITY, Measure.HEART_RATE, Measure.RMSSD);

  private final StudyMeans means;
  private final Html page;
  private final Plots plots;
  private final List<Comparison> all;

  ComparisonSections(StudyMeans means, Html page, Plots plots) {
    this.means = means;
    this.page = page;
    this.plots = plots;
    List<Measure> shown = means.measures();
    all =
        Comparisons.of(means.nights()).stream()
            .filter(row -> row.kind() == Kind.STATES || shown.contains(row.measure()))
            .sorted(Comparator.comparingInt(row -> shown.indexOf(row.measure())))
            .toList();
  }

  void addLead() {
    if (all.isEmpty()) {
      return;
    }
    page.section("Comparisons");
    page.paragraph(
        "These comparisons are exploratory: they suggest what to test in a planned study, and do not allow for age, medication or other differences. "
            + unit());
    addSentences("Between groups", of(Kind.GROUPS));
    addSentences("Last against first cycle", of(Kind.CYCLES));
    addSentences("Phasic against tonic REM", of(Kind.STATES));
    page.note(
        "The corrected p allows for the number of tests under its heading (Holm); the intervals do not. An interval that spans no difference does not show that there is none. "
            + (means.hasGroups() ? "Cycles and states are compared over all groups together. " : "")
            + "Figures and tables follow below, and study_comparisons.csv has every number.");
  }

  private String unit() {
    if (!means.hasSubjects()) {
      return "Each night counted as a subject. If someone gave several nights, the p-values are wrong: add a column subject to the manifest.";
    }
    long alone = means.nights().stream().filter(night -> !night.subject().isNamed()).count();
    return "The unit is the subject, whose nights were averaged first."
        + (alone == 0
            ? ""
            : " Each night without a subject in the manifest counted as a subject of its own ("
                + Phrases.counted(alone, "night")
                + ").");
  }

  /** The main measures and whatever holds after correction; of too many, the smallest p-values. */
  private void addSentences(String heading, List<Comparison> rows) {
    if (rows.isEmpty()) {
      return;
    }
    page.subheading(heading);
    long tests = rows.stream().filter(row -> row.test().isPresent()).count();
    if (tests == 0) {
      page.paragraph(
          "There is no test: "
              + String.join(
                  "; ", rows.stream().map(ComparisonWords::whyUntested).distinct().toList())
              + ".");
      return;
    }
    List<Comparison> wanted =
        rows.stream()
            .filter(row -> row.a().size() > 0 && row.b().size() > 0)
            .filter(
                row ->
                    MAIN.contains(row.measure())
                        || holds(row)
                        || tests <= 2
                        || row.measure().isPower())
            .sorted(
                Comparator.comparing((Comparison row) -> !MAIN.contains(row.measure()))
                    .thenComparingDouble(row -> row.test().map(Significance::p).orElse(2.0)))
            .toList();
    List<Comparison> told = wanted.subList(0, Math.min(MOST_SENTENCES, wanted.size()));
    page.paragraph(
        "Of %s, %s a corrected p under 0.05.%s"
            .formatted(
                Phrases.counted(tests, "test"),
                have(rows.stream().filter(ComparisonSections::holds).count()),
                told.size() < wanted.size()
                    ? " This selection favours the main measures and small p-values."
                    : ""));
    page.list(rows.stream().filter(told::contains).map(ComparisonWords::sentence).toList());
  }

  private static String have(long count) {
    return count == 0 ? "none has" : count == 1 ? "1 has" : count + " have";
  }

  private static boolean holds(Comparison row) {
    return row.pHolm().orElse(1) < LEVEL;
  }

  /** Their figure is that of the groups' means. */
  void addGroups() {
    addTable(of(Kind.GROUPS));
  }

  void addCycles() {
    List<Comparison> rows = of(Kind.CYCLES);
    if (!rows.isEmpty()) {
      plots.show(
          PairCharts.cycles(means, rows),
          page,
          "The first and the last of a night's cycles that have sub-stages. A night with only one is left out.");
      addTable(rows);
    }
  }

  void addStates() {
    List<Comparison> rows = of(Kind.STATES);
    if (rows.isEmpty()) {
      return;
    }
    page.section("Phasic and tonic");
    Map<String, List<Comparison>> byTrace =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.measure().trace(), LinkedHashMap::new, Collectors.toList()));
    int traces = 0;
    for (Map.Entry<String, List<Comparison>> entry : byTrace.entrySet()) {
      Figure figure =
          PairCharts.states(means, entry.getKey().isEmpty() ? 0 : ++traces, entry.getValue());
      if (traces > 1) {
        page.folded("Figure of " + entry.getKey(), () -> plots.show(figure, page, ""));
      } else {
        plots.show(figure, page, "");
      }
    }
    addTable(rows);
    if (traces > 0) {
      page.note(
          "Power is tested as its logarithm, so its means are geometric, and × marks the ratio of phasic to tonic. Eye movements reach the EEG, and can raise its slow bands in phasic REM.");
    }
  }

  private void addTable(List<Comparison> rows) {
    if (rows.size() > MOST_ROWS) {
      page.note("The " + rows.size() + " comparisons are in study_comparisons.csv.");
    } else if (rows.size() > MOST_ROWS_IN_VIEW) {
      page.folded(
          "Table of " + rows.size() + " comparisons",
          () -> page.table(ComparisonWords.table(rows)));
    } else if (!rows.isEmpty()) {
      page.table(ComparisonWords.table(rows));
    }
  }

  private List<Comparison> of(Kind kind) {
    return all.stream().filter(row -> row.kind() == kind).toList();
  }

  /** Names the tests that were made. */
  void describe(Paragraph methods) {
    methods.add(
        means.hasSubjects()
            ? "The subject was the unit, and a subject's nights were averaged first."
            : "Each night counted as a subject.");
    methods.add("The 95 %% confidence intervals came from Student's t distribution.");
    List<Comparison> tested = all.stream().filter(row -> row.test().isPresent()).toList();
    tested.stream()
        .sorted(Comparator.comparing(Comparison::kind))
        .map(ComparisonSections::method)
        .distinct()
        .forEach(methods::add);
    if (!tested.isEmpty()) {
      methods.cite(
          "Holm S (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics 6(2):65–70.");
      methods.add(
          "All tests were two-sided and exploratory, and p-values were corrected within each kind of comparison (Holm, 1979).");
    }
  }

  private static String method(Comparison row) {
    return switch (row.kind()) {
      case GROUPS ->
          row.design() == Comparison.Design.PAIRED
              ? "Conditions with the same subjects were compared with paired t-tests."
              : "Groups were compared with Welch's t-test.";
      case CYCLES ->
          "The last and the first cycle with sub-stages were compared with paired t-tests.";
      case STATES ->
          (row.measure().isPower()
                  ? "The logarithm of EEG power, pooled by duration, was"
                  : "Heart rate and RMSSD were")
              + " compared between phasic and tonic REM with paired t-tests.";
    };
  }
}
