package org.remscope.signal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A recursive filter as second-order sections. iirj designs them. They are run here, because its
 * own loop cannot start from a settled state, and an amplifier's offset would ring for seconds.
 */
public final class Filter {
  private static final double NOTCH_WIDTH_HZ = 4;

  /** Each b0, b1, b2, a1, a2. */
  private final List<double[]> sections;

  private Filter(List<double[]> sections) {
    this.sections = sections;
  }

  public static Filter highPass(int order, double rateHz, double hz) {
    return butterworth(design -> design.highPass(order, rateHz, hz));
  }

  public static Filter lowPass(int order, double rateHz, double hz) {
    return butterworth(design -> design.lowPass(order, rateHz, hz));
  }

  public static Filter bandPass(int order, double rateHz, double lowHz, double highHz) {
    return butterworth(
        design -> design.bandPass(order, rateHz, (lowHz + highHz) / 2, highHz - lowHz));
  }

  public static Filter notch(double rateHz, double hz) {
    return butterworth(design -> design.bandStop(1, rateHz, hz, NOTCH_WIDTH_HZ));
  }

  private static Filter butterworth(Consumer<Butterworth> setUp) {
    Butterworth design = new Butterworth();
    setUp.accept(design);
    List<double[]> sections = new ArrayList<>();
    for (int i = 0; i < design.getNumBiquads(); i++) {
      Biquad part = design.getBiquad(i);
      double a0 = part.getA0();
      sections.add(
          new double[] {
            part.getB0() / a0,
            part.getB1() / a0,
            part.getB2() / a0,
            part.getA1() / a0,
            part.getA2() / a0
          });
    }
    return new Filter(sections);
  }

  public Filter then(Filter next) {
    List<double[]> both = new ArrayList<>(sections);
    both.addAll(next.sections);
    return new Filter(both);
  }

  /** Filters in place forwards and backwards, which squares the gain and shifts nothing. */
  public double[] zeroPhase(double[] signal) {
    run(signal, 0, 1);
    run(signal, signal.length - 1, -1);
    return signal;
  }

  /** Filters in place forwards only, where a delay does no harm. */
  public double[] forwards(double[] signal) {
    run(signal, 0, 1);
    return signal;
  }

  private void run(double[] signal, int first, int step) {
    for (int i = 0; i < sections.size() && signal.length > 0; i++) {
      run(sections.get(i), signal, first, step);
    }
  }

  /** As if the first value had always been there. */
  private static void run(double[] section, double[] signal, int first, int step) {
    double b0 = section[0];
    double b1 = section[1];
    double b2 = section[2];
    double a1 = section[3];
    double a2 = section[4];
    double x1 = signal[first];
    double x2 = x1;
    double y1 = x1 * (b0 + b1 + b2) / (1 + a1 + a2);
    double y2 = y1;
    for (int n = 0, i = first; n < signal.length; n++, i += step) {
      double x = signal[i];
      // The tiny term keeps a flat line from decaying into subnormal numbers, which are very slow.
      double y = b0 * x + b1 * x1 + b2 * x2 + 1e-100 - a2 * y2 - a1 * y1;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
      signal[i] = y;
    }
  }
}
