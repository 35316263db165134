package org.remscope.study;

import org.remscope.microstructure.SubStage;

/** The shares of sub-stages 1 to 4 in per cent, as the result tables give them. */
public record Percentages(double none, double sem, double rem, double both) {
  public double percent(SubStage subStage) {
    return switch (subStage) {
      case NONE -> none;
      case SEM -> sem;
      case REM -> rem;
      case BOTH -> both;
    };
  }

  /** Sub-stages 3 and 4. */
  public double phasicPercent() {
    return rem + both;
  }

  /** The weighted mean of these and others, whose weight is a fraction of 1. */
  Percentages towards(Percentages other, double weight) {
    return new Percentages(
        none + weight * (other.none - none),
        sem + weight * (other.sem - sem),
        rem + weight * (other.rem - rem),
        both + weight * (other.both - both));
  }
}
