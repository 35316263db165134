package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.base.Workers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.Hypnogram;
import org.remscope.signal.Amplitudes;
import org.remscope.signal.Spectrum;

/** The delta and sigma trends of a night, worked out in overlapping blocks. */
final class Trends {
  private static final double WINDOW_SECONDS = 64;
  private static final double MARGIN_SECONDS = 128;
  private static final double BLOCK_SECONDS = 1536;
  private static final int BYTES_PER_SAMPLE = 32;

  private Trends() {}

  /** One value at the middle of each of these epochs that has signal there, and is not left out. */
  static List<Trend> of(
      Recording recording,
      List<Trace> traces,
      Hypnogram epochs,
      SpanSet excluded,
      Progress progress) {
    List<Block> blocks = new ArrayList<>();
    for (Trace trace : traces) {
      if (!bands(trace).isEmpty()) {
        blocks.addAll(blocks(recording, trace, epochs, excluded));
      }
    }
    // By time, so that the traces of one stretch are read from the file together.
    blocks.sort(Comparator.comparingInt(Block::firstEpoch));
    List<List<Trend>> parts = Workers.run(blocks, progress);
    List<Trend> trends = new ArrayList<>();
    for (Trace trace : traces) {
      List<Band> bands = bands(trace);
      for (int band = 0; band < bands.size(); band++) {
        List<Trend.Point> points = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
          if (blocks.get(i).trace().equals(trace)) {
            points.addAll(parts.get(i).get(band).points());
          }
        }
        trends.add(new Trend(trace.label(), bands.get(band).name(), points));
      }
    }
    return trends;
  }

  private static List<Band> bands(Trace trace) {
    return Stream.of(Band.DELTA, Band.SIGMA)
        .flatMap(band -> band.cutAt(trace.rateHz()).stream())
        .toList();
  }

  private static double middle(Hypnogram epochs, int epoch) {
    return epochs.startSeconds(epoch) + epochs.epochSeconds() / 2;
  }

  private static List<Block> blocks(
      Recording recording, Trace trace, Hypnogram epochs, SpanSet excluded) {
    double rate = trace.rateHz();
    long length = Numbers.nearest(BLOCK_SECONDS * rate);
    long margin = Numbers.nearest(MARGIN_SECONDS * rate);
    List<Block> blocks = new ArrayList<>();
    int epoch = 1;
    while (epoch <= epochs.epochs()) {
      double time = middle(epochs, epoch);
      long centre = Numbers.nearest(time * rate);
      SampleRange whole = SampleRange.around(recording, new Span(time, time), rate);
      int firstEpoch = epoch++;
      if (centre >= whole.first() && centre < whole.end()) {
        long first = Math.max(whole.first(), Math.min(centre - margin, whole.end() - length));
        long end = Math.min(whole.end(), first + length);
        long served = end == whole.end() ? end : end - margin;
        while (epoch <= epochs.epochs() && Numbers.nearest(middle(epochs, epoch) * rate) < served) {
          epoch++;
        }
        SampleRange range = new SampleRange(first, end, rate);
        blocks.add(
            new Block(
                recording,
                trace,
                range,
                !range.equals(whole),
                excluded,
                epochs,
                firstEpoch,
                epoch));
      }
    }
    return blocks;
  }

  private record Block(
      Recording recording,
      Trace trace,
      SampleRange range,
      boolean isPart,
      SpanSet excluded,
      Hypnogram epochs,
      int firstEpoch,
      int endEpoch)
      implements Workers.Task<List<Trend>> {
    @Override
    public long bytes() {
      return BYTES_PER_SAMPLE * range.count();
    }

    @Override
    public Object key() {
      return List.of(
          recording,
          trace,
          range,
          excluded.within(range.span()),
          firstEpoch,
          epochs.span(firstEpoch, endEpoch),
          endEpoch);
    }

    @Override
    public List<Trend> run() {
      double rate = trace.rateHz();
      Omitted omitted = new Omitted(range, excluded.spans());
      double[] samples = omitted.bridge(range.read(recording, trace).values());
      double zero = Descriptors.roundingError(samples);
      if (isPart) {
        level(samples, (int) Math.ceil(rate));
      }
      Spectrum spectrum = Spectrum.of(samples, rate, Band.SIGMA.highHz());
      int half = Amplitudes.halfWindow(WINDOW_SECONDS, rate);
      double[] kept = omitted.isEmpty() ? new double[0] : omitted.keptAsOnes();
      List<Trend> trends = new ArrayList<>();
      for (Band band : bands(trace)) {
        double[] component =
            omitted.fill(spectrum.bandPass(band.lowHz(), band.highHz(), samples), 0);
        List<Trend.Point> points = new ArrayList<>();
        for (int epoch = firstEpoch; epoch < endEpoch; epoch++) {
          double time = middle(epochs, epoch);
          int centre = (int) (Numbers.nearest(time * rate) - range.first());
          double share = kept.length == 0 ? 1 : Amplitudes.movingAt(kept, half, centre);
          if (share > 0 && !excluded.contains(time)) {
            double amplitude = Amplitudes.movingAt(component, half, centre) / share;
            points.add(new Trend.Point(epoch, time, amplitude > zero ? amplitude : 0));
          }
        }
        trends.add(new Trend(trace.label(), band.name(), points));
      }
      return trends;
    }

    /**
     * The transform joins a block's end to its start. With a drifting amplifier that makes a step
     * that the whole trace does not have, so the ends are brought to one level.
     */
    private static void level(double[] samples, int edge) {
      int lastEdge = samples.length - edge;
      double rise =
          Arrays.stream(samples, lastEdge, samples.length).sum()
              - Arrays.stream(samples, 0, edge).sum();
      double slope = rise / edge / lastEdge;
      for (int i = 0; i < samples.length; i++) {
        samples[i] -= slope * i;
      }
    }
  }
}
