package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.remscope.base.Workers;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.Omitted;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;
import org.remscope.signal.Amplitudes;
import org.remscope.signal.Spectrum;

/** The eye movements and sub-stages of one bout. */
final class EogTask implements Workers.Task<Bout> {
  private static final double SHORT_SECONDS = 60;
  private static final double MOST_CLIPPED = 0.01;
  private static final double HIGHEST_VARIATION_HZ = 1;
  private static final double FAINT_UV = 5;

  private static final int BYTES_PER_SAMPLE = 32;

  private final Recording recording;
  private final Trace eog;
  private final MicrostructureSettings settings;
  private final int number;
  private final OptionalInt cycle;
  private final Span span;
  private final SampleRange range;
  private final Omitted omitted;

  private record Movements(List<Rise> rises, Variation variation, double highestUv) {}

  EogTask(
      Recording recording,
      Trace eog,
      MicrostructureSettings settings,
      int number,
      OptionalInt cycle,
      Span asked,
      SpanSet excluded) {
    this.recording = recording;
    this.eog = eog;
    this.settings = settings;
    this.number = number;
    this.cycle = cycle;
    SampleRange own = SampleRange.ofBout(recording, asked, eog);
    span = own.span();
    boolean oneMore =
        settings.original() && own.end() < SampleRange.around(recording, asked, eog.rateHz()).end();
    range = oneMore ? new SampleRange(own.first(), own.end() + 1, own.rateHz()) : own;
    omitted = new Omitted(range, excluded.spans());
  }

  @Override
  public long bytes() {
    return BYTES_PER_SAMPLE * range.count();
  }

  @Override
  public Bout run() {
    if (hindrance().isPresent()) {
      return withoutFigures(List.of(hindrance().get()));
    }
    List<Note> notes = new ArrayList<>();
    Optional<Descriptors> descriptors = read(notes);
    if (descriptors.isPresent()) {
      Optional<Movements> sem = movements(descriptors.get(), settings.semBand());
      Optional<Movements> rem = movements(descriptors.get(), settings.remBand());
      if (sem.isPresent() && rem.isPresent()) {
        if (rem.get().highestUv() < FAINT_UV && eog.channel().unit().equals(Channel.MICROVOLTS)) {
          notes.add(Note.FAINT);
        }
        return withSubStages(sem.get(), rem.get(), notes);
      }
    }
    notes.remove(Note.SHORT);
    notes.add(0, Note.FLAT);
    return withoutFigures(notes);
  }

  /** Only the REM band, which is all that the phasic share needs. */
  Optional<Shares> phasicShares() {
    Optional<Descriptors> descriptors =
        hindrance().isPresent() ? Optional.empty() : read(new ArrayList<>());
    descriptors.ifPresent(band -> band.filter(settings.remBand()));
    return descriptors
        .flatMap(Descriptors::toDescriptor)
        .map(
            descriptor ->
                Segmentation.of(range, List.of(), rises(descriptor), false, omitted.samples())
                    .shares());
  }

  private Optional<Note> hindrance() {
    if (!omitted.leavesEnough()) {
      return Optional.of(Note.EXCLUDED);
    }
    return Descriptors.fit(range.count(), eog.rateHz(), settings)
        ? Optional.empty()
        : Optional.of(Note.TOO_SHORT);
  }

  /** Adds the notes that the samples call for; empty if they are constant. */
  private Optional<Descriptors> read(List<Note> notes) {
    Trace.Samples samples = range.read(recording, eog);
    // Half a sample, as the two ends were rounded.
    if (span.durationSeconds() < SHORT_SECONDS - 0.5 / eog.rateHz()) {
      notes.add(Note.SHORT);
    }
    int clipped = samples.clipped();
    for (SampleRange run : clipped == 0 ? List.<SampleRange>of() : omitted.runs()) {
      clipped -= run.read(recording, eog).clipped();
    }
    if (clipped > MOST_CLIPPED * omitted.kept()) {
      notes.add(Note.CLIPPED);
    }
    return Descriptors.isConstant(omitted.bridge(samples.values()))
        ? Optional.empty()
        : Optional.of(descriptors(samples.values()));
  }

