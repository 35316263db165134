package org.remscope.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.remscope.analysis.ResultTables;
import org.remscope.base.FileNames;
import org.remscope.base.Table;
import org.remscope.export.RunRecord;
import org.remscope.export.internal.TableChecks;
import org.remscope.internal.measures.EegStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.statistics.Subject;
import org.remscope.internal.step.Row;
import org.remscope.internal.store.StoredNight;

/** Makes a study's nights from their result folders. */
final class StudyNights {
  private static final List<Table> POWER =
      Table.named(EegStep.POWER.name(), Steps.headers(false)).stream().toList();

  private StudyNights() {}

  /** A blank name stands for the one in its summary. */
  static StudyNight read(StoredNight stored, String name, String group, String subject) {
    List<Table> tables = stored.tables(ResultTables.headers());
    Table summary =
        Table.named("summary", tables)
            .orElseThrow(() -> TableChecks.damaged(stored.folder().resolve("summary.csv")));
    // The command cycles writes no bouts, and a night without scoring no cycles.
    Table bouts = Table.named("bouts", tables).orElse(new Table("bouts", List.of(), List.of()));
    Row night = Row.of(summary).get(0);
    RunRecord run = stored.run();
    String folder = FileNames.name(stored.folder());
    NavigableMap<Integer, Percentages> byCycle = byCycle(bouts);
    // EEG power is only pooled, as a large study has no room for its rows.
    List<Table> withPower = new ArrayList<>(tables);
    withPower.addAll(stored.tables(POWER));
    return new StudyNight(
        name.isEmpty() ? night.text("recording") : name,
        folder,
        group,
        summary,
        bouts,
        Table.named("cycles", tables),
        shares(night),
        byCycle,
        run.settings(),
        run.choices(),
        run.warnings(),
        run.files().contains("report.html"),
        tables,
        ValueReader.read(
            new Subject(subject.isEmpty() ? folder : subject, !subject.isEmpty()),
            group,
            shares(night),
            byCycle,
            withPower));
  }

  private static Optional<Percentages> shares(Row row) {
    return Optional.of(
            new Percentages(
                row.number("pct_1"), row.number("pct_2"), row.number("pct_3"), row.number("pct_4")))
        .filter(shares -> !Double.isNaN(shares.none() + shares.sem() + shares.phasicPercent()));
  }

  private static NavigableMap<Integer, Percentages> byCycle(Table bouts) {
    NavigableMap<Integer, Percentages> means = new TreeMap<>();
    Map<Integer, Double> secondsSoFar = new HashMap<>();
    for (Row bout : Row.of(bouts)) {
      double seconds = bout.number("duration_s") - bout.figure("excluded_s").orElse(0);
      if (shares(bout).isPresent() && !bout.text("cycle").isEmpty() && seconds > 0) {
        double weight = seconds / secondsSoFar.merge(bout.count("cycle"), seconds, Double::sum);
        means.merge(
            bout.count("cycle"), shares(bout).get(), (mean, next) -> mean.towards(next, weight));
      }
    }
    return means;
  }
}
