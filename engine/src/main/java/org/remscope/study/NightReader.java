package org.remscope.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.Csv;
import org.remscope.export.RunRecord;

/** Reads a night's result folder back. */
final class NightReader {
  /** A file name or a label may look like a number, and is still text. */
  private static final Set<String> TEXT_COLUMNS =
      Set.of("recording", "eog", "note", "part", "split_suggestions");

  private static final List<String> SHARES = List.of("pct_1", "pct_2", "pct_3", "pct_4");

  private NightReader() {}

  /** A blank name stands for the one in its summary. */
  static StudyNight read(Path folder, RunRecord run, String name, String group) {
    Table summary = table(folder, "summary", "recording", "eog", "analyzed_s");
    if (summary.rows().size() != 1) {
      throw changed(folder, "summary");
    }
    // The command cycles writes no bouts, and a night without scoring no cycles.
    Table bouts =
        run.files().contains("bouts.csv")
            ? table(folder, "bouts", "cycle", "duration_s")
            : new Table("bouts", List.of(), List.of());
    Optional<Table> cycles =
        run.files().contains("cycles.csv")
            ? Optional.of(table(folder, "cycles", "cycle"))
            : Optional.empty();
    return new StudyNight(
        name.isEmpty() ? summary.column("recording").get(0).text() : name,
        FileNames.name(folder),
        group,
        summary,
        bouts,
        cycles,
        shares(folder, summary).get(0),
        bouts.rows().isEmpty() ? new TreeMap<>() : byCycle(bouts, shares(folder, bouts)),
        run.settings(),
        run.choices(),
        run.warnings(),
        run.files().contains("report.html"));
  }

  private static Table table(Path folder, String name, String... needed) {
    Table table = Csv.read(folder.resolve(name + ".csv"));
    List<Table.Column> columns = new ArrayList<>();
    for (Table.Column column : table.columns()) {
      if (TEXT_COLUMNS.contains(column.name())) {
        columns.add(new Table.Column(column.name(), Table.Type.TEXT));
      } else if (column.type() != Table.Type.TEXT) {
        columns.add(column);
      } else {
        throw changed(folder, name);
      }
    }
    require(folder, table, List.of(needed));
    return new Table(name, columns, table.rows());
  }

  private static void require(Path folder, Table table, List<String> columns) {
    if (!table.columns().stream().map(Table.Column::name).toList().containsAll(columns)) {
      throw changed(folder, table.name());
    }
  }

  private static List<Optional<Percentages>> shares(Path folder, Table table) {
    require(folder, table, SHARES);
    List<List<Table.Cell>> columns = SHARES.stream().map(table::column).toList();
    List<Optional<Percentages>> shares = new ArrayList<>();
    for (int row = 0; row < table.rows().size(); row++) {
      int index = row;
      double[] values =
          columns.stream().flatMapToDouble(cells -> cells.get(index).number().stream()).toArray();
      shares.add(
          values.length == SHARES.size()
              ? Optional.of(new Percentages(values[0], values[1], values[2], values[3]))
              : Optional.empty());
    }
    return shares;
  }

  private static NavigableMap<Integer, Percentages> byCycle(
      Table bouts, List<Optional<Percentages>> shares) {
    List<Table.Cell> cycles = bouts.column("cycle");
    List<Table.Cell> durations = bouts.column("duration_s");
    NavigableMap<Integer, Percentages> means = new TreeMap<>();
    Map<Integer, Double> secondsSoFar = new HashMap<>();
    for (int row = 0; row < shares.size(); row++) {
      double seconds = durations.get(row).number().orElse(0);
      if (shares.get(row).isPresent() && !cycles.get(row).isEmpty() && seconds > 0) {
        int cycle = (int) cycles.get(row).number().orElseThrow();
        double weight = seconds / secondsSoFar.merge(cycle, seconds, Double::sum);
        means.merge(cycle, shares.get(row).get(), (mean, bout) -> mean.towards(bout, weight));
      }
    }
    return means;
  }

  private static InputException changed(Path folder, String table) {
    return InputException.in(
        folder.resolve(table + ".csv"),
        "this table is not as REMscope wrote it. Analyze that night again.");
  }
}
