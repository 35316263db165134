package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.base.Workers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.signal.Amplitudes;

/**
 * The band events of one EEG trace in one bout, and its power by sub-stage. The Octave program has
 * no EEG part, so its faults never apply here.
 *
 * @param span the bout's times before they were rounded to the EOG's samples
 */
record EegTask(
    Recording recording, Trace trace, MicrostructureSettings settings, Bout bout, Span span)
    implements Workers.Task<EegTask.Found> {
  private static final int BYTES_PER_SAMPLE = 56;

  /** What a trace adds to its bout. A flat trace adds no figures. */
  record Found(List<Event> events, List<BandPower> powers, boolean flat) {}

  private SampleRange range() {
    return SampleRange.of(recording, span, trace.rateHz());
  }

  @Override
  public long bytes() {
    return BYTES_PER_SAMPLE * range().count();
  }

  @Override
  public Found run() {
    SampleRange range = range();
    List<Band> bands = Band.eegAt(trace.rateHz());
    List<Event> events = new ArrayList<>();
    List<BandPower> powers = new ArrayList<>();
    if (bands.isEmpty() || !Descriptors.fit(range.count(), trace.rateHz(), settings)) {
      return new Found(events, powers, false);
    }
    Omitted omitted = new Omitted(range, bout.excluded().spans());
    double[] samples = omitted.bridge(range.read(recording, trace).values());
    if (omitted.kept() == 0 || Descriptors.isConstant(samples)) {
      return new Found(events, powers, true);
    }
    Descriptors descriptors =
        new Descriptors(
            samples, trace.rateHz(), bands.get(bands.size() - 1).highHz(), settings, omitted);
    for (Band band : bands) {
      descriptors.filter(band);
      for (SubStage subStage : SubStage.values()) {
        powers.add(power(descriptors.component(), range, band, subStage));
      }
      Optional<double[]> descriptor = descriptors.toDescriptor();
      if (descriptor.isPresent()) {
        for (Rise rise :
            Rise.in(descriptor.get(), settings.lowThreshold(), settings.highThreshold())) {
          events.add(rise.event(trace, band, range));
        }
      }
    }
    return new Found(events, powers, false);
  }

  private BandPower power(double[] component, SampleRange range, Band band, SubStage subStage) {
    double seconds = 0;
    double sum = 0;
    long count = 0;
    for (SubStageRun run : bout.runs()) {
      if (run.subStage() == subStage) {
        int from = firstSampleFrom(run.span().startSeconds(), range);
        int to = firstSampleFrom(run.span().endSeconds(), range);
        sum += Amplitudes.sumOfSquares(component, from, to, 0);
        count += to - from;
        seconds += run.span().durationSeconds();
      }
    }
    return new BandPower(
        trace.label(),
        band.name(),
        subStage,
        seconds,
        count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / count));
  }

  private static int firstSampleFrom(double seconds, SampleRange range) {
    // The margin keeps a sample that lies exactly on a border from falling before it.
    long sample = (long) Math.ceil(seconds * range.rateHz() - 1e-5) - range.first();
    return (int) Math.max(0, Math.min(range.count(), sample));
  }

  @Override
  public Object key() {
    return List.of(recording, trace, settings, span, bout.runs(), bout.excluded());
  }
}
