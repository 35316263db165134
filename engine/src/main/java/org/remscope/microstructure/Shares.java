package org.remscope.microstructure;

import java.util.List;
import java.util.Optional;
import org.remscope.base.internal.Internal;

/** How the samples of one or more bouts fall into the four sub-stages. */
public record Shares(long none, long sem, long rem, long both) {
  /** The shares of these bouts together, so each weighs by its length; empty if none has any. */
  public static Optional<Shares> of(List<Bout> bouts) {
    return bouts.stream().flatMap(bout -> bout.shares().stream()).reduce(Shares::plus);
  }

  /** The shares of runs that lie between samples of this rate. */
  @Internal
  public static Shares ofRuns(List<SubStageRun> runs, double rateHz) {
    long[] counts = new long[SubStage.values().length];
    for (SubStageRun run : runs) {
      counts[run.subStage().number() - 1] += Math.round(run.span().durationSeconds() * rateHz);
    }
    return new Shares(counts[0], counts[1], counts[2], counts[3]);
  }

  public long samples() {
    return none + sem + rem + both;
  }

  public double percent(SubStage subStage) {
    long count =
        switch (subStage) {
          case NONE -> none;
          case SEM -> sem;
          case REM -> rem;
          case BOTH -> both;
        };
    return 100.0 * count / samples();
  }

  /** Sub-stages 3 and 4. */
  public double phasicPercent() {
    return 100.0 * (rem + both) / samples();
  }

  /** These and others together. */
  public Shares plus(Shares other) {
    return new Shares(none + other.none, sem + other.sem, rem + other.rem, both + other.both);
  }
}
