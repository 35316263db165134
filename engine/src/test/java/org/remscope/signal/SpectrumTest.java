package org.remscope.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.Progress;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.MadeRecording;

class SpectrumTest {
  private static double[] noise(int length, long seed) {
    return new Random(seed).doubles(length, -100, 150).toArray();
  }

  private static double[] transform(double[] samples) {
    double[] bins = Arrays.copyOf(samples, 2 * samples.length);
    new DoubleFFT_1D(samples.length).realForwardFull(bins);
    return bins;
  }

  /** The filter as its definition goes, with another library's whole transforms. */
  private static double[] bandPass(double[] samples, double rate, double low, double high) {
    int length = samples.length;
    double[] bins = transform(samples);
    double[] kept = new double[2 * length];
    double seconds = length / rate;
    for (int k = (int) Math.round(low * seconds); k <= Math.round(high * seconds); k++) {
      for (int bin : new int[] {k % length, (length - k) % length}) {
        System.arraycopy(bins, 2 * bin, kept, 2 * bin, 2);
      }
    }
    new DoubleFFT_1D(length).complexInverse(kept, true);
    return IntStream.range(0, length).mapToDouble(i -> kept[2 * i]).toArray();
  }

  private static double largestDifference(double[] one, double[] other) {
    assertThat(one.length).isEqualTo(other.length);
    return IntStream.range(0, one.length)
        .mapToDouble(i -> Math.abs(one[i] - other[i]))
        .max()
        .orElse(0);
  }

  @Property(seed = "1", tries = 400)
  void filtersAnyLengthAndBand(
      @ForAll @IntRange(min = 2, max = 5000) int length,
      @ForAll @DoubleRange(min = 0, max = 50) double one,
      @ForAll @DoubleRange(min = 0, max = 50) double other) {
    double[] samples = noise(length, length);
    double low = Math.min(one, other);
    double high = Math.max(one, other);
    assertThat(
            largestDifference(
                Spectrum.of(samples, 100, high).bandPass(low, high),
                bandPass(samples, 100, low, high)))
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {215_040, 215_041, 100_003, 2 * 50_021, 7680 * 47, 1 << 16})
  void filtersBoutsOfHandyAndOfPrimeLengths(int length) {
    double[] samples = noise(length, 2);
    Spectrum spectrum = Spectrum.of(samples, 256, 3);
    assertThat(largestDifference(spectrum.bandPass(1, 3), bandPass(samples, 256, 1, 3)))
        .isLessThan(1e-9);
    assertThat(
            largestDifference(
                Spectrum.of(samples, 256, 64).bandPass(32, 64), bandPass(samples, 256, 32, 64)))
        .isLessThan(1e-9);
  }

  @Property(seed = "2")
  void givesTheMagnitudesAboveZeroUpToTheLimit(@ForAll @IntRange(min = 10, max = 4000) int length) {
    double[] samples = noise(length, 3);
    double[] bins = transform(samples);
    double[] expected =
        IntStream.rangeClosed(1, length / 10)
            .mapToDouble(k -> Math.hypot(bins[2 * k], bins[2 * k + 1]))
            .toArray();
    assertThat(largestDifference(Spectrum.of(samples, 10, 1).magnitudes(1), expected))
        .isLessThan(1e-7);
  }

  @Property(seed = "3")
  void neverPlansMoreThanNLogN(
      @ForAll @IntRange(min = 1000, max = 1 << 24) int length,
      @ForAll @IntRange(min = 2, max = 500) int share) {
    assertThat(ChirpTransform.cost(length, length / share))
        .isLessThan(30.0 * length * Math.log(length));
  }

  @Property(seed = "4")
  void averagesOverCentredSamplesAndRepeatsTheEnds(
      @ForAll @IntRange(max = 20) int half, @ForAll @IntRange(max = 60) int more) {
    double[] signal = noise(2 * half + 2 + more, 4);
    double[] means = Amplitudes.moving(signal, half);
    for (int i = 0; i < signal.length; i++) {
      int centre = i < half ? half : Math.min(i, signal.length - half - 2);
      double mean =
          Arrays.stream(signal, centre - half, centre + half + 1)
              .map(Math::abs)
              .average()
              .orElseThrow();
      assertThat(means[i]).isCloseTo(mean, within(1e-10));
      assertThat(Amplitudes.movingAt(signal, half, i)).isCloseTo(mean, within(1e-10));
    }
  }

  @Test
  void spectrogramHasASinesPowerAtItsFrequencyAndNothingInAGap() {
    Recording recording =
        new MadeRecording(List.of(new Span(0, 20), new Span(40, 60)))
            .with("C3", 100, t -> 7 + 10 * MadeRecording.sine(13, t));
    Spectrogram image = Spectrogram.of(recording, recording.channels().get(0), Progress.NONE);
    assertThat(image.columns() * image.secondsPerColumn()).isEqualTo(60);
    assertThat((image.rows() - 1) * image.hzPerRow()).isEqualTo(50);
    double power = 0;
    for (int row = (int) (12 / image.hzPerRow()); row * image.hzPerRow() <= 14; row++) {
      power += Math.pow(10, image.decibels()[row * image.columns()] / 10) * image.hzPerRow();
    }
    assertThat(power).isCloseTo(50, within(0.01));
    assertThat(image.decibels()[(int) (30 / image.secondsPerColumn())]).isNaN();
  }
}
