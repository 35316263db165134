package org.remscope.scoring.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.codes.Vocabulary;

/** What stands between the cells of a text table. */
enum Separator {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  COMMA(',', "commas"),
  BAR('|', "bars"),
  SPACE(' ', "spaces");

  private static final int LAST_LINES = 2;

  private final char mark;
  private final String plural;

  Separator(char mark, String plural) {
    this.mark = mark;
    this.plural = plural;
  }

  String plural() {
    return plural;
  }

  /** The first that most lines have, or that all the last ones have below a long preamble. */
  static Separator of(List<String> lines) {
    List<Separator> marks = List.of(TAB, SEMICOLON, COMMA, BAR);
    for (Separator separator : marks) {
      if (2 * separator.countIn(lines) > lines.size()) {
        return separator;
      }
    }
    for (Separator separator : marks) {
      if (lines.size() > LAST_LINES
          && separator.countIn(lines.subList(lines.size() - LAST_LINES, lines.size()))
              == LAST_LINES) {
        return separator;
      }
    }
    return SPACE;
  }

  private long countIn(List<String> lines) {
    return lines.stream().map(Words::trim).filter(this::separates).count();
  }

  private boolean separates(String line) {
    boolean quoted = false;
    boolean betweenDigits = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      if (c != mark || quoted) {
        continue;
      }
      if (this == COMMA && Words.isDigitAt(line, i - 1) && Words.isDigitAt(line, i + 1)) {
        betweenDigits = true;
      } else if (this != TAB || !isPadding(line, i)) {
        return true;
      }
    }
    return betweenDigits && line.indexOf(BAR.mark) < 0 && !hasSpacedNumbers(line);
  }

  private static boolean isPadding(String line, int tab) {
    return ",;".indexOf(line.charAt(tab - 1)) >= 0 || ",;".indexOf(line.charAt(tab + 1)) >= 0;
  }

  /** In "0,0 30,0 W" and "W 0,0 30,0" the commas are decimal. */
  private static boolean hasSpacedNumbers(String line) {
    String before = line.substring(0, line.indexOf(','));
    int lastSpace = before.lastIndexOf(' ');
    if (lastSpace > 0
        && Decimals.isNumber(line.substring(lastSpace + 1).split(" ", 2)[0])
        && !Vocabulary.label(before).isEpoch()
        && (before.indexOf(' ') < lastSpace
            || Vocabulary.label(before.substring(0, lastSpace)).isScored())) {
      return true;
    }
    for (String part : line.split(",", 20)) {
      int space = part.indexOf(' ');
      if (space > 0 && Decimals.isNumber(part.substring(0, space)) && !Decimals.isNumber(part)) {
        return true;
      }
    }
    return false;
  }

  List<String> split(String line) throws IOException {
    if (this == SPACE) {
      String text = Words.trim(line).replace('\t', ' ').replace('\u00a0', ' ');
      int comment = text.indexOf(" # ");
      List<String> words = splitAtMarks(comment > 0 ? text.substring(0, comment) : text);
      words.removeAll(List.of(""));
      return text.indexOf('"') >= 0 ? words : SpacedCells.join(words);
    }
    return splitAtMarks(line);
  }

  private List<String> splitAtMarks(String line) throws IOException {
    if (line.indexOf('"') >= 0) {
      return Quoted.split(line, mark);
    }
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int to = line.indexOf(mark); to >= 0; to = line.indexOf(mark, from)) {
      // A whole night may stand in one row, so its few distinct cells are shared.
      String cell = line.substring(from, to);
      cells.add(cells.size() > 100 && cell.length() < 8 ? cell.intern() : cell);
      from = to + 1;
    }
    cells.add(line.substring(from));
    return cells;
  }

  /** Apart, so that the CSV library is loaded only for a file with quotes. */
  private static final class Quoted {
    private Quoted() {}

    static List<String> split(String line, char mark) throws IOException {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(mark)
              .setIgnoreSurroundingSpaces(mark != ' ')
              .setTrailingData(true)
              .setLenientEof(true)
              .get();
      List<String> cells = new ArrayList<>();
      try (CSVParser parser = CSVParser.parse(line, format)) {
        parser.forEach(row -> cells.addAll(row.toList()));
      }
      return cells;
    }
  }
}
