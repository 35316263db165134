package org.remscope.edf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Copies the samples of each record byte for byte, and leaves its annotation signals behind. */
final class SampleCopier implements EdfOutput.Samples {
  private static final int WINDOW_BYTES = 1 << 20;

  private final EdfFile source;
  private final List<Integer> signals;
  private final int parts;
  private final byte[] window;
  private long windowStart;
  private int windowLength;

  /** Each of the source's records gives this many of the copy's. */
  SampleCopier(EdfFile source, int parts) {
    this.parts = parts;
    this.source = source;
    this.signals = source.header().indices(false);
    this.window = new byte[(int) Math.min(WINDOW_BYTES, source.bytes().size())];
  }

  @Override
  public void write(long record, OutputStream out) throws IOException {
    for (int signal : signals) {
      long bytes = source.header().bytesOf(source.header().signals().get(signal)) / parts;
      long at = source.position(record / parts, signal) + record % parts * bytes;
      long end = at + bytes;
      while (at < end) {
        if (at < windowStart || at >= windowStart + windowLength) {
          windowStart = at;
          windowLength = (int) Math.min(window.length, source.bytes().size() - at);
          source.bytes().read(at, window, 0, windowLength);
        }
        int length = (int) (Math.min(end, windowStart + windowLength) - at);
        out.write(window, (int) (at - windowStart), length);
        at += length;
      }
    }
  }
}
