package org.remscope.edf;

import java.util.Arrays;
import org.remscope.edf.internal.EdfTime;
import org.remscope.recording.internal.RecordingLimits;

/** Takes one annotation signal apart, in chunks of any size, and passes over what is damaged. */
final class TalParser implements EdfFile.Sink {
  /** Takes what is found. The bytes of a text are valid only during the call. */
  interface Listener {
    void annotation(long onsetTicks, long durationTicks, byte[] text, int length);

    void damaged();
  }

  private enum State {
    BETWEEN_LISTS,
    TIMES,
    TEXTS,
    DAMAGED
  }

  private final int recordBytes;
  private final Listener listener;
  private State state = State.BETWEEN_LISTS;
  private int leftInRecord;
  private byte[] field = new byte[64];
  private int length;

  /**
   * The times stay text until a list turns out to hold an annotation: most are bare time stamps.
   */
  private byte[] times = new byte[64];

  private int timesLength;
  private int texts;
  private boolean afterTimeStamp;
  private long onset;
  private long duration;

  TalParser(int recordBytes, Listener listener) {
    this.recordBytes = recordBytes;
    this.leftInRecord = recordBytes;
    this.listener = listener;
  }

  @Override
  public void accept(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      int end = at + Math.min(leftInRecord, to - at);
      leftInRecord -= end - at;
      for (; at < end; at++) {
        if (bytes[at] != Tal.END || state != State.BETWEEN_LISTS) {
          accept(bytes[at]);
        }
      }
      if (leftInRecord == 0) {
        endList();
        leftInRecord = recordBytes;
      }
    }
  }

  private void accept(byte next) {
    if (next == Tal.END) {
      endList();
    } else if (state == State.DAMAGED || (state == State.BETWEEN_LISTS && next == ' ')) {
      length = 0;
    } else if (next == Tal.TEXT && state == State.TEXTS) {
      endText();
    } else if (next == Tal.TEXT) {
      endTimes();
    } else if (length == RecordingLimits.ANNOTATION_BYTES) {
      state = State.DAMAGED;
    } else {
      if (state == State.BETWEEN_LISTS) {
        state = State.TIMES;
      }
      if (length == field.length) {
        field = Arrays.copyOf(field, 2 * length);
      }
      field[length++] = next;
    }
  }

  private void endTimes() {
    byte[] spare = times;
    times = field;
    timesLength = length;
    field = spare;
    length = 0;
    texts = 0;
    afterTimeStamp = false;
    state = State.TEXTS;
  }

  private void endText() {
    // Some recorders leave out the NUL between a record's time stamp and the next list.
    if (afterTimeStamp
        && length > 1
        && (field[0] == '+' || field[0] == '-')
        && parseTimes(field, length)) {
      endTimes();
      return;
    }
    afterTimeStamp = length == 0 && texts == 0;
    if (!isBlank()) {
      if (texts > 0 || parseTimes(times, timesLength)) {
        texts++;
        listener.annotation(onset, duration, field, length);
      } else {
        state = State.DAMAGED;
      }
    }
    length = 0;
  }

  private void endList() {
    if (state == State.TEXTS && length > 0) {
      endText();
    }
    if (state == State.TIMES || state == State.DAMAGED) {
      listener.damaged();
    }
    state = State.BETWEEN_LISTS;
    length = 0;
  }

  private boolean isBlank() {
    for (int i = 0; i < length; i++) {
      if (field[i] < 0 || field[i] > ' ') {
        return false;
      }
    }
    return true;
  }

  private boolean parseTimes(byte[] bytes, int end) {
    int mark = 0;
    while (mark < end && bytes[mark] != Tal.DURATION) {
      mark++;
    }
    onset = EdfTime.parse(bytes, 0, mark);
    duration = mark + 1 < end ? EdfTime.parse(bytes, mark + 1, end) : 0;
    boolean valid = onset != EdfTime.INVALID && duration != EdfTime.INVALID;
    // Some writers put -1 for "no duration".
    duration = Math.max(duration, 0);
    return valid;
  }
}
