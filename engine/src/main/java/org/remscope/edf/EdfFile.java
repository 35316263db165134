package org.remscope.edf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.remscope.edf.internal.Header;
import org.remscope.edf.internal.HeaderReader;
import org.remscope.recording.internal.PositionalFile;

/** An open EDF or BDF file: its header, and the bytes of each signal in each record. */
final class EdfFile {
  /** How much is read at a time, however large a record is. */
  private static final int CHUNK_BYTES = 3 << 15;

  private final PositionalFile file;
  private final Header header;
  private final long dataStart;
  private final long[] offsets;
  private final long recordBytes;

  /** Takes bytes as they are read. They are valid only during the call. */
  interface Sink {
    void accept(byte[] bytes, int from, int to);
  }

  EdfFile(PositionalFile file, List<String> warnings) {
    HeaderReader reader = new HeaderReader(file, warnings);
    this.file = file;
    this.header = reader.read();
    this.dataStart = reader.dataStart();
    this.offsets = header.offsets();
    this.recordBytes = offsets[offsets.length - 1];
  }

  Path path() {
    return file.path();
  }

  PositionalFile bytes() {
    return file;
  }

  Header header() {
    return header;
  }

  long position(long record, int signal) {
    return dataStart + record * recordBytes + offsets[signal];
  }

  /** Reads the first bytes of a signal in each of some records, one after another into target. */
  void gather(int signal, long firstRecord, int records, int length, byte[] target) {
    file.gather(position(firstRecord, signal), recordBytes, length, records, target);
  }

  /** Reads samples of a signal, counted through all records, in chunks of whole samples. */
  void stream(int signal, long firstSample, long count, Sink sink) {
    int sampleBytes = header.family().sampleBytes();
    int width = header.bytesOf(header.signals().get(signal));
    long at = firstSample * sampleBytes;
    long end = at + count * sampleBytes;
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, end - at)];
    while (at < end) {
      int room = (int) Math.min(chunk.length, end - at);
      int inRecord = (int) (at % width);
      int length;
      if (inRecord == 0 && room >= width) {
        gather(signal, at / width, room / width, width, chunk);
        length = room / width * width;
      } else {
        length = Math.min(room, width - inRecord);
        file.read(position(at / width, signal) + inRecord, chunk, 0, length);
      }
      sink.accept(chunk, 0, length);
      at += length;
    }
  }

  static boolean hasSignals(Path path) {
    try (PositionalFile bytes = PositionalFile.open(path)) {
      return !new EdfFile(bytes, new ArrayList<>()).header().indices(false).isEmpty();
    }
  }
}
