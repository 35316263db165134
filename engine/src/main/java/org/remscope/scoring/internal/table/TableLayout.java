package org.remscope.scoring.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Label.Kind;
import org.remscope.scoring.internal.table.Heading.Role;
import org.remscope.scoring.internal.time.ClockTime;

/** Finds where the titles and the header of a table end and its data begin. */
final class TableLayout {
  private static final int SEARCHED_ROWS = 1000;
  private static final int SURE_DATA_ROWS = 8;
  private static final int FOOTER_ROWS = 10;
  private static final int MOST_COLUMNS = 1000;

  private final Grid grid;
  private final Codes codes;
  private final String wantedKey;
  private int header = -1;
  private int firstData;

  private TableLayout(Grid grid, Codes codes, String wantedKey) {
    this.grid = grid;
    this.codes = codes;
    this.wantedKey = wantedKey;
  }

  static DataRows of(Grid grid, Codes codes, ScoringOptions options) {
    String wanted = options.column().orElse("");
    TableLayout layout =
        new TableLayout(grid, codes, Decimals.isNumber(wanted) ? "" : Words.key(wanted));
    if (!layout.findNamedHeader()) {
      layout.findData();
    }
    return layout.table();
  }

  /** Looks for a row that names at least two known columns. */
  private boolean findNamedHeader() {
    int best = 2;
    int dataRows = 0;
    for (int row = 0;
        row < Math.min(SEARCHED_ROWS, grid.size() - 1) && dataRows < SURE_DATA_ROWS;
        row++) {
      int names = knownNames(row);
      boolean repeats = header >= 0 && grid.cells(row).equals(grid.cells(header));
      if (names >= best
          && !repeats
          && !grid.cell(row, 0).endsWith(":")
          && (names > best || header < 0 || row - header < 3 || dataRows == 0)) {
        best = names;
        header = row;
      }
      dataRows = grid.width(row) > 1 && holdsData(row) && !isNameAndValue(row) ? dataRows + 1 : 0;
    }
    firstData = header + 1;
    if (header >= 0 && usualWidth(firstData) < 2) {
      header = -1;
    }
    return header >= 0;
  }

  private int knownNames(int row) {
    int names = 0;
    int stages = 0;
    for (int column = 0; column < Math.min(MOST_COLUMNS, grid.width(row)); column++) {
      String cell = grid.cell(row, column);
      Label label = codes.label(cell);
      if (label.isNumber() || ClockTime.parse(cell).isPresent()) {
        return 0;
      }
      if (label.isScored()) {
        stages++;
      } else if (grid.width(row) > 1) {
        Heading heading = Heading.of(cell);
        names +=
            heading.isKnown() || (!wantedKey.isEmpty() && heading.key().equals(wantedKey)) ? 1 : 0;
      }
    }
    // Probabilities are headed by all the stages; a row of data holds one or two.
    return stages == 1 || stages == 2 ? 0 : names;
  }

  /**
   * The data begin with the first row that has numbers, times and stages where the later ones do.
   */
  private void findData() {
    int width = usualWidth(grid.size() / 2);
    int[] values = new int[width];
    int[] numbers = new int[width];
    int[] words = new int[width];
    int judged = 0;
    for (int row = grid.size() / 2; row < grid.size() && judged < SEARCHED_ROWS; row++, judged++) {
      for (int column = 0; column < width; column++) {
        values[column] += isValue(grid.cell(row, column)) ? 1 : 0;
        numbers[column] += codes.label(grid.cell(row, column)).isNumber() ? 1 : 0;
        words[column] += codes.label(grid.cell(row, column)).isEpochWord() ? 1 : 0;
      }
    }
    firstData = 0;
    while (firstData < grid.size()
        && !(isLikeLaterRows(firstData, values, words, judged)
            && !hasTimeAmongNumbers(firstData, numbers, words, judged))) {
      firstData++;
    }
    while (firstData > 0 && firstData < grid.size() && isUnknownEpoch(firstData - 1, width)) {
      firstData--;
    }
    int above = firstData - 1;
    if (above >= 0
        && firstData < grid.size()
        && grid.width(above) >= width - 1
        && (width == 1
            || grid.width(above) > 1
            || (isCounted() && !grid.cell(above, 0).contains(" ")))) {
      header = above;
    }
  }

