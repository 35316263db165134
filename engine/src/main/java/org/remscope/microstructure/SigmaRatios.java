package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** The check of scored REM against the sigma trend, which has its minima in true REM sleep. */
final class SigmaRatios {
  private record Reference(Trend trend, double medianInN2) {}

  private final List<Reference> references = new ArrayList<>();

  SigmaRatios(List<Trend> trends, Hypnogram hypnogram) {
    for (Trend trend : trends) {
      if (trend.band().equals(Band.SIGMA.name())) {
        double median = median(trend, point -> hypnogram.stage(point.epoch()) == Stage.N2);
        if (median > 0) {
          references.add(new Reference(trend, median));
        }
      }
    }
  }

  /** The mean over the traces; one that is flat in the bout or in N2 says nothing. */
  OptionalDouble of(Bout bout) {
    if (bout.notes().contains(Note.EXCLUDED)) {
      return OptionalDouble.empty();
    }
    return references.stream()
        .mapToDouble(
            reference ->
                median(reference.trend(), point -> bout.span().contains(point.timeSeconds()))
                    / reference.medianInN2())
        .filter(ratio -> ratio > 0)
        .average();
  }

  /** NaN where no point is chosen. */
  private static double median(Trend trend, Predicate<Trend.Point> chosen) {
    return new Median()
        .evaluate(
            trend.points().stream().filter(chosen).mapToDouble(Trend.Point::amplitudeUv).toArray());
  }
}
