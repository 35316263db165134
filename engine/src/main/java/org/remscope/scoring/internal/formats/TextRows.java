package org.remscope.scoring.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.remscope.base.InputException;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.table.Grid;
import org.remscope.scoring.internal.table.Heading;
import org.remscope.scoring.internal.table.MarkerFile;
import org.remscope.scoring.internal.table.TextFile;

/** Reads a text file as rows of cells. */
final class TextRows {

  private static final int SAMPLE_LINES = 600;
  private static final int SAMPLE_CHARS = 1_000_000;
  private static final int MOST_LINES_IN_CELL = 20;
  private static final List<String> SPREADSHEET_ERRORS =
      Words.list("#N/A #NV #VALUE! #WERT! #REF! #NUM! #DIV/0!");

  private final Grid grid;
  private final Deque<String> ahead = new ArrayDeque<>();
  private final TextFile text;
  private Separator separator = Separator.SPACE;
  private boolean wrapped;
  private boolean isWfdb;
  private int usualWidth = Integer.MAX_VALUE;

  private TextRows(Path file, TextFile text) {
    this.grid = new Grid(file);
    this.text = text;
  }

  /** The rows of a file, and how its cells are separated, as words to follow "text". */
  record Result(Grid grid, String description) {}

  static Result read(Path file) throws IOException {
    try (TextFile text = new TextFile(file)) {
      TextRows rows = new TextRows(file, text);
      rows.survey();
      if (rows.isWfdb) {
        rows.readWfdb(file);
        return new Result(rows.grid, "WFDB annotations, as rdann prints them");
      }
      rows.readAll();
      boolean single = rows.usualWidth == 1;
      return new Result(
          rows.grid, single ? "text" : "text separated by " + rows.separator.plural());
    }
  }

  private void survey() throws IOException {
    List<String> sample = new ArrayList<>();
    List<String> markers = new ArrayList<>();
    long chars = 0;
    while (sample.size() < SAMPLE_LINES && chars < SAMPLE_CHARS) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      ahead.add(line);
      chars += line.length() + 10;
      if (!Words.key(line.substring(0, Math.min(200, line.length()))).isEmpty()
          && !isComment(line)) {
        (MarkerFile.isMarkerLine(line) ? markers : sample).add(line);
      }
    }
    List<String> lines = markers.isEmpty() ? sample : markers;
    isWfdb = WfdbRows.areMostOf(lines);
    if (isWfdb) {
      return;
    }
    separator = Separator.of(lines);
    if (separator == Separator.SPACE) {
      // A spreadsheet that took each line for one cell saves it in quotes.
      separator = Separator.of(lines.stream().map(TextRows::unwrap).toList());
      wrapped = separator != Separator.SPACE;
    }
    if (separator == Separator.SPACE) {
      usualWidth = commonestWidth(lines);
      grid.markSpaced();
    }
  }

  private int commonestWidth(List<String> lines) throws IOException {
    // Rows with a stage in words show the table's width; events have any number of words.
    Map<Integer, Integer> votes = new HashMap<>();
    int best = 1;
    for (String line : lines) {
      List<String> cells = separator.split(line);
      boolean plain = true;
      for (int i = 0; i < Math.min(cells.size(), 20); i++) {
        plain &=
            Words.isDigitAt(cells.get(i), 0)
                || Vocabulary.label(cells.get(i)).kind() != Label.Kind.OTHER;
      }
      if (votes.merge(cells.size(), plain ? 5 : 1, Integer::sum) >= votes.getOrDefault(best, 0)) {
        best = cells.size();
      }
    }
    return Math.max(1, best);
  }

  private void readWfdb(Path file) throws IOException {
    grid.add(0, WfdbRows.HEADER);
    int number = 0;
    for (String line = next(); line != null; line = next()) {
      List<String> cells = WfdbRows.cells(line);
      number++;
      if (cells.isEmpty() && line.matches("[\\s\"\\[]*\\d+[:.]\\d.*")) {
        throw InputException.in(
            file, "line " + number + " is no annotation as rdann prints it. Correct or remove it.");
      }
      grid.add(number, cells);
    }
  }

  private void readAll() throws IOException {
    String comment = "";
    String before = null;
    List<String> cells = List.of();
    int number = 0;
    for (String line = next(); line != null; line = next()) {
      number++;
      if (isComment(line)) {
        comment = line.substring(line.indexOf(Words.trim(line).charAt(0)) + 1);
        grid.addComment(comment);
        continue;
      }
      String row = withRestOfCell(wrapped ? unwrap(line) : line);
      if (!row.equals(before)) {
        before = row;
        cells = cells(row);
      }
      if (grid.size() == 0 && cells.size() > 1 && !comment.isEmpty()) {
        addIfHeader(number - 1, comment, cells.size());
      }
      grid.add(number, cells);
    }
  }

  private List<String> cells(String line) throws IOException {
    if (usualWidth == 1 && Words.trim(line).equals(Label.EMPTY_CELL)) {
      return List.of(Label.EMPTY_CELL);
    }
    List<String> cells = separator.split(line);
    if (cells.size() <= usualWidth
        || (usualWidth > 1
            && Decimals.isNumber(cells.get(usualWidth))
            && Decimals.isNumber(cells.get(usualWidth - 1)))) {
      return cells;
    }
    List<String> joined = new ArrayList<>(cells.subList(0, usualWidth - 1));
    joined.add(String.join(" ", cells.subList(usualWidth - 1, cells.size())));
    return joined;
  }

  /** NumPy and MNE write the header as a comment. */
  private void addIfHeader(int number, String comment, int width) throws IOException {
    List<String> names = separator.split(comment);
    long known =
        names.stream().filter(name -> Heading.of(name).isKnown() && !name.contains(": ")).count();
    if (names.size() == width && 2 * known >= width) {
      grid.add(number, names);
    }
  }

  /** A quoted cell may hold line ends; a stray quote must not swallow the rows after it. */
  private String withRestOfCell(String line) throws IOException {
    if (separator == Separator.SPACE || !opensCell(line)) {
      return line;
    }
    Deque<String> taken = new ArrayDeque<>();
    for (String more = next(); more != null; more = next()) {
      taken.add(more);
      int quote = more.replace("\"\"", "  ").indexOf('"');
      if (quote >= 0 && !opensCell(more.substring(0, quote + 1))) {
        return line + " " + String.join(" ", taken);
      }
      if (quote >= 0 || taken.size() == MOST_LINES_IN_CELL) {
        break;
      }
    }
    while (!taken.isEmpty()) {
      ahead.addFirst(taken.removeLast());
    }
    return line;
  }

  private static boolean opensCell(String line) {
    boolean open = false;
    for (int i = line.indexOf('"'); i >= 0; i = line.indexOf('"', i + 1)) {
      open = !open && (i == 0 || ",;\t|\"".indexOf(line.charAt(i - 1)) >= 0);
    }
    return open;
  }

  private String next() throws IOException {
    return ahead.isEmpty() ? text.readLine() : ahead.remove();
  }

  private static String unwrap(String line) {
    String inner = Words.trim(line);
    if (inner.length() <= 2 || !inner.startsWith("\"") || !inner.endsWith("\"")) {
      return line;
    }
    inner = inner.substring(1, inner.length() - 1);
    return inner.replace("\"\"", "").contains("\"") ? line : inner.replace("\"\"", "\"");
  }

  private static boolean isComment(String line) {
    String start = Words.trim(line);
    if (!start.startsWith("#")) {
      return start.startsWith("%") || start.startsWith("//");
    }
    return SPREADSHEET_ERRORS.stream().noneMatch(start::startsWith);
  }
}
