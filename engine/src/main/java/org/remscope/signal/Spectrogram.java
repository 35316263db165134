package org.remscope.signal;

import java.util.Arrays;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;

/**
 * A channel's power density through the night, by Welch's method: each column is the mean over Hann
 * windows of about 4 s that overlap by half.
 *
 * @param decibels row by row from 0 Hz up, in dB re 1 unit²/Hz; NaN where there is no signal
 */
@SuppressWarnings("ArrayRecordComponent") // An image, made anew for each caller.
public record Spectrogram(
    int columns, int rows, double secondsPerColumn, double hzPerRow, float[] decibels) {
  private static final double WINDOW_SECONDS = 4;
  private static final double HIGHEST_HZ = 64;
  private static final int SHORTEST_WINDOW = 16;
  private static final int MOST_COLUMNS = 4000;
  private static final double LONG_RECORDING_SECONDS = 7200;

  /** Columns last 30 s, or 5 s in a short recording; rows reach 64 Hz or half the rate. */
  public static Spectrogram of(Recording recording, Channel channel, Progress progress) {
    double rate = channel.rateHz();
    double duration = recording.durationSeconds();
    int window = Fft.lengthFrom(Math.max(SHORTEST_WINDOW, (int) (WINDOW_SECONDS * rate)));
    double seconds =
        duration < LONG_RECORDING_SECONDS ? 5 : 30 * Math.ceil(duration / 30 / MOST_COLUMNS);
    seconds *= Math.ceil(window / rate / seconds);
    int columns = (int) Math.ceil(duration / seconds);
    int rows = Math.min(window / 2, (int) (HIGHEST_HZ * window / rate)) + 1;
    float[] decibels = new float[columns * rows];
    Fft fft = new Fft(window);
    double[] taper = new double[window];
    Arrays.setAll(taper, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / window));
    double scale = 1 / (rate * Amplitudes.sumOfSquares(taper, 0, window, 0));
    for (int column = 0; column < columns; column++) {
      progress.report((double) column / columns);
      double[] samples =
          recording.read(
              channel, Numbers.nearest(column * seconds * rate), (int) Math.ceil(seconds * rate));
      double[] power = meanPower(samples, taper, fft, rows);
      for (int row = 0; row < rows; row++) {
        double density = power[row] * scale * (row == 0 || 2 * row == window ? 1 : 2);
        decibels[row * columns + column] =
            density > 0 ? (float) (10 * Math.log10(density)) : Float.NaN;
      }
    }
    return new Spectrogram(columns, rows, seconds, rate / window, decibels);
  }

  private static double[] meanPower(double[] samples, double[] taper, Fft fft, int rows) {
    double[] power = new double[rows];
    int windows = 0;
    for (int start = 0; start + taper.length <= samples.length; start += taper.length / 2) {
      double mean = Arrays.stream(samples, start, start + taper.length).sum() / taper.length;
      if (!Double.isNaN(mean)) {
        double[] values = fft.input();
        for (int i = 0; i < taper.length; i++) {
          values[2 * i] = (samples[start + i] - mean) * taper[i];
          values[2 * i + 1] = 0;
        }
        values = fft.forward();
        for (int row = 0; row < rows; row++) {
          power[row] += Amplitudes.sumOfSquares(values, 2 * row, 2 * row + 2, 0);
        }
        windows++;
      }
    }
    for (int row = 0; row < rows; row++) {
      power[row] /= Math.max(1, windows);
    }
    return power;
  }
}
