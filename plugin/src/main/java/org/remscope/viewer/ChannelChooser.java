package org.remscope.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.table.AbstractTableModel;
import org.remscope.recording.Channel;
import org.remscope.recording.Trace;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.ViewerCommand;

/** Asks which channels to show, from a list that can be searched. */
final class ChannelChooser {
  private static final List<String> HEADINGS = List.of("Show", "Channel", "Rate", "Unit", "Note");

  private final List<Channel> all;
  private final Optional<Trace> eog;
  private final Set<Channel> chosen;
  private List<Channel> listed = List.of();
  private final Rows rows = new Rows();
  private final JTable table = new JTable(rows);
  private final JTextField search = Dialogs.field("search", 16, this::filter);
  private final JLabel count = Dialogs.label("");

  private boolean accepted;

  private ChannelChooser(List<Channel> all, Optional<Trace> eog, List<Channel> shown) {
    // What is shown now heads the list, where it can be seen without scrolling.
    this.eog = eog;
    List<Channel> first = all.stream().filter(this::isEog).toList();
    this.all = Stream.of(first, shown, all).flatMap(List::stream).distinct().toList();
    chosen = new LinkedHashSet<>(shown);
    listed = this.all;
  }

  /** The channels that were shown before keep their places, and new ones follow as ticked. */
  static Optional<List<Channel>> ask(
      Frame owner, List<Channel> all, Optional<Trace> eog, List<Channel> shown) {
    ChannelChooser chooser = new ChannelChooser(all, eog, shown);
    chooser.show(owner);
    return chooser.accepted ? Optional.of(List.copyOf(chooser.chosen)) : Optional.empty();
  }

  /** The channels whose label holds any of the words, which commas or spaces separate. */
  static List<Channel> matching(List<Channel> channels, String words) {
    List<String> wanted =
        Pattern.compile("[,\\s]+")
            .splitAsStream(words.toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    return channels.stream()
        .filter(
            channel ->
                wanted.isEmpty()
                    || wanted.stream().anyMatch(channel.label().toLowerCase(Locale.ROOT)::contains))
        .toList();
  }

  private void show(Frame owner) {
    JDialog dialog = Dialogs.create(owner, "Channels", true);
    Runnable accept =
        () -> {
          accepted = true;
          dialog.dispose();
        };
    JScrollPane list = Dialogs.scrolled(table);
    list.setPreferredSize(new Dimension(600, 26 + 20 * Math.max(6, Math.min(18, all.size()))));
    Dialogs.setWidths(table, 44, 210, 76, 60, 200);
    table.setName("channels");
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            toggle(table.rowAtPoint(event.getPoint()));
          }
        });
    bind("SPACE", () -> toggle(table.getSelectedRow()));
    bind("ENTER", accept);
    search.setToolTipText("Part of a label, or several: C3 C4 EMG");
    dialog.add(
        Dialogs.apart(
            Dialogs.row(Dialogs.label("Search"), search),
            Dialogs.row(
                new FlatButton("Tick listed", () -> change(() -> chosen.addAll(listed))),
                new FlatButton(
                    "Untick listed", () -> change(() -> listed.forEach(chosen::remove))))),
        BorderLayout.NORTH);
    dialog.add(list, BorderLayout.CENTER);
    dialog.add(Dialogs.footer(dialog, count, "Show", accept), BorderLayout.SOUTH);
    change(() -> {});
    Dialogs.show(dialog);
  }

  private void bind(String key, Runnable work) {
    table.getInputMap().put(KeyStroke.getKeyStroke(key), key);
    table.getActionMap().put(key, new ViewerCommand(key, work));
  }

  private void toggle(int row) {
    if (row >= 0) {
      Channel channel = listed.get(row);
      change(chosen.contains(channel) ? () -> chosen.remove(channel) : () -> chosen.add(channel));
    }
  }

  private void filter() {
    listed = matching(all, search.getText());
    rows.fireTableDataChanged();
  }

  private void change(Runnable edit) {
    edit.run();
    count.setText(
        all.stream().filter(channel -> chosen.contains(channel) || isEog(channel)).count()
            + " of "
            + all.size()
            + " ticked."
            + (eog.isPresent() ? " The EOG always comes first." : ""));
    table.repaint();
  }

  private boolean isEog(Channel channel) {
    return eog.equals(Optional.of(Trace.of(channel)));
  }

  private String note(Channel channel) {
    if (channel.fault().isPresent()) {
      return "cannot be read";
    }
    if (isEog(channel)) {
      return "the EOG";
    }
    return eog.filter(
            trace ->
                trace.channel().equals(channel) || trace.reference().equals(Optional.of(channel)))
        .map(trace -> "a lead of the EOG")
        .orElse("");
  }

  @SuppressWarnings("serial")
  private final class Rows extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return listed.size();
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
    public Class<?> getColumnClass(int column) {
      return column == 0 ? Boolean.class : String.class;
    }

    @Override
    public Object getValueAt(int row, int column) {
      Channel channel = listed.get(row);
      return switch (column) {
        case 0 -> chosen.contains(channel) || isEog(channel);
        case 1 -> channel.label();
        case 2 -> Double.isFinite(channel.rateHz()) ? Texts.number(channel.rateHz()) + " Hz" : "";
        case 3 -> channel.unit();
        default -> note(channel);
      };
    }
  }
}
