package org.remscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.remscope.base.Table;
import org.remscope.report.Reports;
import org.remscope.study.Study;
import org.remscope.study.StudyTables;

/** A study on the screen: short, however many nights it has. */
final class StudyText {
  private static final int MOST_ROWS = 40;
  private static final int MOST_CHOICES = 12;
  private static final int MOST_WARNINGS = 20;

  private StudyText() {}

  static void show(Study study, Path out, boolean hasReport, Terminal terminal) {
    if (!study.nights().isEmpty()) {
      List<String> shown =
          new ArrayList<>(
              List.of(
                  "recording",
                  "group",
                  "cycles",
                  "bouts",
                  "pct_1",
                  "pct_2",
                  "pct_3",
                  "pct_4",
                  "pct_phasic"));
      Table all = StudyTables.summary(study);
      shown.retainAll(all.columns().stream().map(Table.Column::name).toList());
      if (study.groups().equals(List.of(""))) {
        shown.remove("group");
      }
      int rows = Math.min(MOST_ROWS, all.rows().size());
      terminal.result(
          TextTable.of(new Table(all.name(), all.columns(), all.rows().subList(0, rows)), shown)
              .toString());
      if (rows < all.rows().size()) {
        terminal.result("... and " + (all.rows().size() - rows) + " more in study_summary.csv");
      }
    }
    List<String> warnings =
        study.nights().stream()
            .flatMap(
                night -> night.warnings().stream().map(warning -> night.name() + ": " + warning))
            .toList();
    terminal.notes(commonestChoices(study), warnings.stream().limit(MOST_WARNINGS).toList());
    if (warnings.size() > MOST_WARNINGS) {
      terminal.note(
          "... and "
              + (warnings.size() - MOST_WARNINGS)
              + " more warnings, in each night's run.json.");
    }
    terminal.notes(List.of(), study.warnings());
    terminal.result("Results: " + out);
    if (hasReport) {
      terminal.result("Report: " + out.resolve("report.html"));
    }
    if (!study.failures().isEmpty()) {
      terminal.result("Failures: " + out.resolve("failures.csv"));
    }
  }

  /** What was chosen for the most nights; each night's run.json has all of its own. */
  private static List<String> commonestChoices(Study study) {
    List<Map.Entry<String, Integer>> counts = Reports.choices(study);
    int nights = study.nights().size();
    return counts.stream()
        .filter(choice -> choice.getValue() > 1 || counts.size() <= MOST_CHOICES)
        .limit(MOST_CHOICES)
        .map(choice -> "For " + choice.getValue() + " of " + nights + ": " + choice.getKey())
        .toList();
  }
}
