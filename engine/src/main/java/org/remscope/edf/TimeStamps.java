package org.remscope.edf;

import java.util.List;
import java.util.Optional;
import org.remscope.edf.internal.EdfTime;

/** Reads when each record starts, from the head of the first annotation signal. */
final class TimeStamps {
  private static final int LONGEST_BYTES = 48;
  private static final int BATCH_RECORDS = 1024;

  private final EdfFile file;
  private final int signal;
  private final int width;
  private final byte[] batch;
  private long batchStart;
  private int batchRecords;

  private TimeStamps(EdfFile file, int signal) {
    this.file = file;
    this.signal = signal;
    this.width =
        Math.min(LONGEST_BYTES, file.header().bytesOf(file.header().signals().get(signal)));
    this.batch = new byte[width * BATCH_RECORDS];
  }

  static Optional<TimeStamps> of(EdfFile file) {
    List<Integer> signals = file.header().indices(true);
    return signals.isEmpty() ? Optional.empty() : Optional.of(new TimeStamps(file, signals.get(0)));
  }

  /** In ticks after the header's start time, or {@link EdfTime#INVALID}. */
  long at(long record) {
    if (record < batchStart || record >= batchStart + batchRecords) {
      boolean inOrder = batchRecords > 0 && record == batchStart + batchRecords;
      batchStart = record;
      batchRecords = inOrder ? (int) Math.min(BATCH_RECORDS, file.header().records() - record) : 1;
      file.gather(signal, record, batchRecords, width, batch);
    }
    int from = (int) (record - batchStart) * width;
    int onsetEnd = -1;
    for (int i = from; i < from + width; i++) {
      if (onsetEnd < 0 && (batch[i] == Tal.TEXT || batch[i] == Tal.DURATION)) {
        onsetEnd = i;
      }
      if (batch[i] == Tal.TEXT) {
        // An onset with a text is an annotation, and says nothing about its record.
        boolean noText =
            i + 1 == from + width || batch[i + 1] == Tal.TEXT || batch[i + 1] == Tal.END;
        return noText ? EdfTime.parse(batch, from, onsetEnd) : EdfTime.INVALID;
      }
    }
    return EdfTime.INVALID;
  }
}
