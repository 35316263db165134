package org.remscope.scoring;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;

/**
 * Reads JSON as rows: a list of stages, of rows or of objects, alone or as a member of an object.
 */
final class JsonRows {
  private static final int MOST_COLUMNS = 1000;
  private static final int TAIL_BYTES = 64;

  private final Path file;
  private final JsonReader json;

  private JsonRows(Path file, JsonReader json) {
    this.file = file;
    this.json = json;
  }

  /** Lenient, as Python writes NaN and its users paste lists with single quotes. */
  static JsonReader open(Path file) throws IOException {
    JsonReader json = new JsonReader(TextEncoding.open(file));
    json.setStrictness(Strictness.LENIENT);
    return json;
  }

  static Grid read(Path file) throws IOException {
    try (JsonReader json = open(file)) {
      JsonRows rows = new JsonRows(file, json);
      Grid grid = json.peek() == JsonToken.BEGIN_ARRAY ? rows.list() : rows.members();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("More follows the first value");
      }
      return grid;
    } catch (MalformedJsonException | EOFException | IllegalStateException e) {
      throw new InputException(file + ": is not valid JSON, or is cut short. Export it again.", e);
    }
  }

  private Grid list() throws IOException {
    Grid grid = new Grid(file);
    List<String> names = new ArrayList<>();
    json.beginArray();
    for (int item = 1; json.hasNext(); item++) {
      List<String> cells = new ArrayList<>();
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        cells = object(names);
      } else if (json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        while (json.hasNext() && cells.size() <= Limits.MOST_SECONDS) {
          cells.add(scalar().intern());
        }
        json.endArray();
      } else {
        boolean isNull = json.peek() == JsonToken.NULL;
        cells.add(scalar());
        if (isNull && !json.hasNext() && endsWithComma()) {
          break;
        }
      }
      grid.add(item, cells);
    }
    json.endArray();
    if (names.isEmpty()) {
      return grid;
    }
    Grid headed = new Grid(file);
    headed.add(0, names);
    for (int row = 0; row < grid.size(); row++) {
      headed.add(grid.line(row), grid.cells(row));
    }
    return headed;
  }

  /** The library reads a comma before the closing bracket as one more value. */
  private boolean endsWithComma() throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      ByteBuffer tail = ByteBuffer.allocate(TAIL_BYTES);
      channel.position(Math.max(0, channel.size() - TAIL_BYTES)).read(tail);
      return new String(tail.array(), StandardCharsets.ISO_8859_1)
          .replaceAll("[\\s\\x00}]", "")
          .endsWith(",]");
    }
  }

  private List<String> object(List<String> names) throws IOException {
    List<String> cells = new ArrayList<>(Collections.nCopies(names.size(), "NaN"));
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      String value = scalar();
      if (names.contains(name)) {
        cells.set(names.indexOf(name), value);
      } else if (names.size() < MOST_COLUMNS) {
        names.add(name);
        cells.add(value);
      }
    }
    json.endObject();
    return cells;
  }

  /** The longest lists are the columns, and plain members are what would stand above a table. */
  private Grid members() throws IOException {
    Map<String, Grid> longest = new LinkedHashMap<>();
    List<String> comments = new ArrayList<>();
    int length = 1;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() != JsonToken.BEGIN_ARRAY) {
        String value = scalar();
        if (comments.size() < MOST_COLUMNS) {
          comments.add(name + ": " + value);
        }
        continue;
      }
      Grid list = list();
      if (list.size() > length) {
        length = list.size();
        longest.clear();
      }
      if (list.size() == length && longest.size() < MOST_COLUMNS) {
        longest.put(name, list);
      }
    }
    json.endObject();
    if (longest.isEmpty()) {
      throw new NoStagesException(
          "has no list of sleep stages. If it is a sidecar, choose the table that it describes.");
    }
    Grid first = longest.values().iterator().next();
    Grid grid = first.width(0) > 1 ? first : sideBySide(longest, length);
    comments.forEach(grid::addComment);
    return grid;
  }

  private Grid sideBySide(Map<String, Grid> columns, int length) {
    Grid grid = new Grid(file);
    grid.add(0, List.copyOf(columns.keySet()));
    for (int row = 0; row < length; row++) {
      List<String> cells = new ArrayList<>();
      for (Grid column : columns.values()) {
        cells.add(column.cell(row, 0));
      }
      grid.add(row + 1, cells);
    }
    return grid;
  }

  /** A missing or nested value still holds its place. */
  private String scalar() throws IOException {
    JsonToken token = json.peek();
    if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
      String text = json.nextString();
      return text.isBlank() ? "NaN" : text;
    }
    json.skipValue();
    return "NaN";
  }
}
