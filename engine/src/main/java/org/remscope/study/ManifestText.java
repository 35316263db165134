package org.remscope.study;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;

/** A manifest as rows of cells, in whatever encoding and with whatever separator it was saved. */
final class ManifestText {
  private static final long MOST_BYTES = 50L << 20;
  private static final String SEPARATORS = ",;\t";

  private ManifestText() {}

  /** The cells of a line, without the spaces around them. */
  record Line(long number, List<String> cells) {}

  /** The header, which has the given column, and the lines below it that are not blank. */
  static List<Line> read(Path file, String column) {
    String text = decode(file);
    List<Line> best = List.of();
    for (int i = 0; i < SEPARATORS.length(); i++) {
      List<Line> lines = split(file, text, SEPARATORS.charAt(i), column);
      // A single column is read with tabs, the last choice, as no file name holds one.
      if (!lines.isEmpty()
          && (best.isEmpty() || lines.get(0).cells().size() >= best.get(0).cells().size())) {
        best = lines;
      }
    }
    if (best.isEmpty()) {
      throw notAManifest(file);
    }
    return best;
  }

  /** "EOG ref" and "eog_ref" are one heading. */
  static String key(String heading) {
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
        throw InputException.in(
            file,
            "a quotation mark after line "
                + lines.get(lines.size() - 1).number()
                + " is never closed. Close it or remove it.");
      }
    }
    return lines;
  }

  private static String decode(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw notAManifest(file);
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

  private static InputException notAManifest(Path file) {
    return InputException.in(
        file,
        "this is no manifest, which is a text table with a column headed recording. Add that"
            + " heading, save a workbook as CSV, or name the folder that holds the recordings.");
  }
}
