package org.remscope.viewer.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.remscope.analysis.NightResult;
import org.remscope.base.InputException;
import org.remscope.chart.ArtefactTime;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.viewer.model.DescriptorSources;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.model.TraceSource;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.montage.FirstMontage;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageLine;
import org.remscope.viewer.montage.SignalKind;
import org.remscope.viewer.track.AnnotationTrack;
import org.remscope.viewer.track.BeatMarks;
import org.remscope.viewer.track.Track;
import org.remscope.viewer.track.Tracks;
import org.remscope.viewer.widget.Texts;

/**
 * What the user chose to see: the montage, gains, tracks and the kind of time. On the event thread.
 */
public final class DisplayChoices {

  private static final double LARGEST_GAIN = 1024;

  /** So many channels fit on any screen. */
  private static final int ALWAYS_IN_VIEW = 8;

  private final ViewerModel model;
  private final Optional<Trace> likelyEog;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Electrodes electrodes;
  private final MontageRows sources;
  private final Map<Trace, Double> gains = new HashMap<>();
  private final Set<String> hiddenTracks = new HashSet<>();
  private final Caliper caliper = new Caliper();
  private volatile Montage montage;
  private List<Track> tracks = List.of();
  private List<SubStageRun> runs = List.of();

  private Optional<AnnotationTrack> annotations = Optional.empty();
  private Optional<DescriptorSources> descriptors = Optional.empty();
  private Optional<BeatMarks> beats = Optional.empty();
  private Optional<Trace> picked = Optional.empty();
  private boolean showsDescriptors = true;
  private boolean showsTint = true;
  private TimeLabels times = TimeLabels.ELAPSED;

  private DisplayChoices(ViewerModel model, Optional<Montage> given) {
    this.model = model;
    likelyEog = findEog(model.recording());
    electrodes = new Electrodes(model.recording());
    sources = new MontageRows(model.recording(), electrodes);
    montage = electrodes.fit(given.orElseGet(this::firstMontage));
    sources.use(montage);
    takeContent();
  }

  public DisplayChoices(ViewerModel model) {
    this(model, Optional.empty());
    model.listen(
        change -> {
          caliper.clear();
          if (change == ViewerModel.Change.CONTENT) {
            Optional<Trace> before = beats.map(BeatMarks::ecg);
            takeContent();
            beats
                .map(BeatMarks::ecg)
                .filter(ecg -> !before.equals(Optional.of(ecg)))
                .ifPresent(this::bringIntoView);
          }
        });
  }

  /**
   * These choices with another montage, for drawing one page of this or another model of the same
   * recording. The copy does not follow later changes.
   */
  public DisplayChoices copyFor(ViewerModel drawn, Montage other) {
    DisplayChoices copy = new DisplayChoices(drawn, Optional.of(other));
    annotations.ifPresent(copy::setAnnotations);
    copy.hiddenTracks.addAll(hiddenTracks);
    copy.showsDescriptors = showsDescriptors;
    copy.showsTint = showsTint;
    copy.times = times;
    return copy;
  }

  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** The trace that was analyzed, else the one that would be. */
  public Optional<Trace> eog() {
    return model.result().map(NightResult::eog).or(() -> likelyEog);
  }

  public List<SignalRow> rows() {
    List<SignalRow> rows = new ArrayList<>();
    Optional<MontageLine> eog = eogLine();
    eog.ifPresent(line -> rows.add(row(line, true)));
    if (showsDescriptors && descriptors.isPresent()) {
      rows.add(new DescriptorRow(descriptors.orElseThrow(), Band.SEM));
      rows.add(new DescriptorRow(descriptors.orElseThrow(), Band.REM));
    }
    montage.lines().stream()
        .filter(line -> !eog.equals(Optional.of(line)))
        .forEach(line -> rows.add(row(line, false)));
    return rows;
  }

  public Electrodes electrodes() {
    return electrodes;
  }

  public Montage firstMontage() {
    return FirstMontage.of(model.recording(), likelyEog);
  }

  /** As it is drawn: the gain that keys gave a signal is part of its scale. */
  public Montage montage() {
    return montage.withEach(
        line -> {
          TraceRow row = row(line, false);
          return Math.abs(row.gain() - 1) < 1e-9 || !MontageLine.isScale(row.range())
              ? line
              : line.withScale(OptionalDouble.of(Double.parseDouble(Texts.number(row.range()))));
        });
  }

  /** Shows the lines that this recording has; {@link Electrodes#faults} names the others. */
  public void setMontage(Montage chosen) {
    gains.clear();
    picked = Optional.empty();
    change(before -> electrodes.fit(chosen));
  }

