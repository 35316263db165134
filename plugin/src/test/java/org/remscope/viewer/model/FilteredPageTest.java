package org.remscope.viewer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;
import org.remscope.viewer.montage.Passband;
import org.remscope.viewer.montage.SignalKind;

/** Filtered pages against SciPy's zero-phase filter of the whole signal. */
class FilteredPageTest {
  private static final int SECONDS = 900;
  private static final int COLUMNS = 300;
  private static final List<Span> SEGMENTS =
      List.of(new Span(0, 400), new Span(410, 412), new Span(415, SECONDS));
  private static final String SCIPY =
      """
      import sys, numpy as np
      from scipy.signal import butter, sosfiltfilt
      for name in sys.argv[1:]:
          data = np.fromfile(name, '>f8').astype(float)
          (rate, high, low, notch), x = data[:4], data[4:]
          wanted = [(2, high, 'highpass', high), (2, low, 'lowpass', low),
                    (1, [notch - 2, notch + 2], 'bandstop', notch)]
          sos = np.vstack([butter(n, hz, kind, fs=rate, output='sos') for n, hz, kind, on in wanted if on])
          for start, end in np.flatnonzero(np.diff(np.r_[0, np.isfinite(x), 0])).reshape(-1, 2):
              x[start:end] = sosfiltfilt(sos, x[start:end])
          x.astype('>f8').tofile(name)
      """;

  /** What is asked for, and what this rate allows of it. */
  private record Case(double rateHz, Passband asked, Passband used) {
    Case(double rateHz, Passband asked) {
      this(rateHz, asked, asked);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(256, new Passband(0.3, 35, 50)),
          new Case(512, new Passband(10, 100, 60)),
          new Case(200, new Passband(10, 100, 0), new Passband(10, 0, 0)),
          new Case(100, new Passband(0.3, 70, 50), new Passband(0.3, 0, 0)),
          new Case(128, new Passband(0.01, 63, 60)),
          new Case(128, new Passband(0, 0.5, 0)),
          new Case(250, new Passband(0, 0, 50)));

  /** Brain waves and mains on an offset of 30 mV that drifts, and jumps by 5 mV at 200 s. */
  private static double signal(double t) {
    return 30_000
        + 2 * t
        + (t > 200 ? 5000 : 0)
        + 40 * MadeRecording.sine(0.21, t)
        + 20 * MadeRecording.sine(11.3, t)
        + 30 * MadeRecording.sine(49.9, t)
        + 10 * Math.sin(t * t * 37);
  }

  @Test
  void everyPageIsWithinAPercentOfItsRangeOfSciPy(@TempDir Path folder) throws IOException {
    Path python = Path.of("/usr/bin/python3");
    Prerequisites.require(
        Files.isExecutable(python) && Run.of(python, "-c", "import scipy").status() == 0,
        "python3-scipy is not installed");
    List<Object> command = new ArrayList<>(List.of(python, "-c", SCIPY));
    List<TraceSource> sources = new ArrayList<>();
    for (Case each : CASES) {
      Recording recording =
          new MadeRecording(SEGMENTS).with("C4", each.rateHz(), FilteredPageTest::signal);
      Channel channel = recording.channels().get(0);
      double[] raw = recording.read(channel, 0, (int) (SECONDS * each.rateHz()));
      ByteBuffer bytes = ByteBuffer.allocate(8 * (4 + raw.length));
      Passband used = each.used();
      bytes
          .asDoubleBuffer()
          .put(new double[] {each.rateHz(), used.highPassHz(), used.lowPassHz(), used.notchHz()})
          .put(raw);
      command.add(Files.write(folder.resolve("case" + sources.size()), bytes.array()));
      sources.add(TraceSource.of(recording, Trace.of(channel), each.asked()));
    }
    Run run = Run.of(command.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    for (int i = 0; i < sources.size(); i++) {
      DoubleBuffer whole =
          ByteBuffer.wrap(Files.readAllBytes(folder.resolve("case" + i))).asDoubleBuffer();
      for (Span page : pages(new Random(i))) {
        compare(sources.get(i), new Whole(CASES.get(i).rateHz(), whole), page);
      }
    }
  }

  private static List<Span> pages(Random random) {
    List<Span> pages = new ArrayList<>(List.of(new Span(0, SECONDS), new Span(395, 425)));
    for (double length : new double[] {1, 30}) {
      DoubleStream.of(
              0,
              200 - length,
              203,
              208,
              211,
              400 - length,
              410,
              415,
              SECONDS - length,
              420 + 400 * random.nextDouble())
          .forEach(start -> pages.add(new Span(start, start + length)));
    }
    return pages;
  }

  private static void compare(TraceSource source, SignalSource whole, Span page) {
    Waveform expected = new Waveform(new Waveform.Key(whole, page, COLUMNS));
    expected.fillTo(COLUMNS);
    Waveform drawn = new Waveform(new Waveform.Key(source, page, COLUMNS));
    // In blocks, as a long page is read.
    IntStream.of(71, 200, COLUMNS).forEach(drawn::fillTo);
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    double worst = 0;
    for (int column = 0; column < COLUMNS; column++) {
      assertThat(drawn.hasSignal(column)).isEqualTo(expected.hasSignal(column));
      if (expected.hasSignal(column)) {
        range.accept(expected.lowest(column));
        range.accept(expected.highest(column));
        worst = Math.max(worst, Math.abs(drawn.lowest(column) - expected.lowest(column)));
        worst = Math.max(worst, Math.abs(drawn.highest(column) - expected.highest(column)));
      }
    }
    double share = worst / (range.getMax() - range.getMin());
    assertThat(share)
        .as("%s at %s Hz, %s", source.filters(), source.rateHz(), page)
        .isLessThan(0.01);
  }

  private record Whole(double rateHz, DoubleBuffer samples) implements SignalSource {
    @Override
    public double[] read(long first, int count) {
      return IntStream.range((int) first, (int) first + count)
          .mapToDouble(i -> i < samples.limit() ? samples.get(i) : Double.NaN)
          .toArray();
    }
  }

  @Test
  void aFilterThatTheRateDoesNotAllowIsLeftOffAndNamed() {
    Recording recording = new MadeRecording(30).with("EMG", 1, t -> t);
    Passband asked = SignalKind.EMG.aasm();
    assertThat(TraceSource.of(recording, Trace.of(recording.channels().get(0)), asked).read(3, 2))
        .containsExactly(3, 4);
    assertThat(asked.leftOffAt(1)).contains("no high-pass or low-pass at this rate");
    assertThat(asked.at(200).text()).isEqualTo("above 10 Hz");
  }

  @Test
  void aWaveKeepsItsPlaceAndLosesItsOffsetAndMains() {
    Recording recording =
        new MadeRecording(90)
            .with(
                "C4",
                256,
                t -> 9000 + 50 * MadeRecording.sine(4, t) + 80 * MadeRecording.sine(50, t));
    double[] page =
        TraceSource.of(recording, Trace.of(recording.channels().get(0)), new Passband(0.3, 35, 50))
            .read(30 * 256, 30 * 256);
    assertThat(
            IntStream.range(0, page.length)
                .mapToDouble(i -> Math.abs(page[i] - 50 * MadeRecording.sine(4, i / 256.0)))
                .max()
                .orElseThrow())
        .isLessThan(0.1);
  }
}
