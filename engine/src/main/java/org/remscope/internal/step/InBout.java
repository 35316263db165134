package org.remscope.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.remscope.base.TableBuilder;
import org.remscope.base.Unit;
import org.remscope.microstructure.Bout;

/** The row of a table that lists things by bout. */
public record InBout<T>(int bout, T item) {
  public static <T> List<InBout<T>> all(Night night, Function<Bout, List<T>> items) {
    List<InBout<T>> rows = new ArrayList<>();
    for (Bout bout : night.bouts()) {
      for (T item : items.apply(bout)) {
        rows.add(new InBout<>(bout.number(), item));
      }
    }
    return rows;
  }

  /** Adds the column bout. */
  public static <T> TableBuilder<InBout<T>> numbered(TableBuilder<InBout<T>> table) {
    return table.number("bout", "Bout", Unit.COUNT, InBout::bout);
  }

  /** What stored rows hold, by the number of their bout. */
  public static <T> Map<Integer, List<T>> read(List<Row> rows, Function<Row, T> item) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.count("bout"), Collectors.mapping(item, Collectors.toList())));
  }
}
