package org.remscope.imagej.session;

import ij.IJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.remscope.base.Table;
import org.remscope.imagej.dialog.Placement;
import org.remscope.imagej.dialog.TableWindow;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.step.StateRow;
import org.remscope.recording.Span;
import org.remscope.viewer.model.ViewerModel;

/**
 * Result tables as ImageJ's own. The plain title goes to the recording that was analyzed last;
 * another open recording's table gets its name added. They come up for a macro; for a person they
 * stay hidden until asked for, as they would cover the viewer. Call on the event thread.
 */
public final class ResultWindows {
  public static final String CYCLES = "cycles";
  private static final String BOUTS = "bouts";
  private static final String EEG_POWER = "eeg_power";

  /** The titles that macros know. */
  private static final Map<String, String> TITLES =
      Map.of(BOUTS, "REM bouts", CYCLES, "Sleep cycles", EEG_POWER, "EEG power by sub-stage");

  private static final List<Shown> SHOWN = new ArrayList<>();

  private record Shown(Session session, String title, Table table, TextWindow window) {}

  private ResultWindows() {}

  /** A bare name could be one of ImageJ's own titles, as Summary is. */
  static String title(Table table) {
    return TITLES.getOrDefault(table.name(), "REMscope " + table.name());
  }

  /** Opens an analysis's main tables, and leaves none of an older result standing for it. */
  public static void showAnalysis(Session session, List<Table> all) {
    List<Table> tables =
        all.stream()
            .filter(table -> !table.name().equals(EEG_POWER) || !table.rows().isEmpty())
            .toList();
    Steps.headers(false).stream()
        .filter(declared -> Table.named(declared.name(), tables).isEmpty())
        .forEach(lacking -> withdraw(session, title(lacking)));
    boolean hasHeart = Table.named(HeartStep.BEATS.name(), tables).isPresent();
    refresh(
        session,
        tables,
        hasHeart ? Set.of(BOUTS, EEG_POWER, StateRow.TABLE.name()) : Set.of(BOUTS, EEG_POWER));
  }

  /** Shows the tables with these names, and those that are open. The bouts end up in front. */
  public static void refresh(Session session, List<Table> tables, Set<String> names) {
    tables.stream()
        .filter(
            table -> names.contains(table.name()) || WindowManager.getWindow(title(table)) != null)
        .sorted(Comparator.comparing(table -> table.name().equals(BOUTS)))
        .forEach(
            table -> {
              TextWindow window = show(session, table);
              if (session.isScripted()) {
                window.toFront();
              }
            });
  }

  public static TextWindow show(Session session, Table table) {
    String title = title(table);
    for (Shown old : shown()) {
      if (old.session() == session
          && old.title().equals(title)
          && !old.window().getTitle().equals(title)) {
        close(old);
      }
    }
    SHOWN.removeIf(old -> old.session() == session && old.title().equals(title));
    setAside(title);
    TextWindow window = fill(title, table);
    SHOWN.add(new Shown(session, title, table, window));
    return window;
  }

  /** Renews a session's tables where they are, under the titles that they have. */
  static void follow(Session session, List<Table> tables) {
    Window active = WindowManager.getActiveWindow();
    for (Shown old : shown()) {
      if (old.session() == session) {
        Table table =
            Table.named(old.table().name(), tables)
                .orElse(new Table(old.table().name(), old.table().columns(), List.of()));
        SHOWN.set(
            SHOWN.indexOf(old),
            new Shown(session, old.title(), table, fill(old.window().getTitle(), table)));
      }
    }
    if (active != null) {
      WindowManager.setWindow(active);
    }
  }

  /** Shows a table that belongs to no open recording. */
  public static void showAlone(Table table) {
    setAside(title(table));
    fill(title(table), table).toFront();
  }

  /** Copies the open recording's table that has this title into a window of its own. */
  private static void setAside(String title) {
    for (Shown old : shown()) {
      if (old.window().getTitle().equals(title)) {
        SHOWN.remove(old);
        TextWindow aside = fill(title + " of " + old.session().window().getTitle(), old.table());
        SHOWN.add(new Shown(old.session(), old.title(), old.table(), aside));
        if (old.window().isVisible()) {
          aside.toFront();
        }
      }
    }
  }

  /** For a result without such a table: an older one must not pass for it. */
  private static void withdraw(Session session, String title) {
    shown().stream()
        .filter(old -> old.session() == session && old.title().equals(title))
        .forEach(ResultWindows::close);
    setAside(title);
    if (WindowManager.getWindow(title) instanceof TextWindow older) {
      older.close(false);
    }
  }

  public static void closeAll(Session session) {
    shown().stream().filter(old -> old.session() == session).forEach(ResultWindows::close);
  }

  /** The tables of a closed recording stay, as ImageJ's do, until others take their titles. */
  static void letGo(Session session) {
    SHOWN.removeIf(old -> old.session() == session);
  }

  /** With the decimals of the CSV file; ImageJ would show and save three. */
  private static ResultsTable convert(Table table) {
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

  /** Fills the window with this title, which keeps its place if it is open already. */
  private static TextWindow fill(String title, Table table) {
    boolean isNew = !(WindowManager.getWindow(title) instanceof TextWindow);
    // ImageJ's own kind of window comes to the front, and takes the keys, each time it is filled.
    Window open =
        isNew && IJ.getInstance() != null ? new TableWindow(title) : WindowManager.getWindow(title);
    if (open instanceof TableWindow own) {
      own.fill(convert(table));
    } else {
      convert(table).show(title);
    }
    TextWindow window = (TextWindow) WindowManager.getWindow(title);
    if (isNew) {
      window.getTextPanel().addMouseListener(new RowFollower(window));
      Placement.place(window, table.rows().size(), SHOWN.size());
    } else {
      Placement.grow(window, table.rows().size());
    }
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
