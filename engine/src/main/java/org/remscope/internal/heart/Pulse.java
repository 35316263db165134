package org.remscope.internal.heart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.remscope.internal.step.Row;
import org.remscope.recording.Span;

/** Rows of the table of beats, in order of time, to be looked up by time. */
public final class Pulse {
  private final double[] seconds;
  private final double[] intervalsMs;
  private final BitSet normal = new BitSet();

  public Pulse(List<Row> beats) {
    seconds = beats.stream().mapToDouble(row -> row.number("time_s")).toArray();
    intervalsMs = beats.stream().mapToDouble(row -> row.number("rr_ms")).toArray();
    for (int i = 0; i < seconds.length; i++) {
      normal.set(i, beats.get(i).count("normal") == 1);
    }
  }

  public int beats() {
    return seconds.length;
  }

  public double seconds(int beat) {
    return seconds[beat];
  }

  /** Of the interval that ends with this beat; NaN for a bout's first. */
  public double intervalMs(int beat) {
    return intervalsMs[beat];
  }

  /** That interval, for a beat that has one. */
  public Span interval(int beat) {
    return new Span(seconds[beat - 1], seconds[beat]);
  }

  /** Whether it has one that is not normal. */
  public boolean isAbnormal(int beat) {
    return !normal.get(beat) && !Double.isNaN(intervalsMs[beat]);
  }

  /** The rate of that interval; NaN unless it is normal. */
  public double bpm(int beat) {
    return normal.get(beat) ? 60_000 / intervalsMs[beat] : Double.NaN;
  }

  /** The first beat after a time; the number of beats if there is none. */
  public int after(double time) {
    int found = Arrays.binarySearch(seconds, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The rate of the normal interval that holds a time, or NaN. */
  public double bpmAt(double time) {
    int beat = after(time);
    return beat < beats() ? bpm(beat) : Double.NaN;
  }
}
