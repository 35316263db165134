package org.remscope.recording.internal;

import java.util.Locale;
import java.util.Optional;

/** The units that are converted to µV. */
public enum Voltage {
  VOLT("V", 1e6),
  MILLIVOLT("mV", 1e3),
  MICROVOLT("uV", 1),
  NANOVOLT("nV", 1e-3);

  private final String symbol;
  private final double microvolts;

  Voltage(String symbol, double microvolts) {
    this.symbol = symbol;
    this.microvolts = microvolts;
  }

  /** As the standard spells it. */
  public String symbol() {
    return symbol;
  }

  public double microvolts() {
    return microvolts;
  }

  public static Optional<Voltage> of(String unit) {
    // In lower case a capital Greek mu is the small one, and nobody records megavolts.
    String text = unit.toLowerCase(Locale.ROOT).replaceAll("[ \\[\\]().]", "");
    // The field has 8 characters, so "microvolt" arrives cut.
    int v = text.lastIndexOf('v');
    if (v < 0 || !"volts".startsWith(text.substring(v))) {
      return Optional.empty();
    }
    return switch (text.substring(0, v)) {
      case "" -> Optional.of(VOLT);
      case "m", "milli" -> Optional.of(MILLIVOLT);
      case "n", "nano" -> Optional.of(NANOVOLT);
      case "u", "\u00b5", "\u03bc", "mu", "mc", "micro", "mikro" -> Optional.of(MICROVOLT);
      // µ from DOS, from Shift JIS, encoded twice, or lost on the way: no other prefix can be.
      case "æ", "ê", "â\u00b5", "î¼", "?", "??", "\ufffd" -> Optional.of(MICROVOLT);
      default -> Optional.empty();
    };
  }
}
