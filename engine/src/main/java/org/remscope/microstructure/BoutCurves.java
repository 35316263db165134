package org.remscope.microstructure;

/**
 * The curves behind a bout's sub-stages, sample by sample. A result does not keep them; a plot has
 * them computed again. Sample i lies at {@code startSeconds + i / rateHz}. The descriptors are NaN
 * in the time that is left out.
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and made anew for each caller.
public record BoutCurves(
    double startSeconds, double rateHz, double[] eog, BandCurves sem, BandCurves rem) {
  /**
   * The curves of one band.
   *
   * @param spectrum the magnitudes of the amplitude's transform from bin 1 up to 1 Hz: element i
   *     lies at (i + 1) * {@link BoutCurves#binHz()}
   */
  public record BandCurves(double[] component, double[] descriptor, double[] spectrum) {}

  public double binHz() {
    return rateHz / eog.length;
  }
}
