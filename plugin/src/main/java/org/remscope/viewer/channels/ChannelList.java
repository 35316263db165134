package org.remscope.viewer.channels;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.AbstractTableModel;
import org.remscope.recording.Channel;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.Texts;

/** The recording's channels, in a list that can be searched. */
@SuppressWarnings("serial")
public final class ChannelList extends AbstractTableModel {
  private static final List<String> HEADINGS = List.of("Channel", "Rate", "Unit");

  final JTable table = new JTable();
  final JTextField search = Dialogs.field("search", 10, this::filter);
  private final Electrodes electrodes;
  private List<Channel> listed;

  ChannelList(Electrodes electrodes, Runnable add) {
    this.electrodes = electrodes;
    listed = electrodes.all();
    table.setModel(this);
    table.setName("channels");
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              add.run();
            }
          }
        });
    search.setToolTipText("Part of a label, or several: C3 C4 EMG");
  }

  /** The channels whose label holds any of the words, which commas or spaces separate. */
  public static List<Channel> matching(List<Channel> channels, String words) {
    List<String> wanted = words(words);
    return channels.stream()
        .filter(
            channel ->
                wanted.isEmpty()
                    || wanted.stream().anyMatch(channel.label().toLowerCase(Locale.ROOT)::contains))
        .toList();
  }

  private static List<String> words(String typed) {
    return Pattern.compile("[,\\s]+")
        .splitAsStream(typed.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  List<Channel> selected() {
    return IntStream.of(table.getSelectedRows()).mapToObj(listed::get).toList();
  }

  /**
   * Selects what a word names beyond doubt: the label that it is, or the only one that holds it.
   */
  void filter() {
    listed = matching(electrodes.all(), search.getText());
    fireTableDataChanged();
    String whole = search.getText().strip();
    boolean isLabel = listed.stream().anyMatch(channel -> channel.label().equalsIgnoreCase(whole));
    for (String word : isLabel ? List.of(whole) : words(whole)) {
      List<Channel> holding = matching(listed, word);
      for (Channel channel : holding) {
        if (holding.size() == 1 || channel.label().equalsIgnoreCase(word)) {
          table.addRowSelectionInterval(listed.indexOf(channel), listed.indexOf(channel));
        }
      }
    }
  }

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
  public Object getValueAt(int row, int column) {
    Channel channel = listed.get(row);
    return switch (column) {
      case 0 -> electrodes.name(channel);
      case 1 -> Double.isFinite(channel.rateHz()) ? Texts.number(channel.rateHz()) + " Hz" : "";
      default -> channel.fault().isPresent() ? "unreadable" : channel.unit();
    };
  }
}
