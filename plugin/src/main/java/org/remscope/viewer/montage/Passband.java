package org.remscope.viewer.montage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.signal.internal.Filter;

/** The display filters of one signal. A frequency of 0 means that the filter is off. */
public record Passband(double highPassHz, double lowPassHz, double notchHz) {
  public static final Passband NONE = new Passband(0, 0, 0);

  private static final int ORDER = 2;
  private static final double LOWEST_HZ = 0.01;

  /** Closer than this to half the rate, a filter does nothing but ring. */
  private static final double HIGHEST_SHARE_OF_RATE = 0.495;

  private static final double NOTCH_REACH_HZ = 2;

  /** A slower filter would need more samples around a page than a small heap holds. */
  private static final double LOWEST_SHARE_OF_RATE = 4e-6;

  public Passband {
    for (double hz : new double[] {highPassHz, lowPassHz}) {
      if (hz != 0 && !(hz >= LOWEST_HZ && Double.isFinite(hz))) {
        throw new InputException("A filter's cut-off must be 0.01 Hz or more.");
      }
    }
    if (lowPassHz > 0 && highPassHz >= lowPassHz) {
      throw new InputException("The high-pass must lie below the low-pass, or nothing passes.");
    }
    if (notchHz != 0 && notchHz != 50 && notchHz != 60) {
      throw new InputException("The notch must be at 50 or 60 Hz.");
    }
  }

  public Passband withNotch(double hz) {
    return new Passband(highPassHz, lowPassHz, hz);
  }

  /** Without the filters that this sampling rate does not allow. */
  public Passband at(double rateHz) {
    return new Passband(
        allowed(highPassHz, 0, rateHz),
        allowed(lowPassHz, 0, rateHz),
        allowed(notchHz, NOTCH_REACH_HZ, rateHz));
  }

  private static double allowed(double hz, double reachHz, double rateHz) {
    return hz + reachHz < HIGHEST_SHARE_OF_RATE * rateHz && hz >= LOWEST_SHARE_OF_RATE * rateHz
        ? hz
        : 0;
  }

  /** Empty where no filter is on that the rate allows. */
  public Optional<Filter> design(double rateHz) {
    Passband used = at(rateHz);
    List<Filter> parts = new ArrayList<>();
    if (used.highPassHz > 0) {
      parts.add(Filter.highPass(ORDER, rateHz, highPassHz));
    }
    if (used.lowPassHz > 0) {
      parts.add(Filter.lowPass(ORDER, rateHz, lowPassHz));
    }
    if (used.notchHz > 0) {
      parts.add(Filter.notch(rateHz, notchHz));
    }
    return parts.stream().reduce(Filter::then);
  }

  /** Such as "0.3-35 Hz, notch 50"; empty where all are off. */
  public String text() {
    String high = Numbers.plain(highPassHz);
    String low = Numbers.plain(lowPassHz);
    String band = highPassHz > 0 ? "above " + high : "below " + low;
    String notch = "notch " + Numbers.plain(notchHz);
    if (highPassHz == 0 && lowPassHz == 0) {
      return notchHz == 0 ? "" : notch + " Hz";
    }
    return (highPassHz > 0 && lowPassHz > 0 ? high + "-" + low : band)
        + " Hz"
        + (notchHz == 0 ? "" : ", " + notch);
  }

  /** Names the filters that this rate does not allow, if there are any. */
  public Optional<String> leftOffAt(double rateHz) {
    Passband used = at(rateHz);
    List<String> names = new ArrayList<>();
    if (used.highPassHz != highPassHz) {
      names.add("high-pass");
    }
    if (used.lowPassHz != lowPassHz) {
      names.add("low-pass");
    }
    if (used.notchHz != notchHz) {
      names.add("notch");
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of("no " + String.join(" or ", names) + " at this rate");
  }
}
