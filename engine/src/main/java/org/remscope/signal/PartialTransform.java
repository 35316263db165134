package org.remscope.signal;

/**
 * The Fourier transform of exactly N real samples at a run of bins only. The bands of sleep fill a
 * few percent of the spectrum, so this is several times cheaper than a whole transform, and as
 * exact. Complex values have their real and imaginary parts in turn.
 */
interface PartialTransform {
  /** The sum of x[n] exp(-2πikn/N) for each bin k. */
  double[] forward(double[] samples);

  /** Sets sample n to the sum of twice the real part of w[k] exp(-2πikn/N). Overwrites w. */
  void synthesize(double[] weights, double[] samples);

  /** The cheapest way for this length and these bins. */
  static PartialTransform of(int length, int firstBin, int bins) {
    int factor = DecimatedTransform.factor(length, firstBin + bins);
    return factor > 1
        ? new DecimatedTransform(length, factor, firstBin, bins)
        : atFullRate(length, firstBin, bins);
  }

  static PartialTransform atFullRate(int length, int firstBin, int bins) {
    int best = 0;
    double leastCost = ChirpTransform.cost(length, bins);
    for (int low = 1; (long) low * low <= length; low++) {
      if (length % low == 0) {
        for (int rows : new int[] {low, length / low}) {
          double cost = PolyphaseTransform.cost(length, rows, bins);
          if (cost < leastCost && Fft.supports(rows)) {
            leastCost = cost;
            best = rows;
          }
        }
      }
    }
    return best == 0
        ? new ChirpTransform(length, firstBin, bins)
        : new PolyphaseTransform(length, best, firstBin, bins);
  }
}
