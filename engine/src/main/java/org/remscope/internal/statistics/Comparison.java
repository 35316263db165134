package org.remscope.internal.statistics;

import java.util.Optional;
import java.util.OptionalDouble;

/** One measure on two sides. The test is of a minus b. */
public record Comparison(
    Kind kind,
    Measure measure,
    Side a,
    Side b,
    Design design,
    Optional<Significance> test,
    OptionalDouble pHolm) {
  /** Each is a family for Holm's correction. */
  public enum Kind {
    GROUPS,
    CYCLES,
    STATES
  }

  /** Whether the sides have no subject in common, all of them, or some. */
  public enum Design {
    INDEPENDENT,
    PAIRED,
    OVERLAPPING
  }

  static Comparison of(Kind kind, Measure measure, Side a, Side b, Design design) {
    Side first = design == Design.PAIRED ? a.matching(b) : a;
    Side second = design == Design.PAIRED ? b.matching(first) : b;
    Optional<Significance> test =
        switch (design) {
          case INDEPENDENT -> Significance.welch(first.values(), second.values());
          case PAIRED -> Significance.paired(first.values(), second.values());
          case OVERLAPPING -> Optional.empty();
        };
    return new Comparison(kind, measure, first, second, design, test, OptionalDouble.empty());
  }

  Comparison corrected(double p) {
    return new Comparison(kind, measure, a, b, design, test, OptionalDouble.of(p));
  }

  /** NaN where a side has no subject. */
  public double difference() {
    return a.mean() - b.mean();
  }
}
