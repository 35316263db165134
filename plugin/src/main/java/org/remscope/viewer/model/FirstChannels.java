package org.remscope.viewer.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;

/** The channels that are shown before the user chooses: what a scorer looks at. */
public final class FirstChannels {
  private static final Pattern EMG = Pattern.compile("EMG|CHIN|SUBMENT", Pattern.CASE_INSENSITIVE);

  private FirstChannels() {}

  /** The EOG's two leads, two of the EEG and an EMG; others in the file's order fill the places. */
  public static List<Channel> of(Recording recording, Optional<Trace> eog, int count) {
    List<Channel> usable =
        recording.channels().stream()
            .filter(
                channel ->
                    channel.fault().isEmpty()
                        && !channel.label().toLowerCase(Locale.ROOT).contains("imped"))
            .toList();
    Set<Channel> chosen = new LinkedHashSet<>();
    eog.filter(trace -> trace.reference().isPresent())
        .ifPresent(
            trace -> chosen.addAll(List.of(trace.channel(), trace.reference().orElseThrow())));
    List<Channel> eeg = ChannelChoice.likelyEeg(recording);
    eeg.stream().limit(2).forEach(chosen::add);
    usable.stream()
        .filter(channel -> EMG.matcher(channel.label()).find())
        .limit(1)
        .forEach(chosen::add);
    chosen.addAll(eeg);
    chosen.addAll(usable);
    if (recording.channels().size() <= count + 3) {
      chosen.addAll(recording.channels());
      return List.copyOf(chosen);
    }
    return chosen.stream()
        .filter(channel -> !eog.equals(Optional.of(Trace.of(channel))))
        .limit(count)
        .toList();
  }
}