  /** A date above a list of codes is a title. */
  private boolean hasTimeAmongNumbers(int row, int[] numbers, int[] words, int judged) {
    return numbers[0] + words[0] >= 0.8 * judged && ClockTime.parse(grid.cell(row, 0)).isPresent();
  }

  private boolean isLikeLaterRows(int row, int[] values, int[] words, int judged) {
    if (!holdsData(row)
        || grid.cell(row, 0).endsWith(":")
        || (values.length > 1
            && grid.width(row) == 1
            && !isValue(grid.cell(row, 0))
            && values[0] > 0)) {
      return false;
    }
    boolean hasValue = false;
    boolean lacksWord = false;
    for (int column = 0; column < values.length; column++) {
      String cell = grid.cell(row, column);
      Label label = codes.label(cell);
      if (values[column] >= 0.8 * judged) {
        boolean standsIn =
            label.isEpochWord()
                || (label.kind() == Kind.MISSING && (column > 0 || !cell.isEmpty()));
        if (!isValue(cell) && !standsIn) {
          return false;
        }
        hasValue |= isValue(cell);
      }
      // pandas heads an unnamed column with "0".
      lacksWord |=
          words[column] >= 0.8 * judged
              && values[column] == 0
              && !label.isEpochWord()
              && !(label.isNumber() && (row > 0 || label.number() != 0));
    }
    return hasValue || !lacksWord;
  }

  /** A label above the first stage is an epoch if it comes again, or stands under the header. */
  private boolean isUnknownEpoch(int row, int width) {
    List<String> cells = grid.cells(row);
    String text = cells.get(cells.size() - 1);
    if (cells.size() != width
        || Heading.of(text).isKnown()
        || isValue(text)
        || text.contains(":")) {
      return false;
    }
    if (width == 1 && codes.label(text).kind() == Kind.MISSING) {
      return !text.equals(Label.EMPTY_CELL) || isUnderHeader(row);
    }
    for (int other = Math.max(0, row - 1);
        other < Math.min(grid.size(), row + 5 * SEARCHED_ROWS);
        other++) {
      if (other != row && grid.cells(other).equals(cells)) {
        return row < SEARCHED_ROWS;
      }
    }
    return row > 0 && grid.width(row - 1) == width && isUnderStageHeading(row, text);
  }

  /** "Hypnogram" or "Sleep stages" may be a title above a name, but "Stage" heads a column. */
  private boolean isUnderStageHeading(int row, String text) {
    Heading above = Heading.of(grid.cell(row - 1, grid.width(row) - 1));
    boolean isColumn =
        Words.list("stage sleepstage stadium schlafstadium stade stadio").contains(above.key());
    return above.role() == Role.STAGE
        && Words.split(above.name()).size() <= 2
        && (isColumn || (text.length() <= 4 && !text.contains(" ")));
  }

  /** An empty cell is an epoch under a header, and a blank row under a title. */
  private boolean isUnderHeader(int row) {
    int above = row;
    while (above >= 0
        && row - above < SEARCHED_ROWS
        && grid.cell(above, 0).equals(Label.EMPTY_CELL)) {
      above--;
    }
    return above < 0 || !grid.cell(above, 0).contains(" ");
  }

  /** The end of the data, before a footer that blank rows set apart. */
  private int endOfData() {
    int end = grid.size();
    for (int row = end - 1;
        row > firstData
            && grid.size() - row < FOOTER_ROWS
            && !holdsData(row)
            && codes.label(grid.cell(row, 0)).kind() == Kind.OTHER;
        row--) {
      end = grid.followsBlank(row) && !grid.followsBlank(firstData + 1) ? row : end;
    }
    return end;
  }

