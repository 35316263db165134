package org.remscope.scoring.internal.time;

import java.time.LocalDate;
import java.util.List;

/**
 * What the seconds of a scoring count from.
 *
 * @param zeroOfDay the time of day of second 0, or NaN if the file gives none
 * @param days the dates that second 0 may lie on
 */
public record TimeOrigin(Kind kind, double zeroOfDay, List<LocalDate> days, boolean isUtc) {
  public static final TimeOrigin LIST = new TimeOrigin(Kind.LIST, Double.NaN, List.of());
  public static final TimeOrigin SECONDS = new TimeOrigin(Kind.SECONDS, Double.NaN, List.of());

  /** How a file tells the time. */
  public enum Kind {
    /** No times: it starts with the recording. */
    LIST,
    /** Seconds from the recording's start; a time of day is only there to check. */
    SECONDS,
    /** Seconds from a start time of its own. */
    OWN_START,
    CLOCK,
    /** Clock times from 1 to 12 without AM or PM. */
    HALF_DAY_CLOCK,
    /** Clock times beside seconds that should count from the recording's start. */
    CLOCK_AND_SECONDS
  }

  public TimeOrigin(Kind kind, double zeroOfDay, List<LocalDate> days) {
    this(kind, zeroOfDay, days, false);
  }

  public boolean isClock() {
    return kind == Kind.CLOCK || kind == Kind.HALF_DAY_CLOCK;
  }

  public static TimeOrigin from(Kind kind, ClockTime zero) {
    return new TimeOrigin(kind, zero.seconds(), zero.days(), zero.isUtc());
  }
}
