package org.remscope.internal.heart;

import java.util.BitSet;
import org.remscope.signal.Amplitudes;
import org.remscope.signal.internal.Ranks;

/**
 * How strong the QRS band is along an ECG, and the levels around each moment by which a peak is
 * judged. They are local, so that a gap or a burst of noise spoils nothing but itself.
 */
final class Envelope {
  private static final double QRS_SECONDS = 0.12;
  private static final double BLOCK_SECONDS = 2;
  private static final int PROBES_A_BLOCK = 40;

  /** Noise of any colour stays near 2.5; an ECG lies at 5 to 50. */
  private static final double LEAST_CONTRAST = 3.3;

  private final double[] values;
  private final int block;
  private final double[] beat;
  private final double[] noise;
  private final BitSet readable = new BitSet();

  /** Nothing under the floor counts as a signal. */
  Envelope(double[] band, double rateHz, double floor) {
    values = rootMeanSquare(band, (int) Math.round(QRS_SECONDS / 2 * rateHz));
    block = (int) (BLOCK_SECONDS * rateHz);
    int count = Math.max(1, values.length / block);
    double[] highest = new double[count];
    double[] quiet = new double[count];
    double[] contrast = new double[count];
    for (int i = 0; i < count; i++) {
      int end = i == count - 1 ? values.length : (i + 1) * block;
      highest[i] = highest(i * block, end);
      quiet[i] = quiet(i * block, end);
      contrast[i] = highest[i] / Math.max(quiet[i], floor);
    }
    beat = new double[count];
    noise = new double[count];
    for (int i = 0; i < count; i++) {
      // The second term keeps a long pause from lowering the level to that of its noise.
      beat[i] = Math.max(Ranks.around(highest, i, 3, 0.4), 0.4 * Ranks.around(highest, i, 15, 0.5));
      noise[i] = Math.max(floor, Ranks.around(quiet, i, 1, 0.5));
      readable.set(
          i,
          Ranks.around(contrast, i, 2, 0.5) > LEAST_CONTRAST || contrast[i] > 2 * LEAST_CONTRAST);
    }
  }

  private static double[] rootMeanSquare(double[] band, int half) {
    double[] roots = new double[band.length];
    double sum = Amplitudes.sumOfSquares(band, 0, Math.min(half, band.length), 0);
    for (int i = 0; i < band.length; i++) {
      double entering = i + half < band.length ? band[i + half] : 0;
      double leaving = i > half ? band[i - half - 1] : 0;
      sum += entering * entering - leaving * leaving;
      roots[i] = sum > 0 ? Math.sqrt(sum / (2 * half + 1)) : 0;
    }
    return roots;
  }

  private double highest(int from, int to) {
    double highest = 0;
    for (int i = from; i < to; i++) {
      highest = values[i] > highest ? values[i] : highest;
    }
    return highest;
  }

  /** The lower quartile, which lies between the beats at any heart rate. */
  private double quiet(int from, int to) {
    double[] probes = new double[PROBES_A_BLOCK];
    for (int i = 0; i < probes.length; i++) {
      probes[i] = values[from + i * (to - from) / probes.length];
    }
    return Ranks.select(probes, probes.length, probes.length / 4);
  }

  double[] values() {
    return values;
  }

  /** The envelope at a sample over that of the usual beat there. */
  double size(int sample) {
    return values[sample] / beat[blockOf(sample)];
  }

  /** The same over the noise between the beats; 0 where no ECG stands out from it. */
  double clarity(int sample) {
    return readable.get(blockOf(sample)) ? values[sample] / noise[blockOf(sample)] : 0;
  }

  private int blockOf(int sample) {
    return Math.min(beat.length - 1, sample / block);
  }
}
