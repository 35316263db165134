package org.remscope.chart;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.remscope.base.Numbers;

/**
 * A mean over nights.
 *
 * @param halfWidth of its 95 % confidence interval, from Student's t; empty for a single night
 */
public record Estimate(int nights, double mean, OptionalDouble halfWidth) {
  /** From one value a night; empty for none. */
  public static Optional<Estimate> of(double... values) {
    int count = values.length;
    if (count < 2) {
      return count == 0
          ? Optional.empty()
          : Optional.of(new Estimate(1, values[0], OptionalDouble.empty()));
    }
    // No random generator, as nothing is sampled.
    double t = new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975);
    double standardError = Math.sqrt(StatUtils.variance(values) / count);
    return Optional.of(
        new Estimate(count, StatUtils.mean(values), OptionalDouble.of(t * standardError)));
  }

  double low() {
    return mean - halfWidth.orElse(0);
  }

  double high() {
    return mean + halfWidth.orElse(0);
  }

  /** "12.3 (10.1 to 14.5)", or the mean alone. */
  public String text() {
    String interval = " (" + Numbers.fixed(low(), 1) + " to " + Numbers.fixed(high(), 1) + ")";
    return (Numbers.fixed(mean, 1) + (halfWidth.isPresent() ? interval : "")).replace('-', '−');
  }
}
