package org.remscope.scoring;

import java.time.LocalDate;
import java.util.List;

/**
 * What the seconds of a scoring count from.
 *
 * @param zeroOfDay the time of day of second 0, or NaN if the file gives none
 * @param days the dates that second 0 may lie on
 */
record TimeAxis(Kind kind, double zeroOfDay, List<LocalDate> days, boolean isUtc) {
  static final TimeAxis LIST = new TimeAxis(Kind.LIST, Double.NaN, List.of());
  static final TimeAxis SECONDS = new TimeAxis(Kind.SECONDS, Double.NaN, List.of());

  /** How a file tells the time. */
  enum Kind {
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

  TimeAxis(Kind kind, double zeroOfDay, List<LocalDate> days) {
    this(kind, zeroOfDay, days, false);
  }

  static TimeAxis from(Kind kind, ClockTime zero) {
    return new TimeAxis(kind, zero.seconds(), zero.days(), zero.isUtc());
  }
}
