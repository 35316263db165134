package org.remscope.benchmark;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.remscope.signal.Spectrum;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The SEM and REM components of a bout at 256 Hz, on one core, against JTransforms. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FilterBenchmark {
  private static final double RATE_HZ = 256;

  /** 48 epochs, 47 epochs, and a prime number of samples. */
  @Param({"368640", "360960", "368647"})
  public int samples;

  private double[] signal;

  @Setup
  public void makeSignal() {
    signal = new Random(1).doubles(samples).toArray();
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  @Benchmark
  public List<double[]> remscope() {
    Spectrum spectrum = Spectrum.of(signal, RATE_HZ, 3);
    return List.of(spectrum.bandPass(0.2, 0.6), spectrum.bandPass(1, 3));
  }

  /** The plan is part of the work, as each bout has its own length. */
  @Benchmark
  public List<double[]> jtransforms() {
    DoubleFFT_1D fft = new DoubleFFT_1D(samples);
    double[] bins = signal.clone();
    fft.realForward(bins);
    return List.of(band(fft, bins, 0.2, 0.6), band(fft, bins, 1, 3));
  }

  private double[] band(DoubleFFT_1D fft, double[] bins, double lowHz, double highHz) {
    int first = (int) Math.round(lowHz * samples / RATE_HZ);
    int last = (int) Math.round(highHz * samples / RATE_HZ);
    double[] kept = new double[samples];
    System.arraycopy(bins, 2 * first, kept, 2 * first, 2 * (last - first + 1));
    fft.realInverse(kept, true);
    return kept;
  }
}
