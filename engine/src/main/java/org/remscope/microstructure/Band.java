package org.remscope.microstructure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.remscope.base.Numbers;
import org.remscope.base.internal.Internal;

/** A frequency band, both ends included. Its name is in lower case, as in the result files. */
public record Band(String name, double lowHz, double highHz) {
  /** The name of the band of slow eye movements. */
  public static final String SEM = "sem";

  /** The name of the band of rapid eye movements. */
  public static final String REM = "rem";

  public static final Band DELTA = new Band("delta", 0.3, 4);
  public static final Band SIGMA = new Band("sigma", 12.5, 14.5);

  /** The EEG bands of Magrini et al., Procedure 1. */
  public static final List<Band> EEG =
      List.of(
          DELTA,
          new Band("theta", 4, 8),
          new Band("alpha", 8, 12),
          SIGMA,
          new Band("beta", 16, 32),
          new Band("gamma", 32, 64));

  /** This band cut at half the sampling rate; empty where all of it lies above. */
  public Optional<Band> cutAt(double rateHz) {
    return lowHz < rateHz / 2
        ? Optional.of(new Band(name, lowHz, Math.min(highHz, rateHz / 2)))
        : Optional.empty();
  }

  /** The EEG bands that a trace of this rate has. */
  static List<Band> eegAt(double rateHz) {
    return EEG.stream().flatMap(band -> band.cutAt(rateHz).stream()).toList();
  }

  /** As the user writes it: 0.2-0.6. */
  public String range() {
    return Numbers.plain(lowHz) + "-" + Numbers.plain(highHz);
  }

  /** The name of a band as people write it: SEM, Alpha. */
  @Internal
  public static String title(String name) {
    int capitals = name.equals(SEM) || name.equals(REM) ? name.length() : 1;
    return name.substring(0, capitals).toUpperCase(Locale.ROOT) + name.substring(capitals);
  }
}
