package org.remscope.viewer.table;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.datatransfer.StringSelection;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import org.remscope.base.Phrases;
import org.remscope.base.Table;
import org.remscope.microstructure.Bout;
import org.remscope.recording.Span;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Theme;

/** One result table under the page. It follows each new result, and leaves the keys to the page. */
@SuppressWarnings("serial")
public final class TablePane extends JPanel {
  private static final int MOST_ROWS = 5;
  private static final int MEASURED_ROWS = 200;
  private static final int PADDING = 8;
  private static final int WIDEST_COLUMN = 420;

  private final ViewerModel model;
  private final Runnable resized;
  private final JTable cells = new JTable();
  private final JLabel title = Dialogs.label("");
  private Optional<Table> shown = Optional.empty();

  /** {@code toImageJ} opens a table with its files' columns; {@code say} makes a remark. */
  public TablePane(
      ViewerModel model, Consumer<Table> toImageJ, Consumer<String> say, Runnable resized) {
    super(new BorderLayout());
    this.model = model;
    this.resized = resized;
    cells.setName("table");
    cells.setFocusable(false);
    cells.setDropTarget(null);
    cells.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    cells.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            span(cells.rowAtPoint(event.getPoint())).ifPresent(model::goTo);
          }
        });
    title.setFont(Theme.BOLD);
    FlatButton[] buttons = {
      new FlatButton("Copy", () -> copy(say)),
      new FlatButton("Open as ImageJ table", () -> shown.ifPresent(toImageJ)),
      new FlatButton("Close table", () -> show(Optional.empty()))
    };
    Stream.of(buttons).forEach(button -> button.setFocusable(false));
    JPanel head = Dialogs.apart(title, Dialogs.row(buttons));
    head.setBorder(BorderFactory.createEmptyBorder(2, PADDING, 2, 4));
    setBackground(Theme.CHROME);
    setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.RULE));
    add(head, BorderLayout.NORTH);
    JScrollPane scrolled = Dialogs.scrolled(cells);
    scrolled.getViewport().setBackground(Theme.PAPER);
    add(scrolled);
    model.listen(
        change -> {
          if (change == ViewerModel.Change.CONTENT && shown.isPresent()) {
            show(Table.named(shown.get().name(), model.tables()));
          } else if (!span(cells.getSelectedRow()).equals(model.target())) {
            cells.clearSelection();
          }
        });
  }

  public boolean shows(Table table) {
    return shown.filter(open -> open.name().equals(table.name())).isPresent();
  }

  /** Shows this table, or closes it if it is shown. */
  public void toggle(Table table) {
    show(shows(table) ? Optional.empty() : Optional.of(table));
    cells.scrollRectToVisible(new Rectangle());
  }

  private void show(Optional<Table> table) {
    shown = table;
    table.ifPresent(this::fill);
    setVisible(table.isPresent());
    resized.run();
  }

  private void fill(Table table) {
    ReadableTable rows = new ReadableTable(table);
    title.setText(ReadableTable.title(table) + ", " + Phrases.counted(rows.getRowCount(), "row"));
    cells.setModel(rows);
    FontMetrics metrics = getFontMetrics(Theme.FONT);
    for (int column = 0; column < rows.getColumnCount(); column++) {
      int width = metrics.stringWidth(rows.getColumnName(column));
      // The last rows, as times grow longer.
      for (int row = Math.max(0, rows.getRowCount() - MEASURED_ROWS);
          row < rows.getRowCount();
          row++) {
        width = Math.max(width, metrics.stringWidth(rows.getValueAt(row, column)));
      }
      TableColumn view = cells.getColumnModel().getColumn(column);
      view.setPreferredWidth(Math.min(WIDEST_COLUMN, width) + 2 * PADDING);
      view.setCellRenderer(renderer(rows.isNumber(column), Theme.PAPER));
      view.setHeaderRenderer(renderer(rows.isNumber(column), Theme.CHROME));
    }
    // One row more leaves room for a scroll bar.
    int height = (Math.min(MOST_ROWS, rows.getRowCount()) + 1) * cells.getRowHeight();
    cells.setPreferredScrollableViewportSize(new Dimension(0, height));
  }

  private static TableCellRenderer renderer(boolean isNumber, Color background) {
    DefaultTableCellRenderer renderer =
        new DefaultTableCellRenderer() {
          @Override
          public Insets getInsets(Insets ignored) {
            return new Insets(2, PADDING - 1, 2, PADDING - 1);
          }
        };
    renderer.putClientProperty("html.disable", true);
    renderer.setBackground(background);
    renderer.setHorizontalAlignment(isNumber ? SwingConstants.RIGHT : SwingConstants.LEFT);
    return renderer;
  }

  private void copy(Consumer<String> say) {
    getToolkit()
        .getSystemClipboard()
        .setContents(new StringSelection(((ReadableTable) cells.getModel()).copied()), null);
    say.accept("The table is copied, to paste into a spreadsheet or a text.");
  }

  /** The row's own time, else that of its bout. */
  private Optional<Span> span(int row) {
    if (row < 0) {
      return Optional.empty();
    }
    ReadableTable rows = (ReadableTable) cells.getModel();
    OptionalDouble start = rows.number(row, "start_s");
    if (start.isPresent()) {
      double from = start.getAsDouble();
      return Optional.of(
          new Span(from, rows.number(row, "end_s").orElse(from + model.epochSeconds())));
    }
    if (rows.number(row, "rr_ms").isPresent()) {
      double beat = rows.number(row, "time_s").orElseThrow();
      return Optional.of(new Span(beat - rows.number(row, "rr_ms").orElseThrow() / 1000, beat));
    }
    double number = rows.number(row, "bout").orElse(0);
    return model.bouts().stream()
        .filter(bout -> bout.number() == number)
        .map(Bout::span)
        .findFirst();
  }
}
