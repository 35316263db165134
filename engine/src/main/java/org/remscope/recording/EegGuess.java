package org.remscope.recording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the EEG among channels, by their labels. */
final class EegGuess {
  /** Some systems put "EEG" before every label. */
  private static final List<String> OTHER_SIGNALS =
      List.of("eog", "loc", "roc", "ecg", "ekg", "emg", "chin");

  /** With these, O2 and PO2 mean oxygen. */
  private static final List<String> OTHER_UNITS = List.of("%", "mmhg", "kpa");

  private record Lead(Channel channel, String site, boolean referenced) {}

  private EegGuess() {}

  /** Labels that start with EEG or a site; a raw electrode only if no channel has it referenced. */
  static List<Channel> among(List<Channel> channels) {
    Set<Channel> eyes = new HashSet<>();
    for (EyeChannel eye : EyeChannel.allOf(channels)) {
      eyes.add(eye.channel());
    }
    List<Lead> leads = new ArrayList<>();
    Set<String> referenced = new HashSet<>();
    for (Channel channel : channels) {
      List<String> words = LabelWords.of(channel.label());
      if (isEeg(channel, words) && !eyes.contains(channel)) {
        List<String> electrodes =
            words.stream()
                .filter(word -> LabelWords.isSite(word) || LabelWords.EARS.contains(word))
                .toList();
        leads.add(
            new Lead(
                channel, electrodes.isEmpty() ? "" : electrodes.get(0), electrodes.size() > 1));
        if (electrodes.size() > 1) {
          referenced.addAll(electrodes);
        }
      }
    }
    return leads.stream()
        .filter(lead -> lead.referenced() || !referenced.contains(lead.site()))
        .map(Lead::channel)
        .toList();
  }

  private static boolean isEeg(Channel channel, List<String> words) {
    return !words.isEmpty()
        && (words.get(0).startsWith("eeg") || LabelWords.isSite(words.get(0)))
        && channel.fault().isEmpty()
        && !LabelWords.isImpedance(channel, words)
        && !OTHER_UNITS.contains(channel.unit().toLowerCase(Locale.ROOT))
        && words.stream().noneMatch(word -> OTHER_SIGNALS.stream().anyMatch(word::startsWith));
  }
}
