package org.remscope.signal;

import java.util.Arrays;

/**
 * For any length, a prime one too: Bluestein's identity, 2mk = m² + k² - (k-m)², makes the
 * transform a convolution. It runs block by block, so its memory follows the number of bins, not of
 * samples.
 */
final class ChirpTransform implements PartialTransform {
  private static final int SHORTEST_BLOCK = 1024;

  private final int length;
  private final int block;
  private final Fft fft;
  private final double[] sampleChirp;
  private final double[] binChirp;
  private final double[] blockDelay;
  private final double[] kernel;

  ChirpTransform(int length, int firstBin, int bins) {
    this.length = length;
    int size = size(length, bins);
    block = Math.min(length, size - bins + 1);
    fft = new Fft(size);
    blockDelay = Phasors.powers(length, firstBin, bins, block);
    sampleChirp = new double[2 * block];
    binChirp = new double[2 * bins];
    for (int m = 0; m < block; m++) {
      Phasors.set(sampleChirp, m, m * (m + 2L * firstBin), 2L * length);
    }
    for (int k = 0; k < bins; k++) {
      Phasors.set(binChirp, k, (long) k * k, 2L * length);
    }
    for (int lag = 1 - block; lag < bins; lag++) {
      Phasors.set(fft.input(), Math.floorMod(lag, size), (long) -lag * lag, 2L * length);
    }
    kernel = fft.forward().clone();
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] /= size;
    }
  }

  private static int size(int length, int bins) {
    return Fft.lengthFrom(Math.min(length, Math.max(2 * bins, SHORTEST_BLOCK)) + bins - 1);
  }

  /** Roughly its time, where a transform of n points takes n ln n. */
  static double cost(int length, int bins) {
    int size = size(length, bins);
    double blocks = Math.ceil((double) length / (size - bins + 1));
    return (2 * blocks + 1) * size * (Math.log(size) + 1) + 36.0 * size;
  }

  @Override
  public double[] forward(double[] samples) {
    double[] sums = new double[binChirp.length];
    for (int start = (length - 1) / block * block; start >= 0; start -= block) {
      double[] values = fft.input();
      Arrays.fill(values, 0);
      for (int m = 0; m < Math.min(block, length - start); m++) {
        values[2 * m] = samples[start + m] * sampleChirp[2 * m];
        values[2 * m + 1] = samples[start + m] * sampleChirp[2 * m + 1];
      }
      Phasors.multiply(fft.forward(), kernel);
      // Conjugating before and after makes the forward transform an inverse one.
      Phasors.conjugate(fft.input());
      values = fft.forward();
      Phasors.multiply(sums, blockDelay);
      for (int i = 0; i < sums.length; i += 2) {
        sums[i] += values[i];
        sums[i + 1] -= values[i + 1];
      }
    }
    Phasors.multiply(sums, binChirp);
    return sums;
  }

  /** The steps of {@link #forward}, transposed. */
  @Override
  public void synthesize(double[] weights, double[] samples) {
    Phasors.multiply(weights, binChirp);
    for (int start = 0; start < length; start += block) {
      double[] values = fft.input();
      Arrays.fill(values, 0);
      System.arraycopy(weights, 0, values, 0, weights.length);
      Phasors.conjugate(values);
      Phasors.conjugate(fft.forward());
      Phasors.multiply(fft.input(), kernel);
      values = fft.forward();
      for (int m = 0; m < Math.min(block, length - start); m++) {
        samples[start + m] =
            2 * (values[2 * m] * sampleChirp[2 * m] - values[2 * m + 1] * sampleChirp[2 * m + 1]);
      }
      Phasors.multiply(weights, blockDelay);
    }
  }
}
