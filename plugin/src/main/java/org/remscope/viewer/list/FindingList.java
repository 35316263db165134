package org.remscope.viewer.list;

import java.awt.BorderLayout;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.internal.artefacts.Artefact;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.Edit;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** Annotations, artefacts and edits in order of time, under a search field. A click goes there. */
@SuppressWarnings("serial")
final class FindingList extends JPanel {
  private static final List<String> HEADINGS = List.of(" Start", "Kind", "Text");

  final SearchField search;

  private final ViewerModel model;
  private final DisplayChoices display;
  private final Rows rows = new Rows();
  private final JTable table;
  private final JLabel count = Dialogs.label("");
  private Optional<List<Finding>> ofRecording = Optional.empty();
  private List<Finding> all = List.of();
  private List<Finding> shown = List.of();
  private boolean isMovingPage;

  FindingList(ViewerModel model, DisplayChoices display, JComponent page) {
    super(new BorderLayout());
    this.model = model;
    this.display = display;
    search = new SearchField(page);
    table =
        new JTable(rows) {
          @Override
          public String getToolTipText(MouseEvent event) {
            int row = rowAtPoint(event.getPoint());
            return row < 0
                ? null
                : Texts.html(
                    List.of(
                        shown.get(row).text(),
                        Phrases.duration(shown.get(row).span().durationSeconds())));
          }
        };
    table.setName("findings");
    add(search, BorderLayout.NORTH);
    add(
        SideLists.clickable(
            table,
            row -> {
              search.leave();
              goTo(row);
            }));
    Dialogs.setWidths(table, 66, 76, 178);
    count.setForeground(Theme.FAINT_INK);
    count.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    setBackground(Theme.CHROME);
    add(count, BorderLayout.SOUTH);
    search.getDocument().addUndoableEditListener(event -> SwingUtilities.invokeLater(this::filter));
    search.on("DOWN", () -> goTo(table.getSelectedRow() + 1));
    search.on("UP", () -> goTo(table.getSelectedRow() - 1));
    search.on(
        "ENTER",
        () -> {
          goTo(Math.max(0, table.getSelectedRow()));
          search.leave();
        });
    model.listen(this::changed);
    display.listen(table::repaint);
    gather();
    Thread reader = new Thread(this::readAnnotations, "REMscope list");
    reader.setDaemon(true);
    reader.start();
  }

  private void readAnnotations() {
    List<Finding> found = new ArrayList<>();
    try {
      model.recording().annotations().forEach(annotation -> found.add(Finding.of(annotation)));
    } catch (InputException e) {
      // The window reads them too, and says why it cannot.
    }
    SwingUtilities.invokeLater(
        () -> {
          ofRecording = Optional.of(found);
          gather();
        });
  }

  private void changed(ViewerModel.Change change) {
    if (change != ViewerModel.Change.PAGE && change != ViewerModel.Change.SELECTION) {
      gather();
    } else if (!isMovingPage) {
      // The mouse is at work on the page, so the next key is meant for it.
      search.leave();
    }
  }

  private void gather() {
    List<Finding> found = new ArrayList<>(ofRecording.orElse(List.of()));
    List<Edit> edits = model.edits().rows();
    model
        .scoring()
        .ifPresent(scoring -> scoring.events().forEach(event -> found.add(Finding.of(event))));
    model.result().stream()
        .flatMap(result -> Artefact.of(result.night()).stream())
        // A marked span is listed as the edit that it is.
        .filter(
            artefact ->
                artefact.kind() != Artefact.Kind.MARKED
                    || edits.stream()
                        .noneMatch(edit -> edit.span().intersection(artefact.span()).isPresent()))
        .forEach(artefact -> found.add(Finding.of(artefact)));
    edits.forEach(edit -> found.add(Finding.of(edit)));
    found.sort(Finding.BY_TIME);
    all = found;
    filter();
  }

  private void filter() {
    Optional<Finding> chosen =
        table.getSelectedRow() < 0
            ? Optional.empty()
            : Optional.of(shown.get(table.getSelectedRow()));
    shown = Finding.matching(all, search.getText());
    rows.fireTableDataChanged();
    chosen
        .map(shown::indexOf)
        .filter(row -> row >= 0)
        .ifPresent(row -> table.setRowSelectionInterval(row, row));
    String total = all.isEmpty() ? "This night has none yet." : shown.size() + " of " + all.size();
    count.setText(ofRecording.isEmpty() ? "Reading the annotations..." : total);
  }

  /** The page keeps its length, unless that is too short to show all of it. */
  private void goTo(int row) {
    if (row < 0 || row >= shown.size()) {
      return;
    }
    table.changeSelection(row, 0, false, false);
    Span span = shown.get(row).span();
    double length =
        model.page().equals(model.night()) ? model.epochSeconds() : model.page().durationSeconds();
    isMovingPage = true;
    if (span.durationSeconds() > length) {
      model.goTo(span);
    } else {
      model.showPage(span.startSeconds() - (length - span.durationSeconds()) / 2, length);
    }
    isMovingPage = false;
  }

  private final class Rows extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return shown.size();
    }

    @Override
    public int getColumnCount() {
      return HEADINGS.size();
    }

    @Override
    public String getColumnName(int column) {
      return HEADINGS.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
      Finding finding = shown.get(row);
      return switch (column) {
        case 0 -> " " + display.times().text(finding.span().startSeconds(), 0);
        case 1 -> finding.kind();
        default -> finding.text();
      };
    }
  }
}
