package org.remscope.export.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Table;

/** A checksum of each table in run.json, by which a cut or changed file is known. */
public final class TableChecks {

  private TableChecks() {}

  /** By file name. */
  public static Map<String, String> of(List<Table> tables) {
    Map<String, String> checks = new LinkedHashMap<>();
    tables.forEach(table -> checks.put(table.name() + ".csv", of(table)));
    return checks;
  }

  /** Refuses a table that was read from this file if it has a checksum, and not that one. */
  public static void verify(Map<String, String> checks, Path file, Table table) {
    String check = checks.get(FileNames.name(file));
    if (check != null && !check.equals(of(table))) {
      throw damaged(file);
    }
  }

  /** The refusal of a result table that was changed or cut short. */
  public static InputException damaged(Path file) {
    return InputException.in(
        file, "this table is not as REMscope wrote it. Analyze that night again.");
  }

  /** Of the cells and not the file, so that other line ends or quotation marks do no harm. */
  private static String of(Table table) {
    CRC32 sum = new CRC32();
    table.columns().forEach(column -> add(sum, column.name()));
    table.rows().forEach(row -> row.forEach(cell -> add(sum, cell.text())));
    return Long.toHexString(sum.getValue());
  }

  /** Writing and reading may add or strip white space, and the apostrophe before a formula. */
  private static void add(CRC32 sum, String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter > ' ' && letter < 127 && letter != '\'' && letter != '?') {
        sum.update(letter);
      }
    }
    sum.update(',');
  }
}
