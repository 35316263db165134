package org.remscope.scoring.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.base.Table;
import org.remscope.base.TextEncoding;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.SmallTable;
import org.remscope.recording.Span;

/** The file NAME_edits.csv, as REMscope writes it and as people and spreadsheets save it. */
public final class EditsFile {
  public static final String ENDING = "_edits.csv";

  private static final String EDIT = "edit";
  private static final List<String> NEEDED = List.of("start_s", "end_s", EDIT);

  private EditsFile() {}

  public static Path beside(Path recording) {
    return recording.resolveSibling(FileNames.stem(recording) + ENDING);
  }

  /** Whether a file has the header of edits, whatever its name. */
  public static boolean isOne(Path file) {
    try {
      // The first bytes rule out nearly every other file, in any encoding.
      String head =
          new String(TextEncoding.head(file), StandardCharsets.ISO_8859_1)
              .replace("\0", "")
              .toLowerCase(Locale.ROOT);
      return Stream.of(EDIT, "start", "end").allMatch(head::contains)
          && SmallTable.read(file, EDIT)
              .filter(table -> headings(table).containsAll(NEEDED))
              .isPresent();
    } catch (IOException e) {
      return false;
    } catch (InputException unclosedQuote) {
      return FileNames.name(file).endsWith("edits.csv");
    }
  }

  /**
   * Reads every row.
   *
   * @throws InputException that names the first line that cannot be read
   */
  public static Edits read(Path file) {
    SmallTable table =
        SmallTable.read(file, EDIT)
            .filter(
                found ->
                    NEEDED.stream()
                        .allMatch(name -> Collections.frequency(headings(found), name) == 1))
            .orElseThrow(
                () ->
                    InputException.in(
                        file,
                        "this is no table of edits. Head its columns start_s, end_s, edit and comment, each once, and save it as CSV."));
    return new Edits(
        table.lines().stream().map(line -> edit(file, table, line)).toList(), Optional.of(file));
  }

  private static List<String> headings(SmallTable table) {
    return table.header().stream().map(SmallTable::key).toList();
  }

  private static Edit edit(Path file, SmallTable table, SmallTable.Line line) {
    try {
      Span span =
          new Span(seconds(table.cell(line, "start_s")), seconds(table.cell(line, "end_s")));
      String word = table.cell(line, EDIT);
      Edit.Kind kind =
          Edit.Kind.of(word)
              .orElseThrow(
                  () ->
                      new OptionType.Expected(
                          "exclude, keep, or a stage (W N1 N2 N3 R ?) as the edit, not "
                              + Phrases.quoted(word)
                              + ". A time with a decimal comma needs semicolons between the cells"));
      OptionType.require(
          span,
          span.startSeconds() >= 0 && span.durationSeconds() > 0,
          "a start from 0 and an end after it, not " + span);
      if (mayBeThousands(table.cell(line, "start_s"), table.cell(line, "end_s"), span)) {
        throw new OptionType.Expected(
            "times without a mark between the thousands, or with four decimals if "
                + span
                + " is meant");
      }
      return new Edit(span, kind, comment(table, line).replaceFirst("^'(?=[=+@-])", ""));
    } catch (OptionType.Expected e) {
      throw InputException.of(
          file, ", line ", line.number(), ": this edit cannot be read. Give ", e.getMessage(), ".");
    }
  }

  /** "23,810" to "23,832" is hardly a fiftieth of a second. */
  private static boolean mayBeThousands(String start, String end, Span span) {
    return span.durationSeconds() < 1
        && Stream.of(start, end).allMatch(time -> time.matches("[1-9]\\d?[.,]\\d{3}"));
  }

  /** A typed comment may hold the separator, unless the cells before it could have slipped. */
  private static String comment(SmallTable table, SmallTable.Line line) {
    if (!table.overflows(line)) {
      return table.cell(line, "comment");
    }
    List<String> headings = headings(table).stream().filter(name -> !name.isEmpty()).toList();
    int last = headings.size() - 1;
    OptionType.require(
        line,
        headings.indexOf(EDIT) == last - 1 && headings(table).indexOf("comment") == last,
        "no more cells than the header has, and quotation marks around a cell that holds the separator");
    return line.cells().stream()
        .skip(last)
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static double seconds(String cell) {
    double number = Decimals.ofCell(cell);
    return Double.isNaN(number)
        ? OptionType.number(
            cell,
            "a time in seconds or h:mm:ss from the start of the recording, not "
                + Phrases.quoted(cell))
        : number;
  }

  /** Each time has the digits that read back as the same number. */
  public static Table table(Edits edits) {
    List<Table.Column> columns =
        List.of(
            new Table.Column("start_s", Table.Type.DECIMAL),
            new Table.Column("end_s", Table.Type.DECIMAL),
            new Table.Column("edit", Table.Type.TEXT),
            new Table.Column("comment", Table.Type.TEXT));
    return new Table(
        "edits",
        columns,
        edits.rows().stream()
            .map(
                edit ->
                    Stream.of(
                            start(edit.span()),
                            exact(edit.span().endSeconds()),
                            edit.kind().word(),
                            edit.comment())
                        .map(Table.Cell::new)
                        .toList())
            .toList());
  }

  private static String start(Span span) {
    String start = exact(span.startSeconds());
    return mayBeThousands(start, exact(span.endSeconds()), span) ? start + "0" : start;
  }

  /** With the digits that read back as the same number. */
  public static String exact(double seconds) {
    return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
  }
}
