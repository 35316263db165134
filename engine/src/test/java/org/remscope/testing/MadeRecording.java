package org.remscope.testing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;

/** A recording whose channels are formulas of time, so that no sample is rounded. */
public final class MadeRecording implements Recording {
  private final List<Span> segments;
  private final List<Channel> channels = new ArrayList<>();
  private final List<DoubleUnaryOperator> formulas = new ArrayList<>();

  public MadeRecording(double seconds) {
    this(List.of(new Span(0, seconds)));
  }

  public MadeRecording(List<Span> segments) {
    this.segments = segments;
  }

  public static double sine(double hz, double seconds) {
    return Math.sin(2 * Math.PI * hz * seconds);
  }

  public static double bump(double centre, double width, double seconds) {
    return Math.exp(-Math.pow((seconds - centre) / width, 2));
  }

  /**
   * The signal of the formula-* answers: slow movements at 40, 150 and 269 s, rapid at 90, 153 and
   * 220.
   */
  public static double eyes(double t) {
    return 20
        + 5 * sine(0.37, t)
        + 3 * sine(1.7, t)
        + 8 * sine(9.1, t)
        + 60 * sine(0.41, t) * (bump(40, 5, t) + bump(150, 6, t) + bump(269, 5, t))
        + 40 * sine(2.3, t) * (bump(90, 4, t) + bump(153, 4, t) + bump(220, 2, t));
  }

  public MadeRecording with(String label, double rateHz, DoubleUnaryOperator formula) {
    return with(label, Channel.MICROVOLTS, rateHz, Double.POSITIVE_INFINITY, formula);
  }

  /** A channel that is clipped at plus and minus the limit. */
  public MadeRecording with(
      String label, String unit, double rateHz, double limit, DoubleUnaryOperator formula) {
    channels.add(
        new Channel(channels.size(), label, unit, rateHz, -limit, limit, Optional.empty()));
    formulas.add(t -> Math.max(-limit, Math.min(limit, formula.applyAsDouble(t))));
    return this;
  }

  @Override
  public Path path() {
    return Path.of("made.edf");
  }

  @Override
  public String format() {
    return "EDF";
  }

  @Override
  public Optional<LocalDate> startDate() {
    return Optional.empty();
  }

  @Override
  public Optional<LocalTime> startTime() {
    return Optional.empty();
  }

  @Override
  public List<Span> segments() {
    return segments;
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public List<Annotation> annotations() {
    return List.of();
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public double[] read(Channel channel, long firstSample, int count) {
    double[] samples = new double[count];
    for (int i = 0; i < count; i++) {
      double t = (firstSample + i) / channel.rateHz();
      boolean recorded = false;
      for (Span segment : segments) {
        recorded |= segment.contains(t);
      }
      samples[i] = recorded ? formulas.get(channel.index()).applyAsDouble(t) : Double.NaN;
    }
    return samples;
  }

  @Override
  public void close() {}
}
