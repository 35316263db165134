package org.remscope.internal.statistics;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.remscope.base.Numbers;

/**
 * A mean, or a difference of means.
 *
 * @param halfWidth of its 95 % confidence interval, from Student's t; empty for a single value
 */
public record Estimate(double mean, OptionalDouble halfWidth) {
  /** From one value a subject; empty for none. */
  public static Optional<Estimate> of(double... values) {
    int count = values.length;
    if (count < 2) {
      return count == 0
          ? Optional.empty()
          : Optional.of(new Estimate(values[0], OptionalDouble.empty()));
    }
    return Optional.of(
        withError(
            StatUtils.mean(values), Math.sqrt(StatUtils.variance(values) / count), count - 1.0));
  }

  static Estimate withError(double mean, double standardError, double degrees) {
    return new Estimate(
        mean,
        OptionalDouble.of(student(degrees).inverseCumulativeProbability(0.975) * standardError));
  }

  static TDistribution student(double degrees) {
    // No random generator, as nothing is sampled.
    return new TDistribution(null, degrees);
  }

  public double low() {
    return mean - halfWidth.orElse(0);
  }

  public double high() {
    return mean + halfWidth.orElse(0);
  }

  /** "12.3 (10.1 to 14.5)", or the mean alone. */
  public String text() {
    String interval = " (" + Numbers.fixed(low(), 1) + " to " + Numbers.fixed(high(), 1) + ")";
    return (Numbers.fixed(mean, 1) + (halfWidth.isPresent() ? interval : "")).replace('-', '−');
  }
}
