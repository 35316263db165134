package org.remscope.cycles;

import java.util.OptionalDouble;
import org.remscope.base.internal.Internal;

/** The usual figures of a night. One that does not exist is empty. */
public record SleepStatistics(
    OptionalDouble inBedMinutes,
    OptionalDouble sleepLatencyMinutes,
    OptionalDouble sleepPeriodMinutes,
    double totalSleepMinutes,
    double n1Minutes,
    double n2Minutes,
    double n3Minutes,
    double remMinutes,
    OptionalDouble wasoMinutes,
    OptionalDouble efficiencyPercent,
    OptionalDouble remLatencyMinutes,
    OptionalDouble persistentSleepLatencyMinutes) {

  /** Every new figure changes this constructor. */
  @Internal
  public SleepStatistics {}

  /** Without a latency to persistent sleep. */
  public SleepStatistics(
      OptionalDouble inBedMinutes,
      OptionalDouble sleepLatencyMinutes,
      OptionalDouble sleepPeriodMinutes,
      double totalSleepMinutes,
      double n1Minutes,
      double n2Minutes,
      double n3Minutes,
      double remMinutes,
      OptionalDouble wasoMinutes,
      OptionalDouble efficiencyPercent,
      OptionalDouble remLatencyMinutes) {
    this(
        inBedMinutes,
        sleepLatencyMinutes,
        sleepPeriodMinutes,
        totalSleepMinutes,
        n1Minutes,
        n2Minutes,
        n3Minutes,
        remMinutes,
        wasoMinutes,
        efficiencyPercent,
        remLatencyMinutes,
        OptionalDouble.empty());
  }
}
