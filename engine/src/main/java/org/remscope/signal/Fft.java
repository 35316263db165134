package org.remscope.signal;

/**
 * A complex Fourier transform (Stockham's order) of a length whose only factors are 2, 3 and 5. It
 * owns its buffers, so it serves one thread. It is this small because a run is over in under a
 * second, and the JVM has to compile all of it before it is fast.
 */
final class Fft {
  private static final double SIN_THIRD = Math.sin(2 * Math.PI / 3);
  private static final double COS_FIFTH = Math.cos(2 * Math.PI / 5);
  private static final double SIN_FIFTH = Math.sin(2 * Math.PI / 5);
  private static final double COS_TWO_FIFTHS = Math.cos(4 * Math.PI / 5);
  private static final double SIN_TWO_FIFTHS = Math.sin(4 * Math.PI / 5);

  private final int length;
  private final double[] roots;
  private double[] data;
  private double[] spare;

  Fft(int length) {
    this.length = length;
    data = new double[2 * length];
    spare = new double[2 * length];
    roots = Phasors.powers(length, 0, length, 1);
  }

  static boolean supports(int length) {
    int rest = length;
    for (int factor = 2; factor <= 5; factor++) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest == 1;
  }

  /** The shortest supported length that is at least this long. */
  static int lengthFrom(int least) {
    long best = Long.MAX_VALUE;
    for (long fives = 1; fives < 5L * least; fives *= 5) {
      for (long odd = fives; odd < 3L * least; odd *= 3) {
        long length = odd;
        while (length < least) {
          length *= 2;
        }
        best = Math.min(best, length);
      }
    }
    return Math.toIntExact(best);
  }

  /** Where the input goes: real and imaginary parts in turn. */
  double[] input() {
    return data;
  }

  /** Transforms the input. The array returned is the next input. */
  double[] forward() {
    int stride = 1;
    while (stride < length) {
      int rest = length / stride;
      int radix = rest % 4 == 0 ? 4 : rest % 2 == 0 ? 2 : rest % 3 == 0 ? 3 : 5;
      pass(radix, 2 * stride, 2 * length / radix);
      double[] filled = spare;
      spare = data;
      data = filled;
      stride *= radix;
    }
    return data;
  }

  /**
   * Both distances count doubles: step lies between a butterfly's outputs, and gap between its
   * inputs. Each pass is one flat loop, as an inner one would be too short in the first passes.
   */
  private void pass(int radix, int step, int gap) {
    switch (radix) {
      case 4 -> four(step, gap);
      case 2 -> two(step, gap);
      case 3 -> three(step, gap);
      default -> five(step, gap);
    }
  }

  private void two(int step, int gap) {
    double[] x = data;
    double[] y = spare;
    double[] w = roots;
    int from = 0;
    for (int i = 0; i < gap; i += 2) {
      from = i == from + step ? i : from;
      int o = i + from;
      double re = x[i] - x[i + gap];
      double im = x[i + 1] - x[i + gap + 1];
      y[o] = x[i] + x[i + gap];
      y[o + 1] = x[i + 1] + x[i + gap + 1];
      turn(y, o + step, re, im, w[from], w[from + 1]);
    }
  }

  private void three(int step, int gap) {
    double[] x = data;
    double[] y = spare;
    double[] w = roots;
    int from = 0;
    for (int i = 0; i < gap; i += 2) {
      from = i == from + step ? i : from;
      int o = i + 2 * from;
      double sumRe = x[i + gap] + x[i + 2 * gap];
      double sumIm = x[i + gap + 1] + x[i + 2 * gap + 1];
      double oddRe = SIN_THIRD * (x[i + gap + 1] - x[i + 2 * gap + 1]);
      double oddIm = SIN_THIRD * (x[i + 2 * gap] - x[i + gap]);
      double evenRe = x[i] - 0.5 * sumRe;
      double evenIm = x[i + 1] - 0.5 * sumIm;
      y[o] = x[i] + sumRe;
      y[o + 1] = x[i + 1] + sumIm;
      turn(y, o + step, evenRe + oddRe, evenIm + oddIm, w[from], w[from + 1]);
      turn(y, o + 2 * step, evenRe - oddRe, evenIm - oddIm, w[2 * from], w[2 * from + 1]);
    }
  }

