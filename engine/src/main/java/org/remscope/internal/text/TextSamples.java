package org.remscope.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.remscope.base.InputException;
import org.remscope.base.Phrases;
import org.remscope.recording.internal.InputOptions;
import org.remscope.recording.internal.RecordingLimits;

/** Reads the numbers of a text file in one pass, and writes them on as doubles. */
final class TextSamples {
  private static final int LONGEST_WORD = 400;
  private static final String MARKS = ";,\t'\u00a0";
  private static final String ONE_COLUMN =
      " Save the samples as one column or one row of plain numbers.";

  private final Path file;
  private final TextLayout layout;
  private final long mostRows;
  private final OutputStream out;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 16);
  private final StringBuilder word = new StringBuilder();
  private long line;
  private boolean quoted;
  private boolean comment;
  private int separators;

  // Which of the MARKS stand between two numbers, as bits. In a row they must always be the same.
  private int marks;
  private int firstMarks;
  private boolean mixedMarks;
  private boolean emptyFirstCell;

  private long inLine;
  private long inFirstLine;
  private long lines;
  private long blankLines;
  private long blankLinesInside;
  private long decimalCommas;
  private boolean decimalPoints;
  private boolean onlyGroupsOfThree = true;
  private boolean wholeNumbers;

  TextSamples(Path file, TextLayout layout, long mostRows, OutputStream out) {
    this.file = file;
    this.layout = layout;
    this.mostRows = mostRows;
    this.out = out;
    this.line = layout.firstLine();
  }

  /** Reads from the first sample to the end. */
  void read(Reader reader, List<String> warnings) throws IOException {
    char[] chars = new char[1 << 15];
    char previous = 0;
    for (int count = reader.read(chars); count >= 0; count = reader.read(chars)) {
      for (int i = 0; i < count; i++) {
        char c = chars[i];
        if (c > ',' && c <= '9' && !comment && word.length() < LONGEST_WORD) {
          word.append(c);
        } else if (c != '\n' || previous != '\r') {
          accept(c);
        }
        previous = c;
      }
    }
    endLine();
    out.write(pending.array(), 0, pending.position());
    check(warnings);
  }

  int columns() {
    return lines == 1 ? 1 : (int) inFirstLine;
  }

  /** How many samples each column has. */
  long rows() {
    return lines == 1 ? inFirstLine : lines;
  }

  private void accept(char c) throws IOException {
    if (c == '\n' || c == '\r') {
      endLine();
    } else if (comment) {
      word.setLength(0);
    } else if (c == ';'
        || (c == ',' && !quoted && (layout.commaSeparates() || word.length() == 0))) {
      endWord();
      separators++;
      marks |= 1 << MARKS.indexOf(c);
    } else if (c <= ' ' || "\"'[]\u00a0\ufeff".indexOf(c) >= 0) {
      endWord();
      quoted ^= c == '"';
      marks |= MARKS.indexOf(c) < 0 ? 0 : 1 << MARKS.indexOf(c);
    } else if (word.length() < LONGEST_WORD) {
      word.append(c == '−' ? '-' : c);
    } else {
      endWord();
    }
  }

  private void endWord() throws IOException {
    if (word.length() == 0) {
      return;
    }
    double value = Decimals.parse(word);
    if (Math.abs(value) < RecordingLimits.LARGEST_VALUE && word.length() < LONGEST_WORD) {
      add(value);
    } else if (TextLayout.isComment(word)) {
      comment = true;
    } else {
      throw problem(
          "has "
              + Phrases.quoted(word)
              + ", which is not a usable number. Every sample needs a value: mend or remove that line.");
    }
    word.setLength(0);
  }

  private void add(double value) throws IOException {
    if (separators > 1 && inLine > 0) {
      throw problem(
          "has an empty cell after "
              + Phrases.counted(inLine, "number")
              + ". Every sample needs a value: fill it in.");
    }
    noteSpelling(value);
    emptyFirstCell |= inLine == 0 && separators > 0;
    firstMarks = inLine == 1 ? marks : firstMarks;
    mixedMarks |= inLine > 1 && marks != firstMarks;
    marks = 0;
    separators = 0;
    inLine++;
    if (Math.max(lines + 1, lines == 0 && inLine > RecordingLimits.SIGNALS ? inLine : 0)
        > mostRows) {
      throw RecordingLimits.tooLong(file, "Check the sampling rate (", InputOptions.RATE, ").");
    }
    if (!pending.hasRemaining()) {
      out.write(pending.array());
      pending.clear();
    }
    pending.putDouble(value);
  }

  private void noteSpelling(double value) {
    int mark = word.length() - 1;
    while (mark >= 0 && word.charAt(mark) != ',' && word.charAt(mark) != '.') {
      mark--;
    }
    if (mark < 0) {
      wholeNumbers |= value != 0;
    } else if (word.charAt(mark) == '.') {
      decimalPoints = true;
    } else {
      decimalCommas++;
      onlyGroupsOfThree &= mark == word.length() - 4 && Math.abs(value) >= 1;
    }
    if (decimalPoints && decimalCommas > 0) {
      throw problem(
          "has "
              + Phrases.quoted(word)
              + ", so the file mixes decimal points and commas."
              + ONE_COLUMN);
    }
  }

  private void endLine() throws IOException {
    endWord();
    if (inLine > 0) {
      if (lines == 0) {
        inFirstLine = inLine;
      } else if (inLine != inFirstLine) {
        throw problem(
            "has "
                + Phrases.counted(inLine, "number")
                + ", but line "
                + layout.firstLine()
                + " has "
                + inFirstLine
                + "."
                + ONE_COLUMN);
      }
      lines++;
      blankLinesInside = blankLines;
    } else if (!comment && lines > 0) {
      blankLines++;
    }
    line++;
    inLine = 0;
    separators = 0;
    quoted = false;
    comment = false;
  }

  private void check(List<String> warnings) {
    if (lines == 0) {
      throw InputException.in(file, "it holds no samples." + ONE_COLUMN);
    }
    if (lines > 1 && inFirstLine > Math.min(lines, RecordingLimits.SIGNALS)) {
      throw InputException.in(
          file, "it has " + lines + " rows of " + inFirstLine + " numbers." + ONE_COLUMN);
    }
    // In columns, a number that falls apart makes its line too long. In a row nothing else shows
    // it.
    if (lines == 1 && mixedMarks) {
      throw InputException.in(
          file, "its row has different separators, so some may mark thousands." + ONE_COLUMN);
    }
    if (lines == 1 && emptyFirstCell) {
      warnings.add("The row starts with an empty cell; no sample was counted there.");
    }
    if (rows() > mostRows) {
      throw RecordingLimits.tooLong(file, "Check the sampling rate (", InputOptions.RATE, ").");
    }
    if (decimalCommas > 0 && onlyGroupsOfThree && wholeNumbers) {
      throw InputException.in(
          file,
          "its commas, as in 1,234, could mark decimals or thousands. Save the samples with decimal points and no thousands separators.");
    }
    if (decimalCommas > 0) {
      warnings.add("The commas in the samples were read as decimal commas.");
    }
    if (blankLinesInside > 0) {
      warnings.add(
          "The file has "
              + Phrases.counted(blankLinesInside, "empty line")
              + " between samples; no sample was counted there.");
    }
  }

  private InputException problem(String causeAndAdvice) {
    return InputException.in(file, "line " + line + " " + causeAndAdvice);
  }
}
