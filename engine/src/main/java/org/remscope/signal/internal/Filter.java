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
  public static final Filter NONE = new Filter(List.of());

  private static final double NOTCH_WIDTH_HZ = 4;
  private static final double SETTLED = 1e-6;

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
    stream().run(signal, 1);
    stream().run(signal, -1);
    return signal;
  }

  /**
   * As {@link #zeroPhase}, for each stretch between NaNs by itself. Its ends are first mirrored
   * about their last value, as SciPy's sosfiltfilt does.
   */
  public void zeroPhaseBetweenGaps(double[] signal) {
    int from = 0;
    while (from < signal.length) {
      int to = from;
      while (to < signal.length && Double.isFinite(signal[to])) {
        to++;
      }
      if (to > from) {
        zeroPhaseMirrored(signal, from, to - from);
      }
      from = to + 1;
    }
  }

  private void zeroPhaseMirrored(double[] signal, int from, int count) {
    int edge = Math.min(count - 1, 3 * (2 * sections.size() + 1));
    int last = from + count - 1;
    double[] wide = new double[count + 2 * edge];
    System.arraycopy(signal, from, wide, edge, count);
    for (int i = 1; i <= edge; i++) {
      wide[edge - i] = 2 * signal[from] - signal[from + i];
      wide[edge + count - 1 + i] = 2 * signal[last] - signal[last - i];
    }
    System.arraycopy(zeroPhase(wide), edge, signal, from, count);
  }

  /** After this many samples, about a millionth is left of any disturbance. */
  public int settlingSamples() {
    double samples = 0;
    for (double[] section : sections) {
      double discriminant = section[3] * section[3] - 4 * section[4];
      double pole =
          discriminant < 0
              ? Math.sqrt(section[4])
              : (Math.abs(section[3]) + Math.sqrt(discriminant)) / 2;
      samples += 2 + Math.log(SETTLED) / Math.log(pole);
    }
    return (int) Math.ceil(samples);
  }

  /** For a signal that comes piece by piece. It filters forwards only, and so delays. */
  public Stream stream() {
    return new Stream(sections);
  }

  /**
   * A filter at work on one signal, which it starts as if its first value had always been there.
   */
  public static final class Stream {
    /** Stays in the processor's cache from one pair of sections to the next. */
    private static final int PIECE = 1024;

    private final List<double[]> sections;
    private final SectionPair[] pairs;

    private Stream(List<double[]> sections) {
      this.sections = sections;
      pairs = new SectionPair[(sections.size() + 1) / 2];
    }

    /** Filters the next piece in place. */
    public double[] next(double[] piece) {
      run(piece, 1);
      return piece;
    }

    private void run(double[] signal, int step) {
      int first = step > 0 ? 0 : signal.length - 1;
      for (int i = 0; i < pairs.length && pairs[i] == null && signal.length > 0; i++) {
        pairs[i] =
            new SectionPair(
                sections.get(2 * i),
                2 * i + 1 < sections.size() ? sections.get(2 * i + 1) : SectionPair.NONE,
                i == 0 ? signal[first] : pairs[i - 1].lastOutput());
      }
      for (int done = 0; done < signal.length; done += PIECE) {
        for (SectionPair pair : pairs) {
          pair.run(signal, first + done * step, Math.min(PIECE, signal.length - done), step);
        }
      }
    }
  }
}
