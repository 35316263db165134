package org.remscope.scoring.internal.table;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.remscope.base.InputException;
import org.remscope.base.TextEncoding;
import org.remscope.internal.text.Words;

/** A text file in whatever encoding it was saved, read line by line. */
public final class TextFile implements AutoCloseable {
  private static final int LONGEST_LINE = 12_000_000;

  private final Path file;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private boolean afterReturn;

  public TextFile(Path file) throws IOException {
    this.file = file;
    this.reader = TextEncoding.open(file);
  }

  /** The first characters after any spaces. Only good for recognising ASCII. */
  public static String start(byte[] head) {
    String text =
        Words.trim(new String(head, TextEncoding.wide(head).orElse(StandardCharsets.UTF_8)));
    return text.substring(0, Math.min(text.length(), 200));
  }

  public static boolean isBinary(byte[] head) {
    String text =
        Words.trim(new String(head, TextEncoding.wide(head).orElse(StandardCharsets.ISO_8859_1)));
    return text.indexOf(0) >= 0;
  }

  /** Lenient, as Python writes NaN and its users paste lists with single quotes. */
  public static JsonReader json(Path file) throws IOException {
    JsonReader json = new JsonReader(TextEncoding.open(file));
    json.setStrictness(Strictness.LENIENT);
    return json;
  }

  /** The next line, or null at the end. */
  public String readLine() throws IOException {
    line.setLength(0);
    while (position < filled || fill()) {
      char c = buffer[position++];
      boolean endsPair = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r' && c != 0x85 && c != 0x2028) {
        line.append(c);
      } else if (!endsPair) {
        return line.toString();
      }
    }
    return line.length() == 0 ? null : line.toString();
  }

  private boolean fill() throws IOException {
    if (line.length() > LONGEST_LINE) {
      throw InputException.in(
          file,
          "has a line of more than 12 million characters, which no scoring has. Choose the file that holds the scoring.");
    }
    position = 0;
    filled = Math.max(0, reader.read(buffer));
    return filled > 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
