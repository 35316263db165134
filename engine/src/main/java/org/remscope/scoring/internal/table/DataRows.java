package org.remscope.scoring.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.remscope.base.Phrases;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;

/** The data rows of a table, counted from 0, with the names of its columns and the text above. */
final class DataRows {
  private final Grid grid;
  private final int[] rows;
  private final List<Heading> headings;
  private final Preamble preamble;

  DataRows(Grid grid, int[] rows, List<Heading> headings, Preamble preamble) {
    this.grid = grid;
    this.rows = rows;
    this.headings = headings;
    this.preamble = preamble;
  }

  int size() {
    return rows.length;
  }

  int width() {
    return headings.size();
  }

  Heading heading(int column) {
    return headings.get(column);
  }

  Preamble preamble() {
    return preamble;
  }

  String cell(int row, int column) {
    return grid.cell(rows[row], column);
  }

  List<Label> labels(int column, Codes codes) {
    List<Label> labels = new ArrayList<>(size());
    for (int row : rows) {
      labels.add(codes.label(grid.cell(row, column)));
    }
    return labels;
  }

  boolean has(Heading.Role role) {
    return headings.stream().anyMatch(heading -> heading.role() == role);
  }

  List<String> names() {
    return headings.stream().map(Heading::name).toList();
  }

  int line(int row) {
    return grid.line(rows[row]);
  }

  /** How many rows that are not blank stand above the data. */
  int rowsAbove() {
    return rows.length == 0 ? grid.size() : rows[0];
  }

  /** In how many places blank rows stand between the data. */
  int blankPlaces() {
    int places = 0;
    for (int i = 1; i < rows.length; i++) {
      places += grid.followsBlank(rows[i]) ? 1 : 0;
    }
    return places;
  }

  /** The first column with this name, or -1. */
  int columnNamed(String key) {
    for (int column = 0; column < width(); column++) {
      if (heading(column).key().equals(key)) {
        return column;
      }
    }
    return -1;
  }

  /** As in messages: its number from 1, and its name. */
  String describe(int column) {
    String name = heading(column).name();
    return "column "
        + (column + 1)
        + (name.isEmpty() || width() == 1 ? "" : " (" + Phrases.quoted(name) + ")");
  }
}
