package org.remscope.internal.statistics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something that a study compares.
 *
 * @param trace the EEG trace of a band's power; else empty
 */
public record Measure(String column, String name, String unit, String trace) {
  public static final Measure PHASIC = new Measure("pct_phasic", "Phasic share", "%", "");
  public static final Measure DENSITY =
      new Measure("rem_density_per_min", "REM density", "/min", "");
  public static final Measure HEART_RATE = new Measure("heart_rate_bpm", "Heart rate", "bpm", "");
  public static final Measure RMSSD = new Measure("rmssd_ms", "RMSSD", "ms", "");

  /** Those of sub-stages 1 to 4. */
  public static final List<Measure> SHARES =
      IntStream.rangeClosed(1, 4)
          .mapToObj(n -> new Measure("pct_" + n, "Sub-stage " + n, "%", ""))
          .toList();

  /** What groups and cycles are compared in. */
  static final List<Measure> OF_REM =
      Stream.concat(SHARES.stream(), Stream.of(PHASIC, DENSITY)).toList();

  public static Measure power(String trace, String band) {
    // Every night of a study repeats these names.
    return new Measure("log10_power_uv2", band.intern(), "log10 µV²", trace.intern());
  }

  public boolean isPower() {
    return !trace.isEmpty();
  }

  /** As in the column measure. */
  String key() {
    return isPower() ? column + " " + trace + " " + name : column;
  }
}
