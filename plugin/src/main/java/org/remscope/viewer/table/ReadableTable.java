package org.remscope.viewer.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.remscope.base.Numbers;
import org.remscope.base.Table;
import org.remscope.viewer.widget.Texts;

/** A result table with headings in words, and numbers rounded for reading. */
@SuppressWarnings("serial")
public final class ReadableTable extends AbstractTableModel {
  private static final Map<String, String> TITLES =
      Map.of(
          "bouts",
          "Bouts",
          "cycles",
          "Sleep cycles",
          "eeg_power",
          "EEG power by sub-stage",
          "nrem_periods",
          "NREM periods",
          "substages",
          "Sub-stages",
          "custom_substages",
          "Custom sub-stages",
          "by_substage",
          "Measures by sub-stage",
          "beats",
          "Heart beats",
          "trends",
          "EEG trends");

  private final Table table;

  ReadableTable(Table table) {
    this.table =
        table.name().equals("summary") && table.rows().size() == 1 ? upright(table) : table;
  }

  /** The table's name in words. */
  public static String title(Table table) {
    return TITLES.getOrDefault(table.name(), Texts.capitalized(table.name().replace('_', ' ')));
  }

  /** One wide row reads better as a list. */
  private static Table upright(Table table) {
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (Table.Column column : table.columns()) {
      rows.add(
          List.of(
              new Table.Cell(heading(column)),
              new Table.Cell(text(column, table.column(column.name()).get(0)))));
    }
    return new Table(
        table.name(),
        List.of(
            new Table.Column("Measure", Table.Type.TEXT),
            new Table.Column("Value", Table.Type.TEXT)),
        rows);
  }

  private static String heading(Table.Column column) {
    String unit = column.unit().symbol();
    if (unit.isEmpty()) {
      return column.heading();
    }
    return column.heading() + (column.heading().endsWith(")") ? ", " + unit : " (" + unit + ")");
  }

  private static String text(Table.Column column, Table.Cell cell) {
    if (column.type() != Table.Type.DECIMAL || cell.isEmpty()) {
      return cell.text();
    }
    double value = cell.number().orElseThrow();
    String text = Numbers.fixed(value, column.unit().shownDecimals());
    // A small value must not read as none.
    return value != 0 && Double.parseDouble(text) == 0
        ? new BigDecimal(cell.text()).round(new MathContext(1)).toPlainString()
        : text;
  }

  @Override
  public int getRowCount() {
    return table.rows().size();
  }

  @Override
  public int getColumnCount() {
    return table.columns().size();
  }

  @Override
  public String getColumnName(int column) {
    return heading(table.columns().get(column));
  }

  @Override
  public String getValueAt(int row, int column) {
    return text(table.columns().get(column), table.rows().get(row).get(column));
  }

  boolean isNumber(int column) {
    return table.columns().get(column).type() != Table.Type.TEXT;
  }

  /** The row's value in the column of this name, if there is one. */
  OptionalDouble number(int row, String name) {
    int column = table.columns().stream().map(Table.Column::name).toList().indexOf(name);
    return column < 0 ? OptionalDouble.empty() : table.rows().get(row).get(column).number();
  }

  /** With tabs between the cells, as a spreadsheet pastes it. */
  String copied() {
    StringBuilder text = new StringBuilder(line(this::getColumnName));
    IntStream.range(0, getRowCount())
        .forEach(row -> text.append(line(column -> getValueAt(row, column))));
    return text.toString();
  }

  private String line(IntFunction<String> cell) {
    return IntStream.range(0, getColumnCount())
        .mapToObj(cell)
        .map(text -> text.replaceAll("[\\t\\r\\n]", " "))
        .collect(Collectors.joining("\t", "", "\n"));
  }
}
