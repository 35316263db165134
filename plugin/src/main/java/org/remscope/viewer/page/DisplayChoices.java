package org.remscope.viewer.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.remscope.analysis.NightResult;
import org.remscope.base.InputException;
import org.remscope.chart.ArtefactTime;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.SubStageRun;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.viewer.model.DescriptorSources;
import org.remscope.viewer.model.FirstChannels;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.model.TraceSource;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.track.AnnotationTrack;
import org.remscope.viewer.track.Track;
import org.remscope.viewer.track.Tracks;

/**
 * What the user chose to see: channels, gains, tracks and the kind of time. On the event thread.
 */
public final class DisplayChoices {
  private static final int FIRST_CHANNELS = 5;
  private static final double LARGEST_GAIN = 1024;

  private final ViewerModel model;
  private final Optional<Trace> likelyEog;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Map<Trace, TraceSource> sources = new HashMap<>();
  private final Map<Trace, Double> gains = new HashMap<>();
  private final Set<String> hiddenTracks = new HashSet<>();
  private List<Channel> channels;
  private List<Track> tracks = List.of();
  private List<SubStageRun> runs = List.of();

  /** Where the EOG is likely to be large. */
  private List<Span> lively = List.of();

  private Optional<AnnotationTrack> annotations = Optional.empty();
  private Optional<DescriptorSources> descriptors = Optional.empty();
  private Optional<Trace> picked = Optional.empty();
  private boolean showsDescriptors = true;
  private boolean showsTint = true;
  private TimeLabels times = TimeLabels.ELAPSED;

  public DisplayChoices(ViewerModel model) {
    this.model = model;
    likelyEog = findEog(model.recording());
    channels = FirstChannels.of(model.recording(), likelyEog, FIRST_CHANNELS);
    takeContent();
    model.listen(
        change -> {
          if (change == ViewerModel.Change.CONTENT) {
            takeContent();
          }
        });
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
    eog().ifPresent(eog -> rows.add(row(eog, true)));
    if (showsDescriptors && descriptors.isPresent()) {
      rows.add(new DescriptorRow(descriptors.orElseThrow(), Band.SEM));
      rows.add(new DescriptorRow(descriptors.orElseThrow(), Band.REM));
    }
    channels.stream()
        .map(Trace::of)
        .filter(trace -> !eog().equals(Optional.of(trace)))
        .forEach(trace -> rows.add(row(trace, false)));
    return rows;
  }

  public List<Channel> channels() {
    return channels;
  }

  public void setChannels(List<Channel> chosen) {
    channels = List.copyOf(chosen);
    picked = Optional.empty();
    tell();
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
    List<Span> movements = model.eyeMovements();
    lively = movements.isEmpty() ? model.boutSpans() : movements;
    tracks = Tracks.of(model, annotations);
    runs = model.bouts().stream().flatMap(bout -> bout.runs().stream()).toList();
    if (!descriptors.map(DescriptorSources::result).equals(model.result())) {
      descriptors = model.result().map(result -> new DescriptorSources(model.recording(), result));
    }
  }

  private TraceRow row(Trace trace, boolean isEog) {
    boolean isLead =
        eog()
            .filter(
                eog ->
                    eog.channel().equals(trace.channel())
                        || eog.reference().equals(Optional.of(trace.channel())))
            .isPresent();
    List<Span> large = isEog || isLead ? lively : List.of();
    TraceSource source =
        sources.compute(
            trace,
            (key, old) ->
                old != null && old.lively().equals(large)
                    ? old
                    : new TraceSource(model.recording(), key, large));
    TraceRow.Role role =
        isEog ? TraceRow.Role.EOG : isLead ? TraceRow.Role.EOG_LEAD : TraceRow.Role.OTHER;
    return new TraceRow(
        source,
        role,
        isEog && showsTint ? runs : List.of(),
        isEog && showsTint ? model.artefacts() : ArtefactTime.NONE,
        gains.getOrDefault(trace, 1.0),
        picked.equals(Optional.of(trace)));
  }

  private List<Trace> allTraces() {
    return Stream.concat(eog().stream(), channels.stream().map(Trace::of)).distinct().toList();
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
