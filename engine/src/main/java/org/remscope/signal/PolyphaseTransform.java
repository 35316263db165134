package org.remscope.signal;

import java.util.Arrays;

/**
 * For a length with a handy divisor. The samples are read as a table, row by row; each column gets
 * a short transform, two columns at a time as one complex signal, and the columns are combined at
 * the wanted bins only. The number of columns can be anything, so it takes up the awkward factors.
 */
final class PolyphaseTransform implements PartialTransform {
  private final int rows;
  private final int columns;
  private final int firstBin;
  private final Fft fft;

  /** What a delay of one sample does to each bin. */
  private final double[] delay;

  PolyphaseTransform(int length, int rows, int firstBin, int bins) {
    this.rows = rows;
    this.firstBin = firstBin;
    columns = length / rows;
    fft = new Fft(rows);
    delay = Phasors.powers(length, firstBin, bins, 1);
  }

  /** In the unit of {@link ChirpTransform#cost}. */
  static double cost(int length, int rows, int bins) {
    int pairs = (length / rows + 1) / 2;
    return pairs * (rows * Math.log(rows + 1.0) + 2.0 * bins + 20) + 12.0 * rows;
  }

  @Override
  public double[] forward(double[] samples) {
    double[] sums = new double[delay.length];
    // From the last pair, as Horner's rule goes.
    for (int column = (columns - 1) & ~1; column >= 0; column -= 2) {
      gather(samples, column, fft.input());
      accumulate(fft.forward(), sums);
    }
    return sums;
  }

  private void gather(double[] samples, int column, double[] pair) {
    boolean single = column + 1 == columns;
    for (int i = 0, n = column; i < pair.length; i += 2, n += columns) {
      pair[i] = samples[n];
      pair[i + 1] = single ? 0 : samples[n + 1];
    }
  }

  /** A real column's transform is symmetric, which tells the two columns of a pair apart. */
  private void accumulate(double[] pair, double[] sums) {
    int at = 2 * (firstBin % rows);
    for (int i = 0; i < sums.length; i += 2) {
      int mirror = at == 0 ? 0 : pair.length - at;
      double cos = delay[i];
      double sin = delay[i + 1];
      double re = sums[i] * cos - sums[i + 1] * sin + 0.5 * (pair[at + 1] + pair[mirror + 1]);
      double im = sums[i] * sin + sums[i + 1] * cos + 0.5 * (pair[mirror] - pair[at]);
      sums[i] = re * cos - im * sin + 0.5 * (pair[at] + pair[mirror]);
      sums[i + 1] = re * sin + im * cos + 0.5 * (pair[at + 1] - pair[mirror + 1]);
      at = at + 2 == pair.length ? 0 : at + 2;
    }
  }

  @Override
  public void synthesize(double[] weights, double[] samples) {
    for (int column = 0; column < columns; column += 2) {
      fold(weights, fft.input());
      scatter(fft.forward(), column, samples);
    }
  }

  /** Adds each bin and its mirror image where they alias, and moves the weights on by a pair. */
  private void fold(double[] weights, double[] pair) {
    Arrays.fill(pair, 0);
    int at = 2 * (firstBin % rows);
    for (int i = 0; i < weights.length; i += 2) {
      int mirror = at == 0 ? 0 : pair.length - at;
      double cos = delay[i];
      double sin = delay[i + 1];
      double re = weights[i];
      double im = weights[i + 1];
      double nextRe = re * cos - im * sin;
      double nextIm = re * sin + im * cos;
      pair[at] += re - nextIm;
      pair[at + 1] += im + nextRe;
      pair[mirror] += re + nextIm;
      pair[mirror + 1] += nextRe - im;
      weights[i] = nextRe * cos - nextIm * sin;
      weights[i + 1] = nextRe * sin + nextIm * cos;
      at = at + 2 == pair.length ? 0 : at + 2;
    }
  }

  private void scatter(double[] pair, int column, double[] samples) {
    boolean single = column + 1 == columns;
    for (int i = 0, n = column; i < pair.length; i += 2, n += columns) {
      samples[n] = pair[i];
      if (!single) {
        samples[n + 1] = pair[i + 1];
      }
    }
  }
}
