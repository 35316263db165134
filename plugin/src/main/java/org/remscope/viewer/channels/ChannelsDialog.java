package org.remscope.viewer.channels;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import org.remscope.base.InputException;
import org.remscope.recording.Channel;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/** Asks for the montage: the recording's channels at the left, and the page's at the right. */
public final class ChannelsDialog {
  private static final int LIST_HEIGHT = 290;
  private static final Color FAULT = new Color(0xB3261E);
  private static final String NOTE = "Filters and scales change only what you see, never a result.";

  private final DisplayChoices display;
  private final Electrodes electrodes;
  private final JDialog dialog;
  private final MontageDraft draft;
  private final ChannelList channels;
  private final JTable page;
  private final LineFields fields;
  private final JCheckBox aasm = tick("AASM filters", false);
  private final JCheckBox negativeUp;
  private final JCheckBox slowWaveLines;
  private final JLabel remark = hint(NOTE);
  private Optional<Montage> accepted = Optional.empty();

  private ChannelsDialog(Frame owner, DisplayChoices display) {
    this.display = display;
    electrodes = display.electrodes();
    Montage montage = display.montage();
    dialog = Dialogs.create(owner, "Channels", true);
    draft = new MontageDraft(electrodes, display.eog(), montage);
    channels = new ChannelList(electrodes, this::add);
    page = new JTable(draft);
    fields = new LineFields(draft, this::update);
    negativeUp = tick("Negative up", montage.negativeUp());
    slowWaveLines = tick("±37.5 µV lines on the EEG", montage.slowWaveLines());
  }

  public static Optional<Montage> ask(Frame owner, DisplayChoices display) {
    ChannelsDialog asked = new ChannelsDialog(owner, display);
    asked.show();
    return asked.accepted;
  }

  static JCheckBox tick(String text, boolean on) {
    JCheckBox box = new JCheckBox(text, on);
    box.setName(text);
    box.setFont(Theme.FONT);
    box.setForeground(Theme.INK);
    box.setOpaque(false);
    return box;
  }

  static JLabel hint(String text) {
    JLabel label = Dialogs.label(text);
    label.putClientProperty("html.disable", true);
    label.setForeground(Theme.FAINT_INK);
    return label;
  }

  private void show() {
    remark.setName("remark");
    dialog.add(recordingSide(), BorderLayout.WEST);
    dialog.add(pageSide(), BorderLayout.CENTER);
    dialog.add(Dialogs.footer(dialog, remark, "Show", this::accept), BorderLayout.SOUTH);
    page.getSelectionModel().addListSelectionListener(event -> fields.show(selected()));
    aasm.setToolTipText("EEG and EOG 0.3-35 Hz, EMG 10-100 Hz, ECG 0.3-70 Hz");
    aasm.addActionListener(
        event ->
            keepingRows(
                () -> draft.set(electrodes.withAasmFilters(draft.montage(), aasm.isSelected()))));
    bind(page, this::remove, "DELETE", "BACK_SPACE");
    bind(page, this::accept, "ENTER");
    bind(channels.table, this::add, "ENTER", "SPACE");
    bind(channels.search, this::addFound, "ENTER");
    edit(() -> draft.getRowCount() == 0 ? List.of() : List.of(0));
    Dialogs.show(dialog);
  }

  private JPanel recordingSide() {
    FlatButton subtract = new FlatButton("Subtract", this::subtract);
    subtract.setToolTipText(
        "Subtracts this channel, or the mean of several, from the signals selected at the right");
    return side(
        Dialogs.apart(
            heading("In the recording"), Dialogs.row(Dialogs.label("Search"), channels.search)),
        list(channels.table, 170, 62, 60),
        Dialogs.column(
            Dialogs.apart(Dialogs.row(new FlatButton("Add", this::add), subtract), hint("")),
            hint("For C4-M1, add C4. Then select M1 here"),
            hint("and subtract it. Several give their mean.")));
  }

  private JPanel pageSide() {
    page.setName("montage");
    return side(
        Dialogs.apart(heading("On the page"), Dialogs.row(aasm, negativeUp, slowWaveLines)),
        list(page, 225, 42, 150, 80, 185),
        Dialogs.column(
            Dialogs.apart(
                Dialogs.row(
                    new FlatButton("Move up", () -> edit(() -> draft.move(selected(), -1))),
                    new FlatButton("Move down", () -> edit(() -> draft.move(selected(), 1))),
                    new FlatButton("Remove", this::remove),
                    new FlatButton(
                        "As recorded",
                        () -> keepingRows(() -> draft.refer(selected(), List.of())))),
                new FlatButton("Reset all", this::reset)),
            fields.panel()));
  }

