package org.remscope.scoring;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.remscope.base.InputException;

/** A text file in whatever encoding it was saved, read line by line. */
final class TextFile implements AutoCloseable {
  private static final int HEAD_BYTES = 4096;
  private static final int JUDGED_CHUNKS = 512;
  private static final int LONGEST_LINE = 12_000_000;

  private final Path file;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private boolean afterReturn;

  TextFile(Path file) throws IOException {
    this.file = file;
    this.reader = open(file);
  }

  static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  /** The first characters after any spaces. Only good for recognising ASCII. */
  static String start(byte[] head) {
    String text = Words.trim(new String(head, wideCharset(head).orElse(StandardCharsets.UTF_8)));
    return text.substring(0, Math.min(text.length(), 200));
  }

  static boolean isBinary(byte[] head) {
    String text =
        Words.trim(new String(head, wideCharset(head).orElse(StandardCharsets.ISO_8859_1)));
    return text.indexOf(0) >= 0;
  }

  /** The text from its first character that is no byte-order mark. */
  static Reader open(Path file) throws IOException {
    Optional<Charset> wide = wideCharset(head(file));
    Charset charset = wide.isPresent() ? wide.get() : narrowCharset(file);
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
    do {
      reader.mark(1);
    } while (reader.read() == 0xFEFF);
    reader.reset();
    return reader;
  }

  /** The next line, or null at the end. */
  String readLine() throws IOException {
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

  /** UTF-16 or UTF-32, by the byte-order mark or by where the zero bytes of ASCII lie. */
  private static Optional<Charset> wideCharset(byte[] head) {
    int[] zeros = new int[4];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 4] += head[i] == 0 ? 1 : 0;
    }
    int mark = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    int most = head.length / 8;
    if (zeros[1] > most && zeros[2] > most && (zeros[0] > most) != (zeros[3] > most)) {
      return Optional.of(Charset.forName(zeros[0] > most ? "UTF-32BE" : "UTF-32LE"));
    }
    boolean even = zeros[0] + zeros[2] > 2 * most;
    boolean odd = zeros[1] + zeros[3] > 2 * most;
    if (mark == 0xFFFE || (odd && !even && mark != 0xFEFF)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return mark == 0xFEFF || (even && !odd)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static Charset narrowCharset(Path file) throws IOException {
    try (Reader strict =
        new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8.newDecoder())) {
      char[] chars = new char[8192];
      int chunks = 0;
      while (chunks < JUDGED_CHUNKS && strict.read(chars) >= 0) {
        chunks++;
      }
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      byte[] head = head(file);
      boolean marked = head.length > 2 && head[0] == (byte) 0xEF && head[1] == (byte) 0xBB;
      return marked ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }
  }
}
