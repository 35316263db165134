package org.remscope.scoring.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.remscope.internal.text.Decimals;
import org.remscope.recording.Annotation;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.Epochs;

/** Finds the events that do not stand in the column of the stages. */
public final class EventRows {
  private static final double SLACK_SECONDS = 3600;

  private EventRows() {}

  /** What the other columns of events say in each row, at that row's time. */
  static List<Annotation> beside(
      DataRows table, int stageColumn, IntToDoubleFunction onset, IntToDoubleFunction duration) {
    List<Annotation> events = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      if (column == stageColumn || table.heading(column).role() != Heading.Role.EVENT) {
        continue;
      }
      for (int row = 0; row < table.size(); row++) {
        Label label = Vocabulary.label(table.cell(row, column));
        if (label.isEvent() && !label.isNumber() && !Double.isNaN(onset.applyAsDouble(row))) {
          double seconds = duration.applyAsDouble(row);
          events.add(
              new Annotation(onset.applyAsDouble(row), seconds > 0 ? seconds : 0, label.text()));
        }
      }
    }
    return events;
  }

  /** A list of its own with onsets in seconds, under a header; nothing for any other table. */
  public static List<Annotation> ofList(Grid grid, Epochs epochs) {
    if (grid.size() < 2 || epochs.axis().isClock()) {
      return List.of();
    }
    DataRows table =
        new DataRows(
            grid,
            IntStream.range(1, grid.size()).toArray(),
            grid.cells(0).stream().map(Heading::of).toList(),
            new Preamble(List.of()));
    IntToDoubleFunction onset = seconds(table, Heading.Role.ONSET);
    IntToDoubleFunction end = seconds(table, Heading.Role.END);
    List<Annotation> events =
        beside(
            table,
            TimeColumns.NONE,
            onset,
            table.has(Heading.Role.DURATION)
                ? seconds(table, Heading.Role.DURATION)
                : row -> end.applyAsDouble(row) - onset.applyAsDouble(row));
    // Onsets far beyond the night are samples or milliseconds, and would land in wrong places.
    double last = epochs.firstSeconds() + epochs.seconds() + SLACK_SECONDS;
    return events.stream().allMatch(event -> event.onsetSeconds() < last) ? events : List.of();
  }

  private static IntToDoubleFunction seconds(DataRows table, Heading.Role role) {
    for (int column = 0; column < table.width(); column++) {
      if (table.heading(column).role() == role) {
        int found = column;
        return row -> Decimals.ofCell(table.cell(row, found)) * table.heading(found).unitSeconds();
      }
    }
    return row -> Double.NaN;
  }
}
