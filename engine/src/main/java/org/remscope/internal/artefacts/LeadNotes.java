package org.remscope.internal.artefacts;

import java.util.ArrayList;
import java.util.List;
import org.remscope.microstructure.Note;
import org.remscope.recording.internal.SpanSet;
import org.remscope.signal.Amplitudes;

/** Judges the leads of a bout as a whole, by their 0.3-3 Hz band. */
final class LeadNotes {
  private static final double MOST_CORRELATION = 0.5;
  private static final double MOST_RMS_RATIO = 3;

  /** What is left of a dead lead is rounding error, and says nothing. */
  private static final double DEAD = 1e-6;

  /** By the minute, white to brown noise gives 0.14 to 0.35, and real REM sleep 0.38 or more. */
  private static final double LEAST_VARIATION = 0.32;

  private static final double WINDOW_SECONDS = 2;
  private static final int LEAST_WINDOWS = 28;

  private LeadNotes() {}

  static List<Note> of(List<LeadScan> scans, SpanSet ignored) {
    List<double[]> bands = scans.stream().map(scan -> scan.eyeBand(ignored)).toList();
    List<Note> notes = new ArrayList<>();
    if (bands.size() == 2) {
      compare(bands.get(0), bands.get(1), notes);
    }
    int window = (int) Math.max(1, Math.round(WINDOW_SECONDS * scans.get(0).blockRate()));
    if (bands.stream().anyMatch(band -> isSteady(band, window))) {
      notes.add(Note.NOISE);
    }
    return notes;
  }

  private static void compare(double[] one, double[] other, List<Note> notes) {
    double first = Math.sqrt(Amplitudes.sumOfSquares(one, 0, one.length, 0));
    double second = Math.sqrt(Amplitudes.sumOfSquares(other, 0, other.length, 0));
    double product = 0;
    for (int i = 0; i < one.length; i++) {
      product += one[i] * other[i];
    }
    double weaker = Math.min(first, second);
    if (weaker > DEAD && product > MOST_CORRELATION * first * second) {
      notes.add(Note.LEADS_IN_PHASE);
    }
    if (Math.max(first, second) > Math.max(DEAD, MOST_RMS_RATIO * weaker)) {
      notes.add(Note.LEADS_DIFFER);
    }
  }

  /** Eye movements come in bursts, so a lead that has them varies in size from window to window. */
  private static boolean isSteady(double[] band, int window) {
    double[] sizes = new double[band.length / window];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.sqrt(Amplitudes.sumOfSquares(band, i * window, (i + 1) * window, 0));
    }
    double mean = Amplitudes.mean(sizes);
    return sizes.length >= LEAST_WINDOWS
        && mean > DEAD
        && Math.sqrt(Amplitudes.sumOfSquares(sizes, 0, sizes.length, mean) / (sizes.length - 1))
            < LEAST_VARIATION * mean;
  }
}
