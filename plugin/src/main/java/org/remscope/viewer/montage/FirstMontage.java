package org.remscope.viewer.montage;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;

/** What is shown before the user chooses: what a scorer looks at. */
public final class FirstMontage {
  private static final int CHANNELS = 5;

  /** A recording with no more channels than this shows them all. */
  private static final int FEW_CHANNELS = 8;

  private FirstMontage() {}

  /** The EOG and its leads, two of the EEG and the chin EMG; others fill the places left. */
  public static Montage of(Recording recording, Optional<Trace> eog) {
    List<Channel> usable =
        recording.channels().stream()
            .filter(channel -> channel.fault().isEmpty())
            .filter(channel -> !channel.label().toLowerCase(Locale.ROOT).contains("imped"))
            .toList();
    Electrodes electrodes = new Electrodes(recording);
    Set<Channel> chosen = new LinkedHashSet<>();
    eog.ifPresent(trace -> chosen.addAll(trace.channels()));
    usable.stream()
        .filter(channel -> electrodes.kind(channel) == SignalKind.EOG)
        .limit(eog.flatMap(Trace::reference).isPresent() ? 0 : 3)
        .forEach(chosen::add);
    List<Channel> eeg = ChannelChoice.likelyEeg(recording);
    eeg.stream().limit(2).forEach(chosen::add);
    usable.stream()
        .filter(channel -> electrodes.kind(channel) == SignalKind.EMG)
        .min(
            Comparator.comparingInt(
                emg -> SignalKind.isChin(emg) ? 0 : SignalKind.isLimb(emg) ? 2 : 1))
        .ifPresent(chosen::add);
    int count = Math.max(chosen.size(), CHANNELS);
    chosen.addAll(eeg);
    chosen.addAll(usable);
    if (recording.channels().size() <= FEW_CHANNELS) {
      chosen.addAll(recording.channels());
      count = chosen.size();
    }

    // An EEG that fills a place left still stands with the others, above the EMG.
    Stream<Channel> shown =
        chosen.stream()
            .limit(count)
            .sorted(
                Comparator.comparing(
                    channel ->
                        !eeg.contains(channel)
                            && electrodes.kind(channel) != SignalKind.EOG
                            && eog.filter(trace -> trace.channels().contains(channel)).isEmpty()));
    Stream<Trace> traces = Stream.concat(eog.stream(), shown.map(Trace::of));
    return new Montage(traces.map(electrodes::line).toList(), false, false);
  }
}
