package org.remscope.recording.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;

/**
 * Reads parts of a file for any number of threads. It is not mapped, which would keep it locked on
 * Windows, and it is no FileChannel, which one thread's interrupt would close for all.
 */
public final class PositionalFile implements AutoCloseable {
  /** Copying this many unwanted bytes costs about as much as the system calls that skip them. */
  private static final int WORTH_SKIPPING = 4096;

  private static final int BLOCK_BYTES = 1 << 16;

  private final Path path;
  private final RandomAccessFile file;
  private final long size;
  private final byte[] block = new byte[BLOCK_BYTES];
  private boolean closed;

  private PositionalFile(Path path, RandomAccessFile file, long size) {
    this.path = path;
    this.file = file;
    this.size = size;
  }

  public static PositionalFile open(Path path) {
    try {
      long size = Files.size(path);
      if (!FileNames.isFile(path)) {
        throw new IOException("it is no ordinary file");
      }
      return new PositionalFile(path, new RandomAccessFile(path.toFile(), "r"), size);
    } catch (IOException e) {
      throw InputException.reading(path, e);
    }
  }

  public Path path() {
    return path;
  }

  public long size() {
    return size;
  }

  /** The first bytes: fewer if the file is shorter. */
  public byte[] head(int length) {
    byte[] bytes = new byte[(int) Math.min(length, size)];
    read(0, bytes, 0, bytes.length);
    return bytes;
  }

  public synchronized void read(long position, byte[] target, int offset, int length) {
    if (closed) {
      throw InputException.in(path, "it has been closed. Open it again.");
    }
    try {
      file.seek(position);
      file.readFully(target, offset, length);
    } catch (EOFException e) {
      throw new InputException(
          path + ": it has become shorter since it was opened. Open it again.", e);
    } catch (IOException e) {
      throw InputException.reading(path, e);
    }
  }

  /** Reads pieces of one length, whose starts lie a stride apart, one after another into target. */
  public synchronized void gather(
      long position, long stride, int length, int pieces, byte[] target) {
    int together = stride - length > WORTH_SKIPPING ? 1 : (int) Math.max(1, BLOCK_BYTES / stride);
    for (int done = 0; done < pieces; done += together) {
      int count = Math.min(together, pieces - done);
      if (count == 1) {
        read(position + done * stride, target, done * length, length);
        continue;
      }
      read(position + done * stride, block, 0, (int) ((count - 1) * stride + length));
      for (int i = 0; i < count; i++) {
        System.arraycopy(block, (int) (i * stride), target, (done + i) * length, length);
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      file.close();
    } catch (IOException e) {
      throw InputException.reading(path, e);
    }
  }

  /** The first bytes of a file, which is closed again. */
  public static byte[] head(Path path, int length) {
    try (PositionalFile file = open(path)) {
      return file.head(length);
    }
  }
}