  private void four(int step, int gap) {
    double[] x = data;
    double[] y = spare;
    double[] w = roots;
    int from = 0;
    for (int i = 0; i < gap; i += 2) {
      from = i == from + step ? i : from;
      int o = i + 3 * from;
      double evenSumRe = x[i] + x[i + 2 * gap];
      double evenSumIm = x[i + 1] + x[i + 2 * gap + 1];
      double evenRe = x[i] - x[i + 2 * gap];
      double evenIm = x[i + 1] - x[i + 2 * gap + 1];
      double oddSumRe = x[i + gap] + x[i + 3 * gap];
      double oddSumIm = x[i + gap + 1] + x[i + 3 * gap + 1];
      double oddRe = x[i + gap + 1] - x[i + 3 * gap + 1];
      double oddIm = x[i + 3 * gap] - x[i + gap];
      y[o] = evenSumRe + oddSumRe;
      y[o + 1] = evenSumIm + oddSumIm;
      turn(y, o + step, evenRe + oddRe, evenIm + oddIm, w[from], w[from + 1]);
      turn(
          y,
          o + 2 * step,
          evenSumRe - oddSumRe,
          evenSumIm - oddSumIm,
          w[2 * from],
          w[2 * from + 1]);
      turn(y, o + 3 * step, evenRe - oddRe, evenIm - oddIm, w[3 * from], w[3 * from + 1]);
    }
  }

  private void five(int step, int gap) {
    double[] x = data;
    double[] y = spare;
    double[] w = roots;
    int from = 0;
    for (int i = 0; i < gap; i += 2) {
      from = i == from + step ? i : from;
      int o = i + 4 * from;
      double outerRe = x[i + gap] + x[i + 4 * gap];
      double outerIm = x[i + gap + 1] + x[i + 4 * gap + 1];
      double innerRe = x[i + 2 * gap] + x[i + 3 * gap];
      double innerIm = x[i + 2 * gap + 1] + x[i + 3 * gap + 1];
      double outerOddRe = x[i + gap + 1] - x[i + 4 * gap + 1];
      double outerOddIm = x[i + 4 * gap] - x[i + gap];
      double innerOddRe = x[i + 2 * gap + 1] - x[i + 3 * gap + 1];
      double innerOddIm = x[i + 3 * gap] - x[i + 2 * gap];
      double even1Re = x[i] + COS_FIFTH * outerRe + COS_TWO_FIFTHS * innerRe;
      double even1Im = x[i + 1] + COS_FIFTH * outerIm + COS_TWO_FIFTHS * innerIm;
      double even2Re = x[i] + COS_TWO_FIFTHS * outerRe + COS_FIFTH * innerRe;
      double even2Im = x[i + 1] + COS_TWO_FIFTHS * outerIm + COS_FIFTH * innerIm;
      double odd1Re = SIN_FIFTH * outerOddRe + SIN_TWO_FIFTHS * innerOddRe;
      double odd1Im = SIN_FIFTH * outerOddIm + SIN_TWO_FIFTHS * innerOddIm;
      double odd2Re = SIN_TWO_FIFTHS * outerOddRe - SIN_FIFTH * innerOddRe;
      double odd2Im = SIN_TWO_FIFTHS * outerOddIm - SIN_FIFTH * innerOddIm;
      y[o] = x[i] + outerRe + innerRe;
      y[o + 1] = x[i + 1] + outerIm + innerIm;
      turn(y, o + step, even1Re + odd1Re, even1Im + odd1Im, w[from], w[from + 1]);
      turn(y, o + 2 * step, even2Re + odd2Re, even2Im + odd2Im, w[2 * from], w[2 * from + 1]);
      turn(y, o + 3 * step, even2Re - odd2Re, even2Im - odd2Im, w[3 * from], w[3 * from + 1]);
      turn(y, o + 4 * step, even1Re - odd1Re, even1Im - odd1Im, w[4 * from], w[4 * from + 1]);
    }
  }

  private static void turn(double[] y, int at, double re, double im, double cos, double sin) {
    y[at] = re * cos - im * sin;
    y[at + 1] = re * sin + im * cos;
  }
}
