package org.remscope.base;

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
import java.util.Arrays;
import java.util.Optional;

/** Tells how a text file was saved: UTF-8, UTF-16, UTF-32 or Windows-1252. */
public final class TextEncoding {
  private static final int HEAD_BYTES = 4096;
  private static final int JUDGED_CHUNKS = 512;

  private TextEncoding() {}

  /** The first bytes, enough to tell a file's kind. */
  public static byte[] head(Path file) throws IOException {
    return head(file, HEAD_BYTES);
  }

  /** The first bytes, or fewer if the file ends before. */
  public static byte[] head(Path file, int count) throws IOException {
    // Lowered to Java 8, readNBytes gives null for an empty file.
    byte[] head = new byte[count];
    int filled = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = 0; read >= 0 && filled < count; filled += Math.max(0, read)) {
        read = in.read(head, filled, count - filled);
      }
    }
    return Arrays.copyOf(head, filled);
  }

  /** The text from its first character that is no byte-order mark. */
  public static Reader open(Path file) throws IOException {
    Optional<Charset> wide = wide(head(file));
    Charset charset = wide.isPresent() ? wide.get() : narrow(file);
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
    do {
      reader.mark(1);
    } while (reader.read() == 0xFEFF);
    reader.reset();
    return reader;
  }

  /** UTF-16 or UTF-32, by the byte-order mark or by where the zero bytes of ASCII lie. */
  public static Optional<Charset> wide(byte[] head) {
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

  private static Charset narrow(Path file) throws IOException {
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
