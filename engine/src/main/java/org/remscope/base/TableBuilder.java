package org.remscope.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.remscope.base.Table.Cell;
import org.remscope.base.Table.Column;
import org.remscope.base.internal.Internal;

/** Builds a table column by column, so that a name and its values stand together. */
public final class TableBuilder<T> {
  private final String name;
  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();

  TableBuilder(String name, List<T> items) {
    this.name = name;
    this.items = items;
    for (int i = 0; i < items.size(); i++) {
      rows.add(new ArrayList<>());
    }
  }

  @Internal
  public TableBuilder<T> text(String column, String heading, Function<T, String> value) {
    return add(new Column(column, Table.Type.TEXT, heading, Unit.COUNT), value);
  }

  public TableBuilder<T> text(String column, Function<T, String> value) {
    return text(column, column, value);
  }

  /** NaN gives an empty cell. */
  @Internal
  public TableBuilder<T> number(
      String column, String heading, Unit unit, ToDoubleFunction<T> value) {
    return add(
        new Column(
            column, unit.decimals() == 0 ? Table.Type.INTEGER : Table.Type.DECIMAL, heading, unit),
        value,
        unit.decimals());
  }

  /** A figure that some rows lack. */
  @Internal
  public TableBuilder<T> figure(
      String column, String heading, Unit unit, Function<T, OptionalDouble> value) {
    return number(column, heading, unit, item -> value.apply(item).orElse(Double.NaN));
  }

  /** A figure of a part that some rows lack. */
  @Internal
  public <P> TableBuilder<T> number(
      String column,
      String heading,
      Unit unit,
      Function<T, Optional<P>> part,
      ToDoubleFunction<P> value) {
    return number(
        column,
        heading,
        unit,
        item -> part.apply(item).map(value::applyAsDouble).orElse(Double.NaN));
  }

  public TableBuilder<T> integer(String column, ToIntFunction<T> value) {
    return number(column, column, Unit.COUNT, value::applyAsInt);
  }

  public TableBuilder<T> optionalInteger(String column, Function<T, OptionalInt> value) {
    return number(
        column,
        column,
        Unit.COUNT,
        item -> value.apply(item).stream().average().orElse(Double.NaN));
  }

  public TableBuilder<T> seconds(String column, ToDoubleFunction<T> value) {
    return number(column, column, Unit.SECONDS, value);
  }

  public TableBuilder<T> decimal(String column, int decimals, ToDoubleFunction<T> value) {
    return add(new Column(column, Table.Type.DECIMAL), value, decimals);
  }

  public TableBuilder<T> optionalDecimal(
      String column, int decimals, Function<T, OptionalDouble> value) {
    return decimal(column, decimals, item -> value.apply(item).orElse(Double.NaN));
  }

  public Table build() {
    return new Table(name, columns, rows.stream().map(List::copyOf).toList());
  }

  private TableBuilder<T> add(Column column, ToDoubleFunction<T> value, int decimals) {
    return add(
        column,
        item -> {
          double number = value.applyAsDouble(item);
          return Double.isNaN(number) ? "" : Numbers.fixed(number, decimals);
        });
  }

  private TableBuilder<T> add(Column column, Function<T, String> text) {
    columns.add(column);
    for (int i = 0; i < items.size(); i++) {
      rows.get(i).add(new Cell(text.apply(items.get(i))));
    }
    return this;
  }
}
