package org.remscope.base;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.remscope.base.Table.Cell;
import org.remscope.base.Table.Column;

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

  public TableBuilder<T> text(String column, Function<T, String> value) {
    return add(column, Table.Type.TEXT, value);
  }

  public TableBuilder<T> integer(String column, java.util.function.ToIntFunction<T> value) {
    return add(column, Table.Type.INTEGER, item -> Integer.toString(value.applyAsInt(item)));
  }

  public TableBuilder<T> optionalInteger(String column, Function<T, OptionalInt> value) {
    return add(
        column,
        Table.Type.INTEGER,
        item -> {
          OptionalInt number = value.apply(item);
          return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
        });
  }

  public TableBuilder<T> seconds(String column, ToDoubleFunction<T> value) {
    return decimal(column, 6, value);
  }

  public TableBuilder<T> decimal(String column, int decimals, ToDoubleFunction<T> value) {
    return add(
        column, Table.Type.DECIMAL, item -> Numbers.fixed(value.applyAsDouble(item), decimals));
  }

  public TableBuilder<T> optionalDecimal(
      String column, int decimals, Function<T, OptionalDouble> value) {
    return add(
        column,
        Table.Type.DECIMAL,
        item -> {
          OptionalDouble number = value.apply(item);
          return number.isPresent() ? Numbers.fixed(number.getAsDouble(), decimals) : "";
        });
  }

  public Table build() {
    return new Table(name, columns, rows.stream().map(List::copyOf).toList());
  }

  private TableBuilder<T> add(String column, Table.Type type, Function<T, String> text) {
    columns.add(new Column(column, type));
    for (int i = 0; i < items.size(); i++) {
      rows.get(i).add(new Cell(text.apply(items.get(i))));
    }
    return this;
  }
}
