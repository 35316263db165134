package org.remscope.viewer.widget;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import javax.swing.table.DefaultTableCellRenderer;
import org.remscope.chart.plot.Palette;

/** The parts that the viewer's dialogs and tables share. */
public final class Dialogs {
  public static final int MARGIN = 12;

  private Dialogs() {}

  /** An empty dialog that Esc closes. */
  public static JDialog create(Frame owner, String title, boolean modal) {
    JDialog dialog = new JDialog(owner, title, modal);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    JPanel content = new JPanel(new BorderLayout(MARGIN, MARGIN));
    content.setBackground(Theme.PAPER);
    content.setBorder(BorderFactory.createEmptyBorder(MARGIN, MARGIN, MARGIN, MARGIN));
    dialog.setContentPane(content);
    new ViewerCommand("Close", dialog::dispose).keys("Esc", "ESCAPE").bind(content);
    return dialog;
  }

  /** The button that Enter presses. */
  public static FlatButton mainButton(JDialog dialog, String text, Runnable work) {
    FlatButton button = new FlatButton(text, work);
    button.setStressed(true);
    dialog.getRootPane().setDefaultButton(button);
    return button;
  }

  public static void show(JDialog dialog) {
    dialog.pack();
    dialog.setMinimumSize(dialog.getSize());
    dialog.setLocationRelativeTo(dialog.getOwner());
    dialog.setVisible(true);
  }

  public static JPanel row(JComponent... parts) {
    JPanel row = new JPanel(new GridBagLayout());
    row.setOpaque(false);
    GridBagConstraints next = new GridBagConstraints();
    for (JComponent part : parts) {
      row.add(part, next);
      next.insets = new Insets(0, 6, 0, 0);
    }
    return row;
  }

  /** One part at the left and one at the right. */
  public static JPanel apart(JComponent left, JComponent right) {
    JPanel row = new JPanel(new BorderLayout(MARGIN, 0));
    row.setOpaque(false);
    row.add(left, BorderLayout.WEST);
    row.add(right, BorderLayout.EAST);
    return row;
  }

  public static JPanel column(JComponent... parts) {
    JPanel column = new JPanel(new GridBagLayout());
    column.setOpaque(false);
    GridBagConstraints next = new GridBagConstraints();
    next.gridx = 0;
    next.weightx = 1;
    next.fill = GridBagConstraints.HORIZONTAL;
    for (JComponent part : parts) {
      column.add(part, next);
      next.insets = new Insets(6, 0, 0, 0);
    }
    return column;
  }

  public static JLabel label(String text) {
    JLabel label = new JLabel(text);
    label.setFont(Theme.FONT);
    label.setForeground(Theme.INK);
    return label;
  }

  public static JTextField field(String name, int columns, Runnable whenChanged) {
    JTextField field = new JTextField(columns);
    field.setName(name);
    field.setFont(Theme.FONT);
    field.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(Theme.RULE),
            BorderFactory.createEmptyBorder(3, 4, 3, 4)));
    field.getDocument().addUndoableEditListener(event -> SwingUtilities.invokeLater(whenChanged));
    return field;
  }

  /** Styles a table; its cells stay plain text, whatever a file calls its channels. */
  public static JScrollPane scrolled(JTable table) {
    table.setFont(Theme.FONT);
    table.setRowHeight(20);
    table.setShowGrid(false);
    table.setIntercellSpacing(new Dimension());
    table.setFillsViewportHeight(true);
    table.setBackground(Theme.PAPER);
    table.setForeground(Theme.INK);
    table.setSelectionBackground(Palette.tint(Theme.ACCENT, 0.18));
    table.setSelectionForeground(Theme.INK);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    DefaultTableCellRenderer cell = new DefaultTableCellRenderer();
    cell.putClientProperty("html.disable", true);
    table.setDefaultRenderer(Object.class, cell);
    DefaultTableCellRenderer heading = new DefaultTableCellRenderer();
    heading.setBackground(Theme.CHROME);
    heading.setForeground(Theme.FAINT_INK);
    heading.setPreferredSize(new Dimension(0, 22));
    table.getTableHeader().setDefaultRenderer(heading);
    table.getTableHeader().setReorderingAllowed(false);
    JScrollPane scrolled = new JScrollPane(table);
    scrolled.setBorder(BorderFactory.createLineBorder(Theme.RULE));
    scrolled.setVerticalScrollBar(new FlatScrollBar());
    scrolled.setBackground(Theme.CHROME);
    return scrolled;
  }

  public static void setWidths(JTable table, int... widths) {
    for (int column = 0; column < widths.length; column++) {
      table.getColumnModel().getColumn(column).setPreferredWidth(widths[column]);
    }
  }

  /** A remark, then Cancel and the main button. */
  public static JPanel footer(JDialog dialog, JLabel remark, String text, Runnable work) {
    FlatButton cancel = new FlatButton("Cancel", dialog::dispose);
    return apart(remark, row(cancel, mainButton(dialog, text, work)));
  }
}
