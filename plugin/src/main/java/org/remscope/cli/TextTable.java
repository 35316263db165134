package org.remscope.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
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
    for (int row = 0; row < table.rows().size(); row++) {
      text.rows.add(new ArrayList<>());
    }
    for (int shown = 0; shown < columns.size(); shown++) {
      int index = 0;
      while (!table.columns().get(index).name().equals(columns.get(shown))) {
        index++;
      }
      text.leftAligned.set(shown, table.columns().get(index).type() == Table.Type.TEXT);
      for (int row = 0; row < table.rows().size(); row++) {
        text.rows.get(row + 1).add(table.rows().get(row).get(index).text());
      }
    }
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
