package org.remscope.chart;

import java.util.Optional;
import org.remscope.analysis.CyclesResult;
import org.remscope.analysis.NightResult;
import org.remscope.chart.plot.Figure;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;

/**
 * The figures of a night, for the plugin's windows and for the result folder alike. Each method
 * throws an {@link org.remscope.base.InputException} if this Java cannot draw.
 */
public final class Charts {
  private Charts() {}

  /** The EOG, its two components, their descriptors and the sub-stage, for a bout with shares. */
  public static Figure bout(NightResult night, Bout bout, BoutCurves curves) {
    DrawingCheck.require();
    return new BoutChart(night, bout, curves).steps();
  }

  /** The spectra of the two amplitudes from 0 to 1 Hz, each scaled to its maximum. */
  public static Figure spectra(NightResult night, Bout bout, BoutCurves curves) {
    DrawingCheck.require();
    return new BoutChart(night, bout, curves).spectra();
  }

  /** The hypnogram with cycles, split suggestions and NREM periods. */
  public static Figure night(CyclesResult result) {
    DrawingCheck.require();
    return NightChart.of(result);
  }

  /**
   * The same with the bouts, their sub-stages and any trends.
   *
   * @throws IllegalArgumentException if the night has no scoring
   */
  public static Figure night(NightResult night) {
    DrawingCheck.require();
    return NightChart.of(night);
  }

  /** The sub-stage shares of each bout and of all together, as stacked bars. */
  public static Figure shares(NightResult night) {
    DrawingCheck.require();
    return SharesChart.of(night);
  }

  /** The measures in tonic against phasic time, for a night that has both. */
  public static Optional<Figure> states(NightResult night) {
    DrawingCheck.require();
    return StateChart.of(night);
  }

  /** The mean heart rate around the start of phasic runs, for a night that has any. */
  public static Optional<Figure> heartAtOnset(NightResult night) {
    DrawingCheck.require();
    return OnsetChart.of(night);
  }
}
