package org.remscope.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.remscope.base.Table;

/** Rows of text in columns, for the screen. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet leftAligned = new BitSet();

  TextTable(List<String> header) {
    rows.add(header);
  }

  /** These columns of a result table. */
  static TextTable of(Table table, List<String> columns) {
    TextTable text = new TextTable(columns);
    for (Table.Column column : table.columns()) {
      if (column.type() == Table.Type.TEXT && columns.contains(column.name())) {
        text.left(columns.indexOf(column.name()));
      }
    }
    List<List<Table.Cell>> cells = columns.stream().map(table::column).toList();
    IntStream.range(0, table.rows().size())
        .forEach(row -> text.add(cells.stream().map(column -> column.get(row).text()).toList()));
    return text;
  }

  TextTable left(int... columns) {
    for (int column : columns) {
      leftAligned.set(column);
    }
    return this;
  }

  void add(List<String> row) {
    rows.add(row);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.add(leftAligned.get(i) ? row.get(i) + padding : padding + row.get(i));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }
}
