package org.remscope.internal.step;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.base.Unit;
import org.remscope.recording.Span;

/** The tables of one night, as its steps add columns to them. */
public final class Tables {
  private final Night night;
  private final boolean withRows;
  private final Map<String, Started<?>> started = new LinkedHashMap<>();

  private record Started<T>(TableKind<T> kind, boolean exists, TableBuilder<T> builder) {}

  /** Without rows, the steps only declare their columns. */
  public Tables(Night night, List<Step> steps, boolean withRows) {
    this.night = night;
    this.withRows = withRows;
    List.of(TableKind.SUMMARY, TableKind.BOUTS, TableKind.RUNS, TableKind.EVENTS).forEach(this::of);
    for (Step step : steps) {
      step.tabulate(night, this);
    }
  }

  /** Where a table's next columns go. */
  @SuppressWarnings("unchecked") // A name belongs to one kind.
  public <T> TableBuilder<T> of(TableKind<T> kind) {
    if (!started.containsKey(kind.name())) {
      Optional<List<T>> rows = withRows ? kind.rows().apply(night) : Optional.empty();
      started.put(
          kind.name(),
          new Started<>(kind, rows.isPresent(), Table.of(kind.name(), rows.orElse(List.of()))));
    }
    return (TableBuilder<T>) started.get(kind.name()).builder();
  }

  /** Adds start_s and end_s. */
  public static <T> TableBuilder<T> span(TableBuilder<T> table, Function<T, Span> span) {
    return table
        .number("start_s", "Start", Unit.SECONDS, row -> span.apply(row).startSeconds())
        .number("end_s", "End", Unit.SECONDS, row -> span.apply(row).endSeconds());
  }

  /** Those that the night has. */
  public List<Table> existing() {
    return started.values().stream()
        .filter(Started::exists)
        .map(table -> table.builder().build())
        .toList();
  }

  /** The columns of each table that a night can have, or of those that a study joins. */
  public List<Table> headers(boolean onlyOfStudy) {
    return started.values().stream()
        .filter(table -> table.kind().isInStudy() || !onlyOfStudy)
        .map(table -> table.builder().build())
        .toList();
  }
}
