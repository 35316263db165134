package org.remscope.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.remscope.analysis.ResultTables;
import org.remscope.base.Table;
import org.remscope.internal.statistics.ComparisonTable;
import org.remscope.internal.statistics.Comparisons;

/** The nights' rows in joint tables, with recording and group first. */
public final class StudyTables {
  private static final List<Table.Column> FIRST =
      List.of(
          new Table.Column("recording", Table.Type.TEXT),
          new Table.Column("group", Table.Type.TEXT));

  private StudyTables() {}

  /** Every table of a study. A table's name is that of its CSV file. */
  public static List<Table> all(Study study) {
    return Stream.concat(
            ResultTables.headers().stream().map(header -> join(header, study)),
            Stream.of(
                failures(study),
                ComparisonTable.of(
                    Comparisons.of(study.nights().stream().map(StudyNight::values).toList()))))
        .toList();
  }

  public static Table summary(Study study) {
    return join(Table.named("summary", ResultTables.headers()).orElseThrow(), study);
  }

  public static Table failures(Study study) {
    return Table.of("failures", study.failures())
        .text("recording", Study.Failure::recording)
        .text("error", Study.Failure::error)
        .build();
  }

  /** Cells go by their column's name, as a night's own sub-stages add columns. */
  private static Table join(Table header, Study study) {
    Function<StudyNight, Optional<Table>> part =
        night -> Table.named(header.name(), night.joined());
    List<Table> tables =
        study.nights().stream()
            .flatMap(night -> part.apply(night).stream())
            .filter(table -> !table.columns().isEmpty())
            .toList();
    List<Table.Column> columns = new ArrayList<>(FIRST);
    Map<String, Integer> places = new HashMap<>(Map.of("recording", 0, "group", 1));
    // Where no night has the table, scripts still find the header that they expect.
    for (Table table : tables.isEmpty() ? List.of(header) : tables) {
      for (Table.Column column : table.columns()) {
        if (places.putIfAbsent(column.name(), columns.size()) == null) {
          columns.add(column);
        }
      }
    }
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (StudyNight night : study.nights()) {
      Optional<Table> table = part.apply(night);
      for (List<Table.Cell> own : table.map(Table::rows).orElse(List.of())) {
        List<Table.Cell> row =
            new ArrayList<>(Collections.nCopies(columns.size(), Table.Cell.EMPTY));
        for (int i = 0; i < own.size(); i++) {
          row.set(places.get(table.orElseThrow().columns().get(i).name()), own.get(i));
        }
        row.set(0, new Table.Cell(night.name()));
        row.set(1, new Table.Cell(night.group()));
        rows.add(List.copyOf(row));
      }
    }
    return new Table("study_" + header.name(), columns, rows);
  }
}
