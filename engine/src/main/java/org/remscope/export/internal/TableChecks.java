package org.remscope.export.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.remscope.base.InputException;
import org.remscope.base.Table;

/** A checksum of each table in run.json, by which a cut or changed file is known. */
public final class TableChecks {
  private static final String KEY = "checks";

  private TableChecks() {}

  public static void write(JsonWriter json, List<Table> tables) throws IOException {
    json.name(KEY).beginObject();
    for (Table table : tables) {
      json.name(table.name() + ".csv").value(of(table));
    }
    json.endObject();
  }

  /** By file name; none in a run.json of the first release. */
  public static Map<String, String> read(Path runJson) {
    try {
      JsonObject json = JsonParser.parseString(Files.readString(runJson)).getAsJsonObject();
      Map<String, String> checks = new HashMap<>();
      if (json.has(KEY)) {
        json.getAsJsonObject(KEY)
            .asMap()
            .forEach((name, sum) -> checks.put(name, sum.getAsString()));
      }
      return checks;
    } catch (IOException e) {
      throw InputException.reading(runJson, e);
    } catch (JsonParseException
        | ClassCastException
        | IllegalStateException
        | UnsupportedOperationException e) {
      throw InputException.in(runJson, "this file is damaged. Analyze that night again.");
    }
  }

  /** Of the cells and not the file, so that other line ends or quotation marks do no harm. */
  public static String of(Table table) {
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
