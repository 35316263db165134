package org.remscope.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A two-sided t-test of a minus b. There is none for too few values, or ones that do not vary. */
public record Significance(Estimate difference, double p) {
  public static final int FEWEST_SUBJECTS = 3;

  /** A standard error below this share of the values is only the rounding of their arithmetic. */
  private static final double ROUNDING = 1e-12;

  static Optional<Significance> welch(double[] a, double[] b) {
    if (Math.min(a.length, b.length) < FEWEST_SUBJECTS) {
      return Optional.empty();
    }
    double ofA = StatUtils.variance(a) / a.length;
    double ofB = StatUtils.variance(b) / b.length;
    double degrees =
        (ofA + ofB) * (ofA + ofB) / (ofA * ofA / (a.length - 1) + ofB * ofB / (b.length - 1));
    return of(a, b, Math.sqrt(ofA + ofB), degrees);
  }

  static Optional<Significance> paired(double[] a, double[] b) {
    if (a.length < FEWEST_SUBJECTS) {
      return Optional.empty();
    }
    double[] differences = IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    return of(a, b, Math.sqrt(StatUtils.variance(differences) / a.length), a.length - 1.0);
  }

  private static Optional<Significance> of(double[] a, double[] b, double error, double degrees) {
    double size =
        DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).map(Math::abs).max().orElse(0);
    if (error <= ROUNDING * size) {
      return Optional.empty();
    }
    double difference = StatUtils.mean(a) - StatUtils.mean(b);
    double p = 2 * Estimate.student(degrees).cumulativeProbability(-Math.abs(difference / error));
    return Optional.of(new Significance(Estimate.withError(difference, error, degrees), p));
  }

  /** Holm's correction of a family of p-values, in their order. */
  static double[] holm(double... p) {
    List<Integer> rising =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] corrected = new double[p.length];
    double highest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      highest = Math.max(highest, Math.min(1, (p.length - rank) * p[rising.get(rank)]));
      corrected[rising.get(rank)] = highest;
    }
    return corrected;
  }
}
