package org.remscope.viewer.list;

import java.awt.BorderLayout;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import org.remscope.base.Phrases;
import org.remscope.chart.ResultWords;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.Texts;

/** The bouts beside the page. A click on a row goes to its bout, and the page's bout is marked. */
@SuppressWarnings("serial")
final class BoutList extends JPanel {
  private static final List<String> HEADINGS = List.of("Bout", "Start", "Length", "Phasic", "Note");

  private final ViewerModel model;
  private final DisplayChoices display;
  private final Rows rows = new Rows();
  private final JTable table;

  BoutList(ViewerModel model, DisplayChoices display) {
    super(new BorderLayout());
    this.model = model;
    this.display = display;
    table =
        new JTable(rows) {
          @Override
          public String getToolTipText(MouseEvent event) {
            int row = rowAtPoint(event.getPoint());
            return row < 0 ? null : Texts.html(details(model.bouts().get(row)));
          }
        };
    table.setName("bouts");
    add(SideLists.clickable(table, row -> model.goTo(model.bouts().get(row).span())));
    Dialogs.setWidths(table, 38, 66, 66, 56, 64);
    model.listen(
        change -> {
          if (change == ViewerModel.Change.CONTENT) {
            rows.fireTableDataChanged();
          }
          markCurrent();
        });
    display.listen(table::repaint);
    markCurrent();
  }

  private void markCurrent() {
    int row = model.currentBout().map(model.bouts()::indexOf).orElse(-1);
    if (row < 0) {
      table.clearSelection();
    } else if (row != table.getSelectedRow()) {
      table.changeSelection(row, 0, false, false);
    }
  }

  private static List<String> details(Bout bout) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Bout "
            + bout.number()
            + (bout.cycle().isPresent() ? ", cycle " + bout.cycle().getAsInt() : ""));
    for (SubStage subStage : SubStage.values()) {
      bout.shares()
          .map(shares -> ResultWords.percent(shares.percent(subStage)))
          .ifPresent(share -> lines.add("Sub-stage " + subStage.label() + ": " + share));
    }
    bout.notes().forEach(note -> lines.add(Texts.capitalized(note.explanation()) + "."));
    return lines;
  }

  private final class Rows extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return model.bouts().size();
    }

    @Override
    public int getColumnCount() {
      return HEADINGS.size();
    }

    @Override
    public String getColumnName(int column) {
      return (column == 0 ? " " : "") + HEADINGS.get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
      Bout bout = model.bouts().get(row);
      return switch (column) {
        case 0 -> " " + bout.number();
        case 1 -> display.times().text(bout.span().startSeconds(), 0);
        case 2 -> Phrases.duration(bout.span().durationSeconds());
        case 3 ->
            bout.shares().map(shares -> ResultWords.percent(shares.phasicPercent())).orElse("");
        default -> bout.noteText();
      };
    }
  }
}
