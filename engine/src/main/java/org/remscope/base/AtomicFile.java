package org.remscope.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicLong;

/** Writes a file so that it appears whole or not at all. */
public final class AtomicFile {
  private static final String PREFIX = ".remscope-";
  private static final String SUFFIX = ".part";
  private static final AtomicLong NEXT = new AtomicLong(System.nanoTime());

  private AtomicFile() {}

  /** Content that goes to a stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Content made by a library that needs a path. */
  @FunctionalInterface
  public interface Maker {
    void fill(Path emptyFile) throws IOException;
  }

  public static void write(Path target, Content content) {
    make(
        target,
        file -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
          }
        });
  }

  public static void writeText(Path target, String text) {
    write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Fills a temporary file beside the target and moves it into place. Makes missing folders. */
  public static void make(Path target, Maker maker) {
    Path folder = target.toAbsolutePath().getParent();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // Not createTempFile: its files are private, and results are for the whole lab to read.
      Path temporary = Files.createFile(folder.resolve(temporaryName()));
      try {
        maker.fill(temporary);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  /** A new name for something that is not whole yet. */
  public static String temporaryName() {
    return PREFIX + Long.toHexString(NEXT.incrementAndGet()) + SUFFIX;
  }

  /** Whether this is the name of a temporary file that a killed run left behind. */
  public static boolean isLeftover(String fileName) {
    return fileName.startsWith(PREFIX) && fileName.endsWith(SUFFIX);
  }
}
