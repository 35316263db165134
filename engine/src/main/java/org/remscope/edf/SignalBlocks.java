package org.remscope.edf;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The bytes of the signals that were read last. An analysis reads each bout several times, and a
 * file gives a signal only in small pieces, one from each record. So the signals in use that lie
 * near each other are read together, and kept for a while.
 */
final class SignalBlocks {
  private static final int BLOCK_BYTES = 1 << 15;

  /** So much of a record costs little more than any smaller piece. */
  private static final int PIECE_BYTES = 1 << 12;

  /** For all open files together. */
  private static final long MOST_BYTES = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8);

  private static final Map<Place, byte[]> KEPT = new LinkedHashMap<>(256, 0.75f, true);

  private final EdfFile file;
  private final BitSet inUse = new BitSet();

  private record Place(SignalBlocks owner, int signal, long firstRecord) {}

  SignalBlocks(EdfFile file) {
    this.file = file;
  }

  /** As {@link EdfFile#stream}. */
  void stream(int signal, long firstSample, long count, EdfFile.Sink sink) {
    int width = width(signal);
    if (width > PIECE_BYTES) {
      file.stream(signal, firstSample, count, sink);
      return;
    }
    int records = BLOCK_BYTES / width;
    long from = firstSample * file.header().family().sampleBytes();
    long to = from + count * file.header().family().sampleBytes();
    for (long first = from / width / records * records; first * width < to; first += records) {
      byte[] block = block(signal, first, (int) Math.min(records, file.header().records() - first));
      sink.accept(
          block,
          (int) Math.max(0, from - first * width),
          (int) Math.min(block.length, to - first * width));
    }
  }

  private synchronized byte[] block(int signal, long firstRecord, int records) {
    inUse.set(signal);
    Optional<byte[]> kept = find(new Place(this, signal, firstRecord));
    if (kept.isPresent()) {
      return kept.get();
    }
    int width = width(signal);
    int first = signal;
    int end = signal + 1;
    while (joins(end, width) && (end - first + 1) * width <= PIECE_BYTES) {
      end++;
    }
    while (joins(first - 1, width) && (end - first + 1) * width <= PIECE_BYTES) {
      first--;
    }
    byte[] pieces = new byte[records * (end - first) * width];
    file.gather(first, firstRecord, records, (end - first) * width, pieces);
    byte[][] blocks = apart(pieces, end - first, width);
    for (int i = first; i < end; i++) {
      keep(new Place(this, i, firstRecord), blocks[i - first]);
    }
    return blocks[signal - first];
  }

  private static byte[][] apart(byte[] pieces, int signals, int width) {
    byte[][] blocks = new byte[signals][pieces.length / signals];
    for (int i = 0; i * width < pieces.length; i++) {
      System.arraycopy(pieces, i * width, blocks[i % signals], i / signals * width, width);
    }
    return blocks;
  }

  private boolean joins(int signal, int width) {
    return signal >= 0 && inUse.get(signal) && width(signal) == width;
  }

  private int width(int signal) {
    return file.header().bytesOf(file.header().signals().get(signal));
  }

  private static Optional<byte[]> find(Place place) {
    synchronized (KEPT) {
      return Optional.ofNullable(KEPT.get(place));
    }
  }

  private static void keep(Place place, byte[] bytes) {
    synchronized (KEPT) {
      KEPT.put(place, bytes);
      if ((long) KEPT.size() * BLOCK_BYTES > MOST_BYTES) {
        KEPT.remove(KEPT.keySet().iterator().next());
      }
    }
  }

  synchronized void forget() {
    synchronized (KEPT) {
      KEPT.keySet().removeIf(place -> place.owner() == this);
    }
  }
}
