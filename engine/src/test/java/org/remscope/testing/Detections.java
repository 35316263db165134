package org.remscope.testing;

import org.remscope.base.Table;

/** Compares detections with a reference, also at other sampling rates. */
public record Detections(int matched, int found, int marked) {
  /** Both lists are in order, and each time matches at most one. */
  public static Detections of(double[] found, double[] marked, double withinSeconds) {
    int matched = 0;
    int i = 0;
    int j = 0;
    while (i < found.length && j < marked.length) {
      double ahead = found[i] - marked[j];
      matched += Math.abs(ahead) <= withinSeconds ? 1 : 0;
      i += ahead <= withinSeconds ? 1 : 0;
      j += ahead >= -withinSeconds ? 1 : 0;
    }
    return new Detections(matched, found.length, marked.length);
  }

  public Detections plus(Detections other) {
    return new Detections(matched + other.matched, found + other.found, marked + other.marked);
  }

  public double f1() {
    return 2.0 * matched / (found + marked);
  }

  /** A column of a table as numbers, with NaN for an empty cell. */
  public static double[] column(Table table, String name) {
    return table.column(name).stream()
        .mapToDouble(cell -> cell.number().orElse(Double.NaN))
        .toArray();
  }

  /** Through a windowed sinc, which also keeps what a lower rate cannot hold from folding over. */
  public static double[] resampled(double[] signal, int fromHz, int toHz) {
    double cut = 0.9 * Math.min(1, (double) toHz / fromHz);
    int reach = (int) (6 / cut);
    double[][] kernels = new double[toHz][2 * reach];
    for (int phase = 0; phase < toHz; phase++) {
      for (int k = 0; k < 2 * reach; k++) {
        double x = Math.PI * (k - reach + 1 - (double) phase / toHz);
        kernels[phase][k] = (x == 0 ? cut : Math.sin(cut * x) / x) * (1 + Math.cos(x / reach)) / 2;
      }
    }
    double[] values = new double[(int) ((long) signal.length * toHz / fromHz)];
    for (int i = 0; i < values.length; i++) {
      double[] kernel = kernels[(int) ((long) i * fromHz % toHz)];
      int first = (int) ((long) i * fromHz / toHz) - reach + 1;
      for (int k = 0; k < kernel.length; k++) {
        values[i] += kernel[k] * signal[Math.max(0, Math.min(signal.length - 1, first + k))];
      }
    }
    return values;
  }
}
