package org.remscope.viewer.channels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.remscope.base.InputException;
import org.remscope.recording.Channel;
import org.remscope.recording.Trace;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageLine;
import org.remscope.viewer.montage.SignalKind;
import org.remscope.viewer.widget.Texts;

/** The lines of a montage while they are edited, as a table. The analyzed EOG stays the first. */
@SuppressWarnings("serial")
final class MontageDraft extends AbstractTableModel {
  private static final List<String> HEADINGS =
      List.of("Signal", "Kind", "Filters", "Scale", "Note");

  private final Electrodes electrodes;
  private final Optional<Trace> eog;
  private final List<MontageLine> lines = new ArrayList<>();

  MontageDraft(Electrodes electrodes, Optional<Trace> eog, Montage montage) {
    this.electrodes = electrodes;
    this.eog = eog;
    set(montage);
  }

  void set(Montage montage) {
    lines.clear();
    eog.ifPresent(trace -> lines.add(electrodes.lineFor(trace, montage)));
    montage.lines().stream().filter(line -> !lines.contains(line)).forEach(lines::add);
  }

  Montage montage() {
    return new Montage(lines, false, false);
  }

  MontageLine line(int row) {
    return lines.get(row);
  }

  String unit(int row) {
    return electrodes.trace(line(row)).channel().unit();
  }

  boolean isFixed(int row) {
    return row == 0 && eog.isPresent();
  }

  /** Returns the rows of these channels, whether they are new or not. */
  List<Integer> add(List<Channel> channels) {
    List<Integer> rows = new ArrayList<>();
    for (Channel channel : channels) {
      MontageLine line = electrodes.lineFor(Trace.of(channel), montage());
      if (!lines.contains(line)) {
        lines.add(line);
      }
      rows.add(lines.indexOf(line));
    }
    return rows;
  }

  void remove(List<Integer> rows) {
    lines.removeAll(rows.stream().filter(row -> !isFixed(row)).map(lines::get).toList());
  }

  /** Moves these rows one place up (-1) or down (1) if they can, and returns where they are. */
  List<Integer> move(List<Integer> rows, int step) {
    if (rows.stream()
        .anyMatch(
            row ->
                isFixed(row)
                    || isFixed(row + step)
                    || row + step < 0
                    || row + step >= lines.size())) {
      return rows;
    }
    rows.stream()
        .sorted(Comparator.comparingInt(row -> -step * row))
        .forEach(row -> Collections.swap(lines, row, row + step));
    return rows.stream().map(row -> row + step).toList();
  }

  /**
   * Gives all of these rows the references, or none of them.
   *
   * @throws InputException with the cause
   */
  void refer(List<Integer> rows, List<Channel> references) {
    List<String> names = references.stream().map(electrodes::name).toList();
    List<MontageLine> changed = new ArrayList<>(lines);
    for (int row : rows) {
      MontageLine old = line(row);
      MontageLine line = new MontageLine(old.channel(), names, old.filters(), old.scale());
      Optional<String> fault = electrodes.fault(line);
      if (isFixed(row)) {
        throw new InputException(
            "The first row is the EOG that is analyzed. Choose it in Analyze REM Microstructure.");
      } else if (fault.isPresent()) {
        throw new InputException(fault.get() + ", so nothing was subtracted.");
      }
      changed.set(row, line);
    }
    if (changed.stream().map(MontageLine::names).distinct().count() < changed.size()) {
      throw new InputException("That signal is on the page already.");
    }
    Collections.copy(lines, changed);
  }

  /** Changes all of these rows, or none if one is refused. */
  void change(List<Integer> rows, UnaryOperator<MontageLine> change) {
    List<MontageLine> changed = new ArrayList<>(lines);
    rows.forEach(row -> changed.set(row, change.apply(line(row))));
    Collections.copy(lines, changed);
  }

  /** These rows, and those that share a scale with any of them. */
  List<Integer> withAlike(List<Integer> rows) {
    return IntStream.range(0, lines.size())
        .filter(
            other ->
                rows.stream()
                    .anyMatch(row -> row == other || electrodes.shareScale(line(row), line(other))))
        .boxed()
        .toList();
  }

  @Override
  public int getRowCount() {
    return lines.size();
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
    MontageLine line = line(row);
    Trace trace = electrodes.trace(line);
    SignalKind kind = electrodes.kind(line);
    return switch (column) {
      case 0 -> trace.label();
      case 1 -> kind == SignalKind.OTHER ? "" : kind.name();
      case 2 -> line.filters().at(trace.rateHz()).text();
      case 3 ->
          line.scale().isEmpty()
              ? "automatic"
              : Texts.number(line.scale().getAsDouble()) + " " + unit(row);
      default ->
          line.filters()
              .leftOffAt(trace.rateHz())
              .orElse(isFixed(row) ? "analyzed, always first" : "");
    };
  }
}