  /** Changes the montage, and keeps the gains. */
  public void change(UnaryOperator<Montage> change) {
    montage = change.apply(montage);
    sources.use(montage);
    tell();
  }

  /** The labels of the EEG that is shown against a reference. Any thread may ask. */
  public List<String> eegDerivations() {
    return montage.lines().stream()
        .filter(line -> !line.references().isEmpty() && electrodes.kind(line) == SignalKind.EEG)
        .map(line -> electrodes.trace(line).label())
        .toList();
  }

  public Caliper caliper() {
    return caliper;
  }

  /** The EOG's line of the montage, or one like those of its leads. */
  private Optional<MontageLine> eogLine() {
    return eog().map(eog -> electrodes.lineFor(eog, montage));
  }

  /** Picks the trace that the gain keys act on; picking it again lets go of it. */
  public void pick(Trace trace) {
    picked = picked.equals(Optional.of(trace)) ? Optional.empty() : Optional.of(trace);
    tell();
  }

  /** For the picked trace, else for all. */
  public void amplify(double factor) {
    picked.map(List::of).orElseGet(this::allTraces).forEach(trace -> multiply(trace, factor));
    tell();
  }

  public void amplify(Trace trace, double factor) {
    multiply(trace, factor);
    tell();
  }

  public void resetGains() {
    gains.clear();
    tell();
  }

  public List<Track> tracks() {
    return tracks;
  }

  public List<Track> shownTracks() {
    return tracks.stream().filter(this::shows).toList();
  }

  public boolean shows(Track track) {
    return !hiddenTracks.contains(track.name());
  }

  public void hideTracks(List<String> names) {
    hiddenTracks.addAll(names);
    tell();
  }

  public void toggle(Track track) {
    if (!hiddenTracks.remove(track.name())) {
      hiddenTracks.add(track.name());
    }
    tell();
  }

  public void setAnnotations(AnnotationTrack track) {
    annotations = Optional.of(track);
    tracks = Tracks.of(model, annotations);
    tell();
  }

  public boolean showsDescriptors() {
    return showsDescriptors;
  }

  public void toggleDescriptors() {
    showsDescriptors = !showsDescriptors;
    tell();
  }

  public boolean showsTint() {
    return showsTint;
  }

  public void toggleTint() {
    showsTint = !showsTint;
    tell();
  }

  public TimeLabels times() {
    return times;
  }

  public void toggleClock() {
    times =
        times.clockAtStart().isPresent() ? TimeLabels.ELAPSED : TimeLabels.clock(model.recording());
    tell();
  }

  private void takeContent() {

    tracks = Tracks.of(model, annotations);
    runs = model.bouts().stream().flatMap(bout -> bout.runs().stream()).toList();
    if (!descriptors.map(DescriptorSources::result).equals(model.result())) {
      descriptors = model.result().map(result -> new DescriptorSources(model.recording(), result));
      beats = model.result().flatMap(result -> BeatMarks.of(model.recording(), result));
    }
  }

  private void bringIntoView(Trace trace) {
    MontageLine line = electrodes.lineFor(trace, montage);
    if (montage.lines().stream().limit(ALWAYS_IN_VIEW).noneMatch(line::equals)) {
      change(old -> old.withLines(Stream.concat(Stream.of(line), old.lines().stream()).toList()));
    }
  }

  private TraceRow row(MontageLine line, boolean isEog) {
    TraceSource source = sources.source(line);
    Trace trace = source.trace();
    return new TraceRow(
        source,
        new TraceRow.Look(
            electrodes.kind(line),
            isEog,
            electrodes.isBetweenEyes(line),
            line.scale(),
            montage.negativeUp(),
            montage.slowWaveLines()),
        isEog && showsTint ? runs : List.of(),
        isEog && showsTint ? model.artefacts() : ArtefactTime.NONE,
        beats.filter(marks -> marks.belongTo(trace)),
        gains.getOrDefault(trace, 1.0),
        picked.equals(Optional.of(trace)));
  }

  private List<Trace> allTraces() {
    return Stream.concat(eogLine().stream(), montage.lines().stream())
        .map(electrodes::trace)
        .distinct()
        .toList();
  }

  private void multiply(Trace trace, double factor) {
    double gain = gains.getOrDefault(trace, 1.0) * factor;
    gains.put(trace, Math.max(1 / LARGEST_GAIN, Math.min(LARGEST_GAIN, gain)));
  }

  private static Optional<Trace> findEog(Recording recording) {
    try {
      return Optional.of(ChannelChoice.eog(recording, Optional.empty(), Optional.empty()));
    } catch (InputException noEog) {
      return Optional.empty();
    }
  }

  private void tell() {
    listeners.forEach(Runnable::run);
  }
}
