package org.remscope.microstructure;

import java.util.Optional;
import org.remscope.recording.internal.Omitted;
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
  private final Omitted omitted;
  private final double zero;
  private final double[] component;
  private final double[] amplitude;

  /** The samples must be bridged and fit the settings' short window, and will be overwritten. */
  Descriptors(
      double[] samples,
      double rateHz,
      double highestHz,
      MicrostructureSettings settings,
      Omitted omitted) {
    this.omitted = omitted;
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

  /** The amplitude's mean over the kept samples, at which the others are set. */
  double levelAmplitude() {
    double mean = Amplitudes.mean(omitted.fill(amplitude, 0));
    mean = omitted.isEmpty() ? mean : mean * amplitude.length / omitted.kept();
    omitted.fill(amplitude, mean);
    return mean;
  }

  /**
   * Turns the amplitude into the descriptor, in place, with NaN at the samples that are left out;
   * empty where the background is zero.
   */
  Optional<double[]> toDescriptor() {
    double mean = levelAmplitude();
    double[] moving = movingBackground(mean);
    for (int i = 0; i < amplitude.length; i++) {
      double background = moving.length == 0 ? mean : moving[i];
      if (background <= zero) {
        return Optional.empty();
      }
      amplitude[i] = (amplitude[i] - background) / background;
    }
    return Optional.of(omitted.fill(amplitude, Double.NaN));
  }

  /** No values where the background is the bout's mean. */
  private double[] movingBackground(double mean) {
    int half = Amplitudes.halfWindow(settings.backgroundSeconds().orElse(0), rateHz);
    if (settings.backgroundSeconds().isEmpty() || !Amplitudes.fits(component.length, half)) {
      return new double[0];
    }
    if (omitted.isEmpty()) {
      return Amplitudes.moving(component, half);
    }
    double[] background = Amplitudes.moving(omitted.fill(component.clone(), 0), half);
    double[] share = Amplitudes.moving(omitted.keptAsOnes(), half);
    for (int i = 0; i < share.length; i++) {
      // The last sample lies outside the last window, which may hold none that is kept.
      background[i] = share[i] > 0 ? background[i] / share[i] : mean;
    }
    return omitted.fill(background, mean);
  }
}
