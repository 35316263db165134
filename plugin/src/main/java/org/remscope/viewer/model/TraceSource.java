package org.remscope.viewer.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.signal.internal.Filter;
import org.remscope.viewer.montage.Passband;

/**
 * A trace of the recording as it is drawn. Any stretch of it is what filtering the whole signal
 * would give, each part between gaps by itself.
 */
public final class TraceSource implements SignalSource {
  private final Recording recording;
  private final Trace trace;
  private final Passband filters;
  private final Optional<Filter> filter;
  private final UsualRange usual;

  TraceSource(Recording recording, Trace trace, Passband filters, UsualRange usual) {
    this.recording = recording;
    this.trace = trace;
    this.filters = filters;
    this.usual = usual;
    filter = filters.design(trace.rateHz());
  }

  /** With a scale that suits it alone. */
  public static TraceSource of(Recording recording, Trace trace, Passband filters) {
    UsualRange none = new UsualRange(List.of(), List.of());
    TraceSource probed = new TraceSource(recording, trace, filters, none);
    return probed.scaledBy(new UsualRange(List.of(probed), recording.segments()));
  }

  public TraceSource scaledBy(UsualRange shared) {
    return new TraceSource(recording, trace, filters, shared);
  }

  public Trace trace() {
    return trace;
  }

  /** As they were asked for, with any that the rate does not allow. */
  public Passband filters() {
    return filters;
  }

  public String unit() {
    return trace.channel().unit();
  }

  /** How much its row should span: NaN until it is prepared, and 0 for a flat signal. */
  public double usualRange() {
    return usual.value();
  }

  @Override
  public double rateHz() {
    return trace.rateHz();
  }

  @Override
  public double[] read(long firstSample, int count) {
    if (filter.isEmpty()) {
      return unfiltered(firstSample, count);
    }
    int margin = filter.get().settlingSamples();
    double[] wide = unfiltered(firstSample - margin, count + 2 * margin);
    filter.get().zeroPhaseBetweenGaps(wide);
    return Arrays.copyOfRange(wide, margin, margin + count);
  }

  @Override
  public void prepare() {
    usual.prepare();
  }

  private double[] unfiltered(long firstSample, int count) {
    return trace.reference().isEmpty()
        ? recording.read(trace.channel(), firstSample, count)
        : trace.read(recording, firstSample, count).values();
  }
}