  private static JPanel side(JComponent top, JComponent list, JComponent bottom) {
    JPanel side = new JPanel(new BorderLayout(0, 6));
    side.setOpaque(false);
    top.setPreferredSize(new Dimension(top.getPreferredSize().width, 26));
    JPanel below = new JPanel(new BorderLayout());
    below.setOpaque(false);
    below.add(bottom, BorderLayout.NORTH);
    below.setPreferredSize(new Dimension(bottom.getPreferredSize().width, 104));
    side.add(top, BorderLayout.NORTH);
    side.add(list, BorderLayout.CENTER);
    side.add(below, BorderLayout.SOUTH);
    return side;
  }

  private static JLabel heading(String text) {
    JLabel label = Dialogs.label(text);
    label.setFont(Theme.BOLD);
    return label;
  }

  private static JScrollPane list(JTable table, int... widths) {
    JScrollPane list = Dialogs.scrolled(table);
    table.setSelectionMode(ListSelectionModel.MULTIPLE_INTERVAL_SELECTION);
    // Tab goes on to the next field, and Esc closes the dialog, as they do elsewhere.
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    table
        .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
        .put(KeyStroke.getKeyStroke("ESCAPE"), "none");
    Dialogs.setWidths(table, widths);
    list.setPreferredSize(new Dimension(IntStream.of(widths).sum() + 14, LIST_HEIGHT));
    return list;
  }

  private static void bind(JComponent part, Runnable work, String... keys) {
    for (String key : keys) {
      part.getInputMap().put(KeyStroke.getKeyStroke(key), key);
      part.getActionMap().put(key, new ViewerCommand(key, work));
    }
  }

  private List<Integer> selected() {
    return IntStream.of(page.getSelectedRows())
        .filter(row -> row < draft.getRowCount())
        .boxed()
        .toList();
  }

  private void add() {
    edit(() -> draft.add(chosenChannels()));
  }

  /** Enter adds what a search has found. Without a search it closes the dialog. */
  private void addFound() {
    if (channels.search.getText().isBlank()) {
      accept();
    } else {
      if (channels.selected().isEmpty()) {
        channels.filter();
      }
      add();
      if (!channels.selected().isEmpty()) {
        channels.search.setText("");
      }
    }
  }

  private void subtract() {
    keepingRows(
        () -> {
          if (selected().isEmpty()) {
            throw new InputException("Select the signals to subtract from, at the right.");
          }
          draft.refer(selected(), chosenChannels());
        });
  }

  private List<Channel> chosenChannels() {
    if (channels.selected().isEmpty()) {
      throw new InputException("Select one or more channels at the left first.");
    }
    return channels.selected();
  }

  private void remove() {
    edit(
        () -> {
          List<Integer> rows = selected();
          if (rows.size() == 1 && draft.isFixed(rows.get(0))) {
            throw new InputException("The EOG that is analyzed stays on the page.");
          }
          draft.remove(rows);
          return rows.stream()
              .limit(1)
              .map(row -> Math.min(row, draft.getRowCount() - 1))
              .filter(row -> row >= 0)
              .toList();
        });
  }

  private void reset() {
    negativeUp.setSelected(false);
    slowWaveLines.setSelected(false);
    edit(
        () -> {
          draft.set(display.firstMontage());
          return List.of();
        });
  }

  private void keepingRows(Runnable change) {
    edit(
        () -> {
          change.run();
          return selected();
        });
  }

  /** Makes a change, which says what rows to select after it. */
  private void edit(Supplier<List<Integer>> change) {
    try {
      List<Integer> rows = change.get();
      draft.fireTableDataChanged();
      for (int row : rows) {
        page.addRowSelectionInterval(row, row);
        page.scrollRectToVisible(page.getCellRect(row, 0, true));
      }
      fields.show(rows);
      update();
    } catch (InputException e) {
      say(Optional.of(e.getMessage()));
    }
  }

  private void update() {
    aasm.setSelected(electrodes.hasAasmFilters(draft.montage()));
    page.repaint();
    say(fields.fault());
  }

  private void say(Optional<String> fault) {
    remark.setText(fault.orElse(NOTE));
    remark.setForeground(fault.isPresent() ? FAULT : Theme.FAINT_INK);
  }

  private void accept() {
    fields.apply();
    if (fields.fault().isEmpty()) {
      accepted =
          Optional.of(
              new Montage(
                  draft.montage().lines(), negativeUp.isSelected(), slowWaveLines.isSelected()));
      dialog.dispose();
    }
  }
}
