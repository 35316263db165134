package org.remscope.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.remscope.base.TextEncoding;
import org.remscope.recording.internal.FileText;

/**
 * How a text file of samples is laid out, as told from its beginning.
 *
 * @param skippedChars how many characters stand before the first sample
 * @param firstLine the line of the first sample, from 1
 * @param titles the lines of text before it, comments aside
 * @param commaSeparates whether a comma stands between samples; if not, it is a decimal comma
 */
record TextLayout(
    Charset charset, int skippedChars, int firstLine, List<String> titles, boolean commaSeparates) {
  static final int HEAD_BYTES = 1 << 18;

  /** A title may hold a few numbers, but a line with this many is a row of samples with a name. */
  private static final int ROW_SAMPLES = 16;

  private static final int LONGEST_NUMBER = 40;

  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n|[\r\n]|$)");
  private static final Pattern CELL = Pattern.compile("[^\\s\u00a0,;\"'\\[\\]]++");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WORD = Pattern.compile("[^\\s\u00a0;\"']++");
  private static final Pattern MISSING =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity)|na|null|#?n/a|#\\w+[!?]");
  private static final Pattern NAME_SEPARATOR = Pattern.compile("[\t;,]");

  /** Empty if the file does not begin as a text of numbers. */
  static Optional<TextLayout> of(byte[] head) {
    Charset charset = charset(head);
    String text = new String(head, charset).replace('\ufeff', ' ');
    List<String> titles = new ArrayList<>();
    Matcher lines = LINE.matcher(text);
    for (int number = 1; lines.find(); number++) {
      String line = lines.group(1);
      if (line.indexOf(0) >= 0) {
        break;
      }
      if (isComment(line.trim()) || !CELL.matcher(line).find()) {
        continue;
      }
      int first = firstSample(line);
      if (first != 0) {
        titles.add((first < 0 ? line : line.substring(0, first)).trim());
      }
      if (first >= 0) {
        int skipped = lines.start() + first;
        String samples = text.substring(skipped);
        return Optional.of(
            new TextLayout(
                charset,
                skipped,
                number,
                titles,
                commaSeparates(samples, titles, head.length == HEAD_BYTES)));
      }
    }
    return Optional.empty();
  }

  /** The names in the last title, if it has one for each column. */
  Optional<List<String>> names(int columns) {
    if (titles.isEmpty()) {
      return Optional.empty();
    }
    String title = titles.get(titles.size() - 1);
    List<String> names = names(title);
    if (names.size() == columns - 1 && title.replace("\"", "").matches("[;,].*")) {
      // R and pandas leave the column of row numbers without a name.
      names = Stream.concat(Stream.of("Row"), names.stream()).toList();
    }
    if (names.size() != columns) {
      names = FileText.words(title.replace("\"", ""));
    }
    return names.size() == columns ? Optional.of(names) : Optional.empty();
  }

  static boolean isComment(CharSequence word) {
    return word.length() > 0
        && (word.charAt(0) == '#' || word.charAt(0) == '%')
        && !MISSING.matcher(word).matches();
  }

  private static List<String> names(String title) {
    return NAME_SEPARATOR
        .splitAsStream(title.replace("\"", ""))
        .map(String::trim)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Where the samples begin in a line: 0 if it has nothing else, -1 if it is a title. */
  private static int firstSample(String line) {
    Matcher cells = CELL.matcher(line);
    int first = -1;
    int numbers = 0;
    boolean text = false;
    boolean named = false;
    while (numbers < ROW_SAMPLES && cells.find() && !isComment(cells.group())) {
      String cell = cells.group().replace('−', '-');
      if (Double.isNaN(Decimals.parse(cell)) && !MISSING.matcher(cell).matches()) {
        named |= !text && numbers == 0 && Character.isLetter(cell.charAt(0));
        text = true;
      } else if (numbers++ == 0) {
        first = cells.start();
      }
    }
    if (numbers == 0 || (text && numbers < ROW_SAMPLES)) {
      return -1;
    }
    if (!named) {
      return 0;
    }
    return line.charAt(first - 1) == '"' ? first - 1 : first;
  }

  private static boolean commaSeparates(String samples, List<String> titles, boolean cut) {
    boolean onePairALine = true;
    List<String> pairs = new ArrayList<>();
    Matcher lines = LINE.matcher(samples);
    while (lines.find()) {
      Matcher words = WORD.matcher(QUOTED.matcher(lines.group(1)).replaceAll("0"));
      for (int inLine = 0; words.find() && !isComment(words.group()); inLine++) {
        String word = words.group().replace('−', '-');
        if (cut
            && lines.end() == samples.length()
            && words.hitEnd()
            && word.length() < LONGEST_NUMBER) {
          break;
        }
        int comma = word.indexOf(',');
        if (comma == 0 || word.endsWith(",") || (comma > 0 && Double.isNaN(Decimals.parse(word)))) {
          return true;
        }
        onePairALine &= comma > 0 && inLine == 0;
        pairs.add(word);
      }
    }
    // "1,5" on every line is two columns only under two names, or where the first counts the lines.
    String title =
        titles.isEmpty() ? "" : QUOTED.matcher(titles.get(titles.size() - 1)).replaceAll("x");
    return onePairALine && (title.split(",", -1).length == 2 || countsLines(pairs));
  }

  private static boolean countsLines(List<String> pairs) {
    int first = pairs.isEmpty() || pairs.get(0).startsWith("0,") ? 0 : 1;
    return pairs.size() >= ROW_SAMPLES
        && IntStream.range(0, pairs.size()).allMatch(i -> pairs.get(i).startsWith(first + i + ","));
  }

  private static Charset charset(byte[] head) {
    Optional<Charset> wide = TextEncoding.wide(head);
    if (wide.isPresent()) {
      return wide.get();
    }
    int end = head.length;
    while (head.length == HEAD_BYTES && end > 0 && head[end - 1] < 0) {
      end--;
    }
    return FileText.utf8(head, 0, end).isPresent()
        ? StandardCharsets.UTF_8
        : StandardCharsets.ISO_8859_1;
  }
}
