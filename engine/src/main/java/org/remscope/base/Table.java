package org.remscope.base;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.base.internal.Internal;

/** A result table. The CSV files, the database, ImageJ's tables and the report all show these. */
public record Table(String name, List<Column> columns, List<List<Cell>> rows) {
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** What a column holds. */
  public enum Type {
    TEXT,
    INTEGER,
    DECIMAL
  }

  /** A column's name and type, which identify it, and its heading and unit for people. */
  public record Column(String name, Type type, String heading, Unit unit) {
    public Column(String name, Type type) {
      this(name, type, name, type == Type.DECIMAL ? Unit.RATIO : Unit.COUNT);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Column column && name.equals(column.name) && type == column.type;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** A value as it is written: a number is already rounded, and a missing value is empty. */
  public record Cell(String text) {
    public static final Cell EMPTY = new Cell("");

    public boolean isEmpty() {
      return text.isEmpty();
    }

    /** The value of a cell of a number column. */
    public OptionalDouble number() {
      return isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
    }
  }

  /** Starts a table with one row for each item. */
  public static <T> TableBuilder<T> of(String name, List<T> items) {
    return new TableBuilder<>(name, items);
  }

  /** The one of these tables that has this name. */
  @Internal
  public static Optional<Table> named(String name, List<Table> tables) {
    return tables.stream().filter(table -> table.name.equals(name)).findFirst();
  }

  /** The cells of the column with this name. */
  public List<Cell> column(String columnName) {
    int index = columns.stream().map(Column::name).toList().indexOf(columnName);
    if (index < 0) {
      throw new IllegalArgumentException("No column " + columnName + " in " + name);
    }
    return rows.stream().map(row -> row.get(index)).toList();
  }
}
