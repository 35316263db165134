package org.remscope.scoring.internal.formats;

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
import java.util.stream.IntStream;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.table.EventRows;
import org.remscope.scoring.internal.table.Grid;
import org.remscope.scoring.internal.table.Heading;
import org.remscope.scoring.internal.table.PageChoice;
import org.remscope.scoring.internal.table.PageChoice.Page;
import org.remscope.scoring.internal.table.TableReader;
import org.remscope.scoring.internal.table.TextFile;
import org.remscope.scoring.internal.time.Epochs;

/**
 * Reads JSON as rows: a list of stages, of rows or of objects, alone or within a list or an object.
 */
final class JsonRows {
  private static final int MOST_COLUMNS = 1000;
  private static final int DEEPEST = 5;
  private static final int TAIL_BYTES = 64;

  private final Path file;
  private final JsonReader json;
  private final List<Page> pages = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();

  private JsonRows(Path file, JsonReader json) {
    this.file = file;
    this.json = json;
  }

  static Epochs read(Codes codes, Reading reading) throws IOException {
    List<Page> all = new ArrayList<>();
    List<Page> pages = pages(reading.file(), all);
    Epochs epochs =
        pages.size() == 1
            ? TableReader.read(pages.get(0).grid(), "JSON", codes, reading)
            : PageChoice.read(pages, "list", codes, reading);
    all.removeAll(pages);
    return epochs.plus(
        all.stream().flatMap(page -> EventRows.ofList(page.grid(), epochs).stream()).toList());
  }

  /** The tables that say that they hold stages; else the longest. Every table is added to all. */
  private static List<Page> pages(Path file, List<Page> all) throws IOException {
    try (JsonReader json = TextFile.json(file)) {
      JsonRows rows = new JsonRows(file, json);
      if (json.peek() == JsonToken.BEGIN_ARRAY) {
        Grid grid = rows.list("");
        if (grid.size() > 0 || rows.pages.isEmpty()) {
          rows.add("", grid);
        }
      } else {
        rows.members("", 0);
      }
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("More follows the first value");
      }
      if (rows.pages.isEmpty()) {
        throw new NoStagesException(
            "has no list of sleep stages. If it is a sidecar, choose the table that it describes.");
      }
      rows.pages.forEach(page -> rows.comments.forEach(page.grid()::addComment));
      all.addAll(rows.pages);
      int longest = rows.pages.stream().mapToInt(page -> page.grid().size()).max().orElse(0);
      // A short list that is named as stages may be only their legend.
      boolean isNamed =
          rows.pages.stream()
              .anyMatch(page -> saysStages(page) && page.grid().size() > PageChoice.SUMMARY_EPOCHS);
      return rows.pages.stream()
          .filter(page -> saysStages(page) || (!isNamed && page.grid().size() == longest))
          .toList();
    } catch (MalformedJsonException | EOFException | IllegalStateException e) {
      throw new InputException(file + ": is not valid JSON, or is cut short. Export it again.", e);
    }
  }

  private static boolean saysStages(Page page) {
    return page.grid().size() > 1
        && (isStage(page.name()) || page.grid().cells(0).stream().anyMatch(JsonRows::isStage));
  }

  private static boolean isStage(String name) {
    return Heading.of(name).role() == Heading.Role.STAGE;
  }

  private void add(String name, Grid grid) {
    if (pages.size() < MOST_COLUMNS) {
      pages.add(new Page(name, "JSON, list " + Phrases.quoted(name), grid));
    }
  }

  private Grid list(String name) throws IOException {
    json.beginArray();
    return items(name, true);
  }

  /** The rest of a list that has been opened. A list of objects within it is a table of its own. */
  private Grid items(String name, boolean isOuter) throws IOException {
    Grid grid = new Grid(file);
    List<String> names = new ArrayList<>();
    for (int item = 1; json.hasNext(); item++) {
      List<String> cells = new ArrayList<>();
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        cells = object(names, !isOuter);
      } else if (json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        if (isOuter && json.peek() == JsonToken.BEGIN_OBJECT) {
          add(name + item, items(name, false));
          continue;
        }
        while (json.hasNext() && cells.size() <= ScoringLimits.MOST_SECONDS) {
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
    return names.isEmpty() ? grid : headed(names, grid);
  }

  private Grid headed(List<String> names, Grid grid) {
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

  private List<String> object(List<String> names, boolean nullIsUnscored) throws IOException {
    List<String> cells = new ArrayList<>(Collections.nCopies(names.size(), "NaN"));
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      // ScoringHero keeps a row for each epoch that has no stage yet.
      boolean isUnscored = nullIsUnscored && name.equals("stage") && json.peek() == JsonToken.NULL;
      String text = scalar();
      String value = isUnscored ? "?" : text;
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

  /** Lists of one length are columns, and plain members are what would stand above a table. */
  private void members(String path, int depth) throws IOException {
    Map<Integer, Map<String, Grid>> byLength = new LinkedHashMap<>();
    Map<String, Grid> lists = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() == JsonToken.BEGIN_OBJECT && depth < DEEPEST) {
        members(path + name + ".", depth + 1);
      } else if (json.peek() == JsonToken.BEGIN_ARRAY && lists.size() < MOST_COLUMNS) {
        lists.put(name, list(path + name));
      } else {
        String value = scalar();
        if (comments.size() < MOST_COLUMNS) {
          comments.add(name + ": " + value);
        }
      }
    }
    json.endObject();
    int before = pages.size();
    lists.forEach(
        (name, list) -> {
          if (name.equals("data") && lists.containsKey("columns")) {
            add(path + name, headed(column(lists.get("columns")), list));
          } else if (list.size() > 0 && list.width(0) > 1) {
            add(path + name, list);
          } else if (list.size() > 0) {
            byLength.computeIfAbsent(list.size(), size -> new LinkedHashMap<>()).put(name, list);
          }
        });
    byLength.forEach(
        (length, columns) ->
            add(path + columns.keySet().iterator().next(), sideBySide(columns, length)));
    // Deeper down, any list may stand, so only one that is named as stages counts.
    pages
        .subList(before, pages.size())
        .removeIf(
            page ->
                depth > 0 && !(saysStages(page) && page.grid().size() > PageChoice.SUMMARY_EPOCHS));
  }

  private static List<String> column(Grid grid) {
    return IntStream.range(0, grid.size()).mapToObj(row -> grid.cell(row, 0)).toList();
  }

  private Grid sideBySide(Map<String, Grid> columns, int length) {
    Grid grid = new Grid(file);
    grid.add(0, List.copyOf(columns.keySet()));
    for (int row = 0; row < length; row++) {
      int at = row;
      grid.add(row + 1, columns.values().stream().map(column -> column.cell(at, 0)).toList());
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