  private boolean holdsData(int row) {
    for (int column = 0; column < Math.min(MOST_COLUMNS, grid.width(row)); column++) {
      if (codes.label(grid.cell(row, column)).isEpochWord() || isValue(grid.cell(row, column))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the row is a line of a preamble such as "Age: 30". */
  private boolean isNameAndValue(int row) {
    String cell = grid.cell(row, 0);
    return grid.width(row) == 2 && !isValue(cell) && codes.label(cell).kind() == Kind.OTHER;
  }

  private boolean isValue(String cell) {
    return codes.label(cell).isNumber() || ClockTime.parse(cell).isPresent();
  }

  private int usualWidth(int from) {
    int[] counts = new int[MOST_COLUMNS + 1];
    int best = 1;
    for (int row = from; row < Math.min(grid.size(), from + SEARCHED_ROWS); row++) {
      int width = Math.min(MOST_COLUMNS, grid.width(row));
      counts[width]++;
      best = counts[width] >= counts[best] ? width : best;
    }
    return best;
  }

  /** Whether the rows start with their own numbers, as R writes them. */
  private boolean isCounted() {
    double first = Decimals.ofCell(grid.cell(firstData, 0));
    return (first == 0 || first == 1)
        && firstData + 2 < grid.size()
        && Decimals.ofCell(grid.cell(firstData + 1, 0)) == first + 1
        && Decimals.ofCell(grid.cell(firstData + 2, 0)) == first + 2
        && (first == 1 || grid.isSpaced());
  }

  private DataRows table() {
    while (firstData < grid.size() && isUnits(firstData)) {
      firstData++;
    }
    List<String> names = new ArrayList<>(header < 0 ? List.of() : grid.cells(header));
    // R leaves the column of row numbers out of the header.
    if (header >= 0
        && firstData < grid.size()
        && usualWidth(firstData) == names.size() + 1
        && isCounted()
        && Heading.of(names.get(0)).role() != Role.EPOCH) {
      names.add(0, "");
    }
    // Where spaces separate, names of several words no longer stand above their columns.
    if (grid.isSpaced() && firstData < grid.size() && names.size() != usualWidth(firstData)) {
      names.clear();
    }
    int[] rows =
        IntStream.range(firstData, endOfData()).filter(row -> !repeatsHeader(row)).toArray();
    int width = Math.max(names.size(), Arrays.stream(rows).map(grid::width).max().orElse(0));
    List<Heading> headings = new ArrayList<>();
    for (int column = 0; column < Math.min(MOST_COLUMNS, width); column++) {
      String unit = header >= 0 && header + 1 < firstData ? grid.cell(header + 1, column) : "";
      String name = column < names.size() ? names.get(column) : "";
      Heading heading = Heading.of(name);
      double seconds = unit.isEmpty() ? heading.unitSeconds() : Heading.of(unit).unitSeconds();
      headings.add(new Heading(name, heading.key(), heading.role(), seconds));
    }
    List<String> preamble = new ArrayList<>(grid.comments());
    for (int row = 0; row < Math.min(SEARCHED_ROWS, firstData); row++) {
      if (row != header || width == 1 || grid.width(row) < width) {
        preamble.add(String.join(" ", grid.cells(row)));
      } else {
        // A name such as "Stage (20 s)" says as much as a title.
        grid.cells(row).stream()
            .filter(name -> name.contains(" ") || name.contains("="))
            .forEach(preamble::add);
      }
    }
    return new DataRows(grid, rows, headings, new Preamble(preamble));
  }

  private boolean repeatsHeader(int row) {
    return header >= 0 && grid.cells(row).equals(grid.cells(header)) && !isValue(grid.cell(row, 0));
  }

  /** Noxturnal's second row: [], [], [s]. */
  private boolean isUnits(int row) {
    return !holdsData(row)
        && grid.cells(row).stream()
            .allMatch(cell -> cell.isEmpty() || cell.startsWith("[") || cell.startsWith("("));
  }
}
