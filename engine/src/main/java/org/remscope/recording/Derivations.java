package org.remscope.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads a name such as C4-M1 by its electrodes, for files that spell it otherwise or lack it. */
final class Derivations {
  private Derivations() {}

  /** The one channel between these electrodes, else two that share their reference, subtracted. */
  static Optional<Trace> find(List<Channel> channels, String name) {
    List<Channel> same =
        channels.stream()
            .filter(each -> electrodes(each.label()).equals(electrodes(name)))
            .toList();
    if (!name.contains("-") || !same.isEmpty()) {
      return Optional.of(same)
          .filter(found -> found.size() == 1 && name.contains("-"))
          .map(found -> Trace.of(found.get(0)));
    }
    for (int at = name.indexOf('-'); at >= 0; at = name.indexOf('-', at + 1)) {
      for (Side first : sides(channels, name.substring(0, at))) {
        for (Side second : sides(channels, name.substring(at + 1))) {
          if (first.reference().equals(second.reference())) {
            return Optional.of(new Trace(first.channel(), List.of(second.channel()), name.strip()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Whether its channels name different references, which then do not cancel. */
  static boolean mixesReferences(Trace trace) {
    return trace.channels().stream()
            .map(
                each ->
                    electrodes(each.label()).stream().skip(1).filter(Derivations::isPlace).toList())
            .distinct()
            .count()
        > 1;
  }

  private static boolean isPlace(String word) {
    return LabelWords.isSite(word) || LabelWords.EARS.contains(word);
  }

  /** A channel of an electrode, and what it was recorded against. */
  private record Side(Channel channel, List<String> reference) {}

  /** Raw channels first. */
  private static List<Side> sides(List<Channel> channels, String electrode) {
    List<String> wanted = electrodes(electrode);
    List<Side> sides = new ArrayList<>();
    for (Channel channel : channels) {
      List<String> words = electrodes(channel.label());
      for (int count = 1; count <= words.size(); count++) {
        if (String.join("", words.subList(0, count)).equals(String.join("", wanted))
            && !LabelWords.isImpedance(channel, words)) {
          sides.add(new Side(channel, words.subList(count, words.size())));
        }
      }
    }
    sides.sort(Comparator.comparingInt(side -> side.reference().size()));
    return sides;
  }

  private static List<String> electrodes(String label) {
    List<String> words = LabelWords.of(label);
    words.removeAll(List.of("eeg", "ref"));
    return words;
  }
}