  private Descriptors descriptors(double[] samples) {
    return new Descriptors(samples, eog.rateHz(), settings.highestHz(), settings, omitted);
  }

  private Optional<Movements> movements(Descriptors descriptors, Band band) {
    descriptors.filter(band);
    Variation variation = variation(descriptors.amplitude(), descriptors.levelAmplitude());
    double highest = Amplitudes.highest(descriptors.amplitude());
    return descriptors
        .toDescriptor()
        .map(descriptor -> new Movements(rises(descriptor), variation, highest));
  }

  private List<Rise> rises(double[] descriptor) {
    List<Rise> rises = Rise.in(descriptor, settings.lowThreshold(), settings.highThreshold());
    if (settings.original()) {
      rises.removeIf(rise -> rise.end() == range.count());
    }
    return rises;
  }

  /** The samples that are left out stand at the mean, and so add nothing. */
  private Variation variation(double[] amplitude, double mean) {
    double power = Amplitudes.sumOfSquares(amplitude, 0, amplitude.length, mean) / omitted.kept();
    double[] magnitudes = spectrum(amplitude);
    double sum = 0;
    double moment = 0;
    for (int i = 0; i < magnitudes.length; i++) {
      sum += magnitudes[i];
      moment += (i + 1) * magnitudes[i];
    }
    // An amplitude that never varies has a spectrum of rounding errors, and so no centre.
    boolean varies = sum / amplitude.length > 1e-9 * mean;
    return new Variation(
        power,
        varies
            ? OptionalDouble.of(moment / sum * eog.rateHz() / amplitude.length)
            : OptionalDouble.empty());
  }

  private double[] spectrum(double[] amplitude) {
    return Spectrum.of(amplitude, eog.rateHz(), HIGHEST_VARIATION_HZ)
        .magnitudes(HIGHEST_VARIATION_HZ);
  }

  private Bout withSubStages(Movements sem, Movements rem, List<Note> notes) {
    List<Event> events = new ArrayList<>();
    for (Rise rise : sem.rises()) {
      events.add(rise.event(eog, settings.semBand(), range));
    }
    for (Rise rise : rem.rises()) {
      events.add(rise.event(eog, settings.remBand(), range));
    }
    Segmentation cut =
        Segmentation.of(range, marked(sem), marked(rem), settings.threeWay(), omitted.samples());
    return new Bout(
        number,
        cycle,
        span,
        Optional.of(cut.shares()),
        cut.runs(),
        events,
        Optional.of(sem.variation()),
        Optional.of(rem.variation()),
        List.of(),
        OptionalDouble.empty(),
        notes,
        new SpanSet(omitted.spans()));
  }

  /** The Octave program marks the first sample where a band has no event. */
  private List<Rise> marked(Movements movements) {
    return settings.original() && movements.rises().isEmpty()
        ? List.of(new Rise(0, 1, 0))
        : movements.rises();
  }

  private Bout withoutFigures(List<Note> notes) {
    return new Bout(
        number,
        cycle,
        span,
        Optional.empty(),
        List.of(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        OptionalDouble.empty(),
        notes,
        new SpanSet(omitted.spans()));
  }

  /** The curves of a bout that has sub-stages. */
  BoutCurves curves() {
    double[] samples = range.read(recording, eog).values();
    Descriptors descriptors = descriptors(omitted.bridge(samples.clone()));
    return new BoutCurves(
        span.startSeconds(),
        eog.rateHz(),
        samples,
        curves(descriptors, settings.semBand()),
        curves(descriptors, settings.remBand()));
  }

  private BoutCurves.BandCurves curves(Descriptors descriptors, Band band) {
    descriptors.filter(band);
    descriptors.levelAmplitude();
    double[] spectrum = spectrum(descriptors.amplitude());
    return new BoutCurves.BandCurves(
        descriptors.component().clone(),
        descriptors.toDescriptor().orElseThrow().clone(),
        spectrum);
  }

  @Override
  public Object key() {
    return List.of(recording, eog, settings, number, cycle, range, omitted.runs());
  }
}
