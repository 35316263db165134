package org.remscope.microstructure;

import java.util.Optional;
import org.remscope.signal.Amplitudes;
import org.remscope.signal.Spectrum;

/**
 * One trace in one bout, on its way from samples to each band's descriptor. Collecting arrays of a
 * bout's size takes longer than filling them, so each band overwrites those of the one before.
 */
final class Descriptors {
  /** Far above the filter's rounding error, and far below one step of a 24-bit amplifier. */
  private static final double ZERO_SHARE = 1e-11;

  private final MicrostructureSettings settings;
  private final double rateHz;
  private final Spectrum spectrum;
  private final double zero;
  private final double[] component;
  private final double[] amplitude;

  /** The samples must fit the settings' short window, and will be overwritten. */
  Descriptors(double[] samples, double rateHz, double highestHz, MicrostructureSettings settings) {
    this.settings = settings;
    this.rateHz = rateHz;
    spectrum = Spectrum.of(samples, rateHz, highestHz);
    zero = roundingError(samples);
    component = samples;
    amplitude = new double[samples.length];
  }

  /** An amplitude up to this, in a component of these samples, is no signal. */
  static double roundingError(double[] samples) {
    return ZERO_SHARE * Amplitudes.mean(samples);
  }

  static boolean fit(long samples, double rateHz, MicrostructureSettings settings) {
    return Amplitudes.fits((int) samples, Amplitudes.halfWindow(settings.windowSeconds(), rateHz));
  }

  static boolean isConstant(double[] samples) {
    for (double sample : samples) {
      if (sample != samples[0]) {
        return false;
      }
    }
    return true;
  }

  /** Moves on to a band. */
  void filter(Band band) {
    spectrum.bandPass(band.lowHz(), band.highHz(), component);
    Amplitudes.moving(
        component, Amplitudes.halfWindow(settings.windowSeconds(), rateHz), amplitude);
  }

  double[] component() {
    return component;
  }

  double[] amplitude() {
    return amplitude;
  }

  /** Turns the amplitude into the descriptor, in place; empty where the background is zero. */
  Optional<double[]> toDescriptor() {
    if (settings.backgroundSeconds().isPresent()) {
      int half = Amplitudes.halfWindow(settings.backgroundSeconds().getAsDouble(), rateHz);
      if (Amplitudes.fits(component.length, half)) {
        return against(Amplitudes.moving(component, half));
      }
    }
    double background = Amplitudes.mean(amplitude);
    if (background <= zero) {
      return Optional.empty();
    }
    for (int i = 0; i < amplitude.length; i++) {
      amplitude[i] = (amplitude[i] - background) / background;
    }
    return Optional.of(amplitude);
  }

  private Optional<double[]> against(double[] background) {
    for (int i = 0; i < amplitude.length; i++) {
      if (background[i] <= zero) {
        return Optional.empty();
      }
      amplitude[i] = (amplitude[i] - background[i]) / background[i];
    }
    return Optional.of(amplitude);
  }
}
