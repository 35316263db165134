package org.remscope.internal.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.remscope.base.Table;
import org.remscope.recording.Span;

/** A row of a result table, read by its columns' names. A column that it lacks is empty. */
public record Row(Map<String, Integer> places, List<Table.Cell> cells) {
  public static List<Row> of(Table table) {
    Map<String, Integer> places = new HashMap<>();
    for (Table.Column column : table.columns()) {
      places.put(column.name(), places.size());
    }
    return table.rows().stream().map(cells -> new Row(places, cells)).toList();
  }

  public String text(String column) {
    return cell(column).text();
  }

  public OptionalDouble figure(String column) {
    return cell(column).number();
  }

  /** NaN for an empty cell. */
  public double number(String column) {
    return figure(column).orElse(Double.NaN);
  }

  /** 0 for an empty cell. */
  public int count(String column) {
    return (int) figure(column).orElse(0);
  }

  public Span span() {
    return new Span(number("start_s"), number("end_s"));
  }

  /** The span between samples of this rate, whose times were rounded for the file. */
  public Span span(double rateHz) {
    return new Span(
        Math.rint(number("start_s") * rateHz) / rateHz,
        Math.rint(number("end_s") * rateHz) / rateHz);
  }

  private Table.Cell cell(String column) {
    return places.containsKey(column) ? cells.get(places.get(column)) : Table.Cell.EMPTY;
  }
}
