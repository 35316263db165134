package org.remscope.imagej;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.base.Table;
import org.remscope.recording.Span;
import org.remscope.viewer.ViewerModel;

/**
 * Result tables as ImageJ's own. The plain title goes to the recording that was analyzed last;
 * another open recording's table gets its name added. Call on the event thread.
 */
final class Tables {
  static final String BOUTS = "REM bouts";
  static final String CYCLES = "Sleep cycles";
  static final String EEG_POWER = "EEG power by sub-stage";

  private static final List<Shown> SHOWN = new ArrayList<>();

  private record Shown(Session session, String title, Table table, TextWindow window) {}

  private Tables() {}

  static void show(Session session, String title, Table table) {
    Optional<java.awt.Rectangle> place = Optional.empty();
    for (Shown old : shown()) {
      if (old.title().equals(title) && old.session() == session) {
        place = Optional.of(old.window().getBounds());
        close(old);
      } else if (old.window().getTitle().equals(title)) {
        close(old);
        open(old.session(), title, title + " of " + old.session().window().getTitle(), old.table())
            .setBounds(old.window().getBounds());
      }
    }
    if (WindowManager.getWindow(title) instanceof TextWindow leftOver) {
      leftOver.close(false);
    }
    TextWindow window = open(session, title, title, table);
    window.setBounds(
        place.orElseGet(() -> Placement.forTable(window, table.rows().size(), SHOWN.size() - 1)));
  }

  static boolean isShown(Session session, String title) {
    return shown().stream().anyMatch(old -> old.session() == session && old.title().equals(title));
  }

  static void close(Session session, String title) {
    shown().stream()
        .filter(old -> old.session() == session && old.title().equals(title))
        .forEach(Tables::close);
  }

  static void closeAll(Session session) {
    shown().stream().filter(old -> old.session() == session).forEach(Tables::close);
  }

  /** The tables of a closed recording stay, as ImageJ's do, until others take their titles. */
  static void letGo(Session session) {
    SHOWN.removeIf(old -> old.session() == session);
  }

  /** With the decimals of the CSV file; ImageJ would show and save three. */
  static ResultsTable convert(Table table) {
    ResultsTable results = new ResultsTable(table.rows().size());
    for (Table.Column column : table.columns()) {
      int index = results.getFreeColumn(column.name());
      List<Table.Cell> cells = table.column(column.name());
      for (int row = 0; row < cells.size(); row++) {
        Table.Cell cell = cells.get(row);
        if (column.type() == Table.Type.TEXT || cell.isEmpty()) {
          results.setValue(index, row, cell.text());
        } else {
          results.setValue(index, row, cell.number().orElseThrow());
          results.setDecimalPlaces(index, new BigDecimal(cell.text()).scale());
        }
      }
    }
    return results;
  }

  private static TextWindow open(Session session, String title, String windowTitle, Table table) {
    convert(table).show(windowTitle);
    TextWindow window = (TextWindow) WindowManager.getWindow(windowTitle);
    SHOWN.add(new Shown(session, title, table, window));
    window.getTextPanel().addMouseListener(new RowFollower(window));
    return window;
  }

  private static List<Shown> shown() {
    SHOWN.removeIf(old -> !old.window().isDisplayable());
    return List.copyOf(SHOWN);
  }

  private static void close(Shown old) {
    SHOWN.remove(old);
    old.window().close(false);
  }

  /** Takes the viewer to the selected row. It reads the row, as the table may have been sorted. */
  private static final class RowFollower extends MouseAdapter {
    private final TextWindow window;

    RowFollower(TextWindow window) {
      this.window = window;
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      shown().stream()
          .filter(each -> each.window() == window)
          .forEach(each -> follow(each.session().model()));
    }

    private void follow(ViewerModel model) {
      TextPanel panel = window.getTextPanel();
      ResultsTable table = panel.getResultsTable();
      int row = panel.getSelectionStart();
      if (table == null || row < 0 || row >= table.size()) {
        return;
      }
      if (table.columnExists("start_s") && table.columnExists("end_s")) {
        model.goTo(new Span(table.getValue("start_s", row), table.getValue("end_s", row)));
      } else if (table.columnExists("bout")) {
        model.result().stream()
            .flatMap(result -> result.bouts().stream())
            .filter(bout -> bout.number() == table.getValue("bout", row))
            .forEach(bout -> model.goTo(bout.span()));
      }
    }
  }
}
