package org.remscope.internal.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.remscope.signal.internal.Filter;
import org.remscope.signal.internal.Peaks;
import org.remscope.signal.internal.Ranks;

/**
 * Finds QRS complexes as the peaks of their band's moving energy, as Elgendi (2013) does. The clear
 * peaks come first; then their rhythm drops strays and finds weak beats.
 */
final class BeatFinder {
  private static final double LOW_HZ = 7;
  private static final double HIGH_HZ = 28;
  private static final double REFRACTORY_SECONDS = 0.27;

  /** This near a beat, a peak of under half its size is its P or T wave. */
  private static final double WAVE_SECONDS = 0.36;

  private static final double T_WAVE_END_SECONDS = 0.45;
  private static final double CLEAR_SIZE = 0.35;
  private static final double WEAK_SIZE = 0.15;
  private static final double LEAST_CLARITY = 3;

  /** In a signal this clean, a peak needs no rhythm to be believed. */
  private static final double SURE_CLARITY = 7;

  private static final double R_PEAK_SECONDS = 0.075;
  private static final int RHYTHM_BEATS = 8;
  private static final int LEAST_TRAIN = 15;
  private static final double LONGEST_PAUSE_SECONDS = 7;

  private final double rateHz;
  private final double[] band;
  private final Envelope envelope;

  private BeatFinder(double[] band, double rateHz, double floor) {
    this.rateHz = rateHz;
    this.band = band;
    envelope = new Envelope(band, rateHz, floor);
  }

  /** The beats' places, between samples. It filters the ECG in place. */
  static double[] find(double[] ecg, double rateHz, double floor) {
    if (ecg.length < rateHz) {
      return new double[0];
    }
    return new BeatFinder(Filter.bandPass(2, rateHz, LOW_HZ, HIGH_HZ).zeroPhase(ecg), rateHz, floor)
        .find();
  }

  private double[] find() {
    int[] peaks = Peaks.in(envelope.values(), 0, Double.MAX_VALUE, samples(REFRACTORY_SECONDS));
    List<Integer> beats = withoutStrays(clear(peaks));
    double[] usual = usualIntervals(beats);
    List<Integer> all = new ArrayList<>(beats);
    for (int i = 0; i < usual.length; i++) {
      addWeak(peaks, beats.get(i), beats.get(i + 1), usual[i], all);
    }
    Collections.sort(all);
    return place(inTrains(all));
  }

  /** A heart goes on beating, so a few peaks by themselves are noise. */
  private List<Integer> inTrains(List<Integer> beats) {
    double least = Math.min(LEAST_TRAIN, band.length / rateHz / 2);
    List<Integer> kept = new ArrayList<>();
    for (int first = 0, end = 1; end <= beats.size(); end++) {
      if (end == beats.size()
          || beats.get(end) - beats.get(end - 1) > samples(LONGEST_PAUSE_SECONDS)) {
        double meanMs = 1000 / rateHz * (beats.get(end - 1) - beats.get(first)) / (end - first);
        if (end - first >= least && meanMs < Beat.LONGEST_MS) {
          kept.addAll(beats.subList(first, end));
        }
        first = end;
      }
    }
    return kept;
  }

  private List<Integer> clear(int[] peaks) {
    double[] height = envelope.values();
    List<Integer> beats = new ArrayList<>();
    for (int peak : peaks) {
      if (envelope.size(peak) > CLEAR_SIZE && envelope.clarity(peak) > LEAST_CLARITY) {
        int last = beats.isEmpty() ? peak : beats.get(beats.size() - 1);
        boolean isNear = peak - last < samples(WAVE_SECONDS);
        if (isNear && height[last] < height[peak] / 2) {
          beats.set(beats.size() - 1, peak);
        } else if (!isNear || height[peak] >= height[last] / 2) {
          beats.add(peak);
        }
      }
    }
    return beats;
  }

  /** A stray splits an interval of the usual length, in a signal that is not clean. */
  private List<Integer> withoutStrays(List<Integer> beats) {
    double[] usual = usualIntervals(beats);
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < beats.size(); i++) {
      int peak = beats.get(i);
      int last = kept.isEmpty() ? peak : kept.get(kept.size() - 1);
      boolean isStray =
          last != peak
              && i < usual.length
              && beats.get(i + 1) - last < 1.2 * usual[i]
              && (envelope.clarity(peak) < SURE_CLARITY
                  || Math.min(peak - last, beats.get(i + 1) - peak) < samples(0.3));
      if (!isStray) {
        kept.add(peak);
      }
    }
    return kept;
  }

  private static double[] usualIntervals(List<Integer> beats) {
    double[] intervals = new double[Math.max(0, beats.size() - 1)];
    Arrays.setAll(intervals, i -> beats.get(i + 1) - beats.get(i));
    double[] usual = new double[intervals.length];
    Arrays.setAll(usual, i -> Ranks.around(intervals, i, RHYTHM_BEATS, 0.5));
    return usual;
  }

  /** Between two beats: the highest small peak that is sure, or lies where a beat is due. */
  private void addWeak(int[] peaks, int before, int after, double usual, List<Integer> beats) {
    int best = -1;
    for (int i = Arrays.binarySearch(peaks, before) + 1;
        peaks[i] < after - samples(WAVE_SECONDS);
        i++) {
      int peak = peaks[i];
      boolean isDue = after - before > 1.5 * usual && Math.abs((peak - before) / usual - 1) < 0.25;
      if (peak - before > samples(T_WAVE_END_SECONDS)
          && envelope.size(peak) > WEAK_SIZE
          && envelope.clarity(peak) > (isDue ? LEAST_CLARITY : SURE_CLARITY)
          && (best < 0 || envelope.values()[peak] > envelope.values()[best])) {
        best = peak;
      }
    }
    if (best >= 0) {
      beats.add(best);
      addWeak(peaks, before, best, usual, beats);
      addWeak(peaks, best, after, usual, beats);
    }
  }

  /**
   * All on the side where most beats are larger, as a jump from R to S would pass for variability.
   */
  private double[] place(List<Integer> beats) {
    int upward = 0;
    for (int beat : beats) {
      upward += band[extreme(beat, 1)] > -band[extreme(beat, -1)] ? 1 : -1;
    }
    int sign = upward >= 0 ? 1 : -1;
    double[] places = new double[beats.size()];
    Arrays.setAll(places, i -> Peaks.between(band, extreme(beats.get(i), sign)));
    return places;
  }

  private int extreme(int beat, int sign) {
    int reach = samples(R_PEAK_SECONDS);
    int best = beat;
    for (int i = Math.max(0, beat - reach); i <= Math.min(band.length - 1, beat + reach); i++) {
      best = sign * band[i] > sign * band[best] ? i : best;
    }
    return best;
  }

  private int samples(double seconds) {
    return (int) Math.round(seconds * rateHz);
  }
}
