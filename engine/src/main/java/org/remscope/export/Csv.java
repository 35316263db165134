package org.remscope.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;
import org.remscope.export.internal.TableChecks;

/** Result tables as CSV files: UTF-8, commas, decimal points, and always a header. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** A spreadsheet would run a cell that starts with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private static final int PIECE = 1 << 15;

  private Csv() {}

  public static void write(Table table, Path target) {
    AtomicFile.write(
        target,
        out -> {
          StringBuilder lines = new StringBuilder();
          for (int i = 0; i < table.columns().size(); i++) {
            FORMAT.print(table.columns().get(i).name(), lines, i == 0);
          }
          for (List<Table.Cell> row : table.rows()) {
            addRow(table.columns(), row, lines.append('\n'));
            if (lines.length() > PIECE) {
              out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
              lines.setLength(0);
            }
          }
          out.write(lines.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        });
  }

  /** Numbers need no quoting, and are most of a table. */
  private static void addRow(List<Table.Column> columns, List<Table.Cell> row, StringBuilder line)
      throws IOException {
    for (int i = 0; i < row.size(); i++) {
      String text = row.get(i).text();
      if (columns.get(i).type() == Table.Type.TEXT || text.isEmpty()) {
        FORMAT.print(looksLikeFormula(text, 0) ? "'" + text : text, line, i == 0);
      } else {
        line.append(i == 0 ? "" : ",").append(text);
      }
    }
  }

  private static boolean looksLikeFormula(String text, int from) {
    return text.length() > from && FORMULA_STARTS.indexOf(text.charAt(from)) >= 0;
  }

  /**
   * Reads back what {@link #write} wrote. A column of numbers only, or of nothing, is DECIMAL, and
   * any other is TEXT; each cell keeps its text either way.
   */
  public static Table read(Path file) {
    List<CSVRecord> records;
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, FORMAT)) {
      records = parser.getRecords();
    } catch (IOException e) {
      throw InputException.reading(file, e);
    } catch (UncheckedIOException e) {
      throw TableChecks.damaged(file);
    }
    if (records.isEmpty()
        || records.stream().anyMatch(row -> row.size() != records.get(0).size())) {
      throw TableChecks.damaged(file);
    }
    List<CSVRecord> rows = records.subList(1, records.size());
    Pattern number = Pattern.compile("(-?\\d+(\\.\\d+)?)?");
    List<Table.Column> columns = new ArrayList<>();
    for (String name : records.get(0)) {
      int index = columns.size();
      boolean numbers = rows.stream().allMatch(row -> number.matcher(row.get(index)).matches());
      columns.add(new Table.Column(name, numbers ? Table.Type.DECIMAL : Table.Type.TEXT));
    }
    return new Table(
        FileNames.stem(file),
        columns,
        rows.stream().map(row -> row.stream().map(Csv::cell).toList()).toList());
  }

  private static Table.Cell cell(String text) {
    return new Table.Cell(
        text.startsWith("'") && looksLikeFormula(text, 1) ? text.substring(1) : text);
  }
}
