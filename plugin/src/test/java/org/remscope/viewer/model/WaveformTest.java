package org.remscope.viewer.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.testing.MadeRecording;
import org.remscope.viewer.montage.Passband;

class WaveformTest {
  private static final int RATE = 256;

  @Property(tries = 200, seed = "1")
  void aSpikeIsInTheColumnOfItsTimeAtAnyZoom(
      @ForAll @IntRange(max = 100_000) int firstSample,
      @ForAll @IntRange(min = RATE, max = 60_000) int samples,
      @ForAll @IntRange(max = 60_000) int place,
      @ForAll @IntRange(min = 1, max = 2500) int columns,
      @ForAll @IntRange(min = 1, max = 2500) int firstBlock) {
    int offset = place % samples;
    double spikeSeconds = (double) (firstSample + offset) / RATE;
    Span span = new Span((double) firstSample / RATE, (double) (firstSample + samples) / RATE);
    Waveform waveform =
        waveform(
            new MadeRecording(1000).with("A", RATE, t -> t == spikeSeconds ? -7 : 0),
            span,
            columns);
    waveform.fillTo(Math.min(firstBlock, columns));
    waveform.fillTo(columns);
    int column = (int) ((long) offset * columns / samples);
    assertThat(new TimeAxis(span, 0, columns, 1).column(spikeSeconds)).isEqualTo(column);
    assertThat(waveform.lowest(column)).isCloseTo(-7, within(1e-4));
  }

  @Test
  void columnsBetweenSamplesFollowTheLineThatJoinsThem() {
    Waveform ramp = waveform(new MadeRecording(10).with("A", 1, t -> 100 * t), new Span(2, 4), 20);
    ramp.fillTo(20);
    for (int column = 0; column < 20; column++) {
      assertThat(ramp.lowest(column)).isCloseTo(200 + 10 * column, within(1e-9));
      assertThat(ramp.highest(column)).isCloseTo(210 + 10 * column, within(1e-9));
    }
  }

  @Test
  void nothingIsDrawnAcrossAGap() {
    MadeRecording recording =
        new MadeRecording(List.of(new Span(0, 3), new Span(6, 10))).with("A", RATE, t -> 1);
    Waveform waveform = waveform(recording, new Span(0.5, 9.5), 9);
    waveform.fillTo(9);
    assertThat(IntStream.range(0, 9).filter(column -> !waveform.hasSignal(column)))
        .containsExactly(3, 4);
  }

  private static Waveform waveform(Recording recording, Span span, int columns) {
    SignalSource source =
        TraceSource.of(recording, Trace.of(recording.channels().get(0)), Passband.NONE);
    return new Waveform(new Waveform.Key(source, span, columns));
  }
}
