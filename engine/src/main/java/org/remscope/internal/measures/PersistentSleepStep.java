package org.remscope.internal.measures;

import java.util.OptionalDouble;
import org.remscope.base.Unit;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;

/** The one sleep statistic that came after the others, and so has a later column. */
public final class PersistentSleepStep implements Step {
  static final String COLUMN = "persistent_sleep_latency_min";

  @Override
  public void tabulate(Night night, Tables tables) {
    tables
        .of(TableKind.SUMMARY)
        .figure(
            COLUMN,
            "Latency to persistent sleep",
            Unit.MINUTES,
            row ->
                night
                    .cycles()
                    .map(cycles -> cycles.statistics().persistentSleepLatencyMinutes())
                    .orElse(OptionalDouble.empty()));
  }
}
