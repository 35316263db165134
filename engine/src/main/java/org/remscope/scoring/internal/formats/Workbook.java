package org.remscope.scoring.internal.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.table.Grid;
import org.remscope.scoring.internal.table.PageChoice;
import org.remscope.scoring.internal.table.PageChoice.Page;
import org.remscope.scoring.internal.time.Epochs;

/** Reads the sheet of an xlsx workbook that holds the stages. */
public final class Workbook {
  private static final int MOST_COLUMNS = 20_000;

  private Workbook() {}

  static Epochs read(Codes codes, Reading reading) {
    return PageChoice.read(pages(reading.file()), "sheet", codes, reading);
  }

  private static List<Page> pages(Path file) {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try {
      checkUnpacked(file);
      try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), withFormats)) {
        return pages(file, workbook);
      } catch (InputException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(lessStrict(file), withFormats)) {
          return pages(file, workbook);
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged workbook with whatever exception it runs into.
      throw new InputException(
          file
              + ": is no Excel workbook that can be read. Unpack it if it is an archive, or save it again as .xlsx or CSV.",
          e);
    }
  }

  private static List<Page> pages(Path file, ReadableWorkbook workbook) throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Sheet sheet : workbook.getSheets().toList()) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        try (Stream<Row> rows = sheet.openStream()) {
          String name = String.valueOf(sheet.getName());
          String format = "Excel workbook, sheet " + Phrases.quoted(name);
          pages.add(new Page(name, format, grid(file, rows.iterator())));
        }
      }
    }
    return pages;
  }

  /**
   * A copy in memory without what the library lacks of Excel's strict format: its names and date
   * cells.
   */
  private static InputStream lessStrict(Path file) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        ZipOutputStream out = new ZipOutputStream(copy, StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          String part =
              new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                  .replace(
                      "purl.oclc.org/ooxml/officeDocument/",
                      "schemas.openxmlformats.org/officeDocument/2006/")
                  .replaceAll("\\st=[\"']d[\"']", " t=\"str\"");
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(part.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  /** Counts the unpacked bytes too, as the sizes that an archive states may be wrong. */
  private static void checkUnpacked(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > ScoringLimits.MOST_BYTES) {
        throw ScoringLimits.tooLarge(file, " when unpacked");
      }
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          int matched = 0;
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            if (total > ScoringLimits.MOST_BYTES) {
              throw ScoringLimits.tooLarge(file, " when unpacked");
            }
            matched = checkAddresses(buffer, count, matched);
          }
        }
      }
    }
  }

  /**
   * The library allocates a row up to its last column, so an address must have at most the three
   * letters that Excel allows. Returns how much of an address the bytes end with.
   */
  private static int checkAddresses(byte[] bytes, int count, int matchedBefore) throws IOException {
    String start = " r=\"";
    int matched = matchedBefore;
    for (int i = 0; i < count; i++) {
      boolean goesOn =
          matched < start.length() ? bytes[i] == start.charAt(matched) : bytes[i] >= 'A';
      matched = goesOn ? matched + 1 : bytes[i] == ' ' ? 1 : 0;
      if (matched > start.length() + 3) {
        throw new IOException("A cell lies beyond the last column");
      }
    }
    return matched;
  }

  private static Grid grid(Path file, Iterator<Row> rows) {
    Grid grid = new Grid(file);
    int before = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      if (row.getRowNum() > before + 1) {
        grid.add(before + 1, List.of());
      }
      before = row.getRowNum();
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < Math.min(MOST_COLUMNS, row.getCellCount()); column++) {
        cells.add(row.hasCell(column) ? text(row.getCell(column)) : "");
      }
      String first = cells.isEmpty() ? "" : cells.get(0);
      if (first.startsWith("# ")) {
        grid.addComment(String.join(" ", cells).substring(1));
      } else {
        grid.add(before, cells);
      }
    }
    return grid;
  }

  /** A time is stored as a number of days, and only the cell's format tells it from a number. */
  private static String text(Cell cell) {
    String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
    if (!(cell.getValue() instanceof BigDecimal)) {
      return cell.getValue() instanceof String text ? text : raw;
    }
    double days = Decimals.ofCell(raw);
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    String format = Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
    boolean isTime =
        (id >= 18 && id <= 22)
            || (id >= 45 && id <= 47)
            || Words.containsAny(format, List.of(":mm", ":ss", "mm.ss"));
    boolean isDate = (id >= 14 && id <= 17) || format.contains("yy");
    if (!(days >= 0 && days < 1e6) || !(isTime || isDate)) {
      return raw;
    }
    long millis = Math.round(days * ScoringLimits.DAY_SECONDS * 1000);
    LocalDateTime time = LocalDate.of(1899, 12, 30).atStartOfDay().plus(Duration.ofMillis(millis));
    String clock =
        Numbers.elapsed(time.toLocalTime().toSecondOfDay())
            + "."
            + Long.toString(1000 + millis % 1000).substring(1);
    if (days < 60) {
      return clock;
    }
    return isTime || days != Math.rint(days)
        ? time.toLocalDate() + " " + clock
        : time.toLocalDate().toString();
  }
}
