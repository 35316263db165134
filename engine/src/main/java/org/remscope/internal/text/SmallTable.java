package org.remscope.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;

/**
 * A small table as people and spreadsheets save it: in any encoding, with commas, semicolons or
 * tabs, perhaps under titles. {@link Decimals#ofCell} reads its numbers, decimal commas included.
 *
 * @param lines those below the header that are not blank
 */
public record SmallTable(List<String> header, List<Line> lines) {
  private static final long MOST_BYTES = 50L << 20;
  private static final String SEPARATORS = ",;\t";

  /** The cells of a line, without the spaces around them, and its number in the file from 1. */
  public record Line(long number, List<String> cells) {}

  /** The table whose header has a column of this {@link #key}; empty if the file is none such. */
  public static Optional<SmallTable> read(Path file, String column) {
    String text = decode(file);
    List<Line> best = List.of();
    for (int at = 0; at < SEPARATORS.length(); at++) {
      char separator = SEPARATORS.charAt(at);
      List<Line> lines = split(file, text, separator, column);
      // A single column is read with tabs, the last choice, as no file name holds one.
      if (!lines.isEmpty()
          && (best.isEmpty() || lines.get(0).cells().size() >= best.get(0).cells().size())) {
        best = lines;
      }
    }
    return best.isEmpty()
        ? Optional.empty()
        : Optional.of(new SmallTable(best.get(0).cells(), best.subList(1, best.size())));
  }

  /** The line's cell in the column of this key; empty if it has none. */
  public String cell(Line line, String column) {
    int index = header.stream().map(SmallTable::key).toList().indexOf(column);
    return index < 0 || index >= line.cells().size() ? "" : line.cells().get(index);
  }

  /** Whether a cell lies beyond the last heading, as when one holds an unquoted separator. */
  public boolean overflows(Line line) {
    return width(line.cells()) > width(header);
  }

  private static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** "EOG ref" and "eog_ref" are one heading. */
  public static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]+", "_");
  }

  private static List<Line> split(Path file, String text, char separator, String column) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<Line> lines = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        List<String> cells = row.stream().map(cell -> cell.replaceAll("^\\h+|\\h+$", "")).toList();
        boolean wanted =
            lines.isEmpty()
                ? cells.stream().anyMatch(cell -> key(cell).equals(column))
                : cells.stream().anyMatch(cell -> !cell.isEmpty());
        if (wanted) {
          lines.add(new Line(parser.getCurrentLineNumber(), cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      if (!lines.isEmpty()) {
        long last = lines.get(lines.size() - 1).number();
        throw InputException.in(
            file,
            "a quotation mark after line " + last + " is never closed. Close it or remove it.");
      }
    }
    return lines;
  }

  private static String decode(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        return "";
      }
      StringWriter text = new StringWriter();
      try (Reader reader = TextEncoding.open(file)) {
        reader.transferTo(text);
      }
      // Files that were joined keep their byte-order marks.
      return text.toString().replace("\uFEFF", "");
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }
}
