package org.remscope.recording.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.remscope.recording.Channel;
import org.remscope.recording.Trace;

/** Finds the ECG among channels, by their labels. */
public final class EcgGuess {
  public static final double LEAST_RATE_HZ = 100;
  private static final Pattern ECG = Pattern.compile("(?i)e[ck]g");

  /** What a recorder works out from the ECG. */
  private static final Pattern DERIVED =
      Pattern.compile("(?i)imp|ohm|ω|qual|rate|puls|bpm|resp|\\b(hr|rr|rri|edr)\\b");

  /** A single electrode, such as ECG1, EKG L, ECG-RA, ECG+ or EEG EKG2-Ref. */
  private static final Pattern ELECTRODE =
      Pattern.compile("(?i)(eeg )?e[ck]g[ _-]?\\(?([12lr+-]|[lr]a|left|right)\\)?([ -]ref)?");

  private EcgGuess() {}

  /** A whole lead, else the difference of a pair of electrodes. */
  public static Optional<Trace> among(List<Channel> channels) {
    List<Channel> found = new ArrayList<>();
    for (Channel channel : channels) {
      if (ECG.matcher(channel.label()).find()
          && !DERIVED.matcher((channel.label() + " " + channel.unit()).replace('_', ' ')).find()
          && channel.fault().isEmpty()) {
        found.add(channel);
      }
    }
    if (found.stream().anyMatch(channel -> channel.rateHz() >= LEAST_RATE_HZ)) {
      found.removeIf(channel -> channel.rateHz() < LEAST_RATE_HZ);
    }
    List<Channel> electrodes =
        found.stream().filter(channel -> ELECTRODE.matcher(channel.label()).matches()).toList();
    if (electrodes.size() > 1
        && electrodes.get(0).equals(found.get(0))
        && electrodes.get(0).rateHz() == electrodes.get(1).rateHz()
        && found.stream().noneMatch(EcgGuess::isWholeLead)) {
      return Optional.of(Trace.difference(electrodes.get(0), electrodes.get(1)));
    }
    return found.stream()
        .filter(EcgGuess::isWholeLead)
        .findFirst()
        .or(() -> found.stream().findFirst())
        .map(Trace::of);
  }

  private static boolean isWholeLead(Channel channel) {
    return channel.label().matches("(?i)e[ck]g([ _-]?(ml)?ii)?|.*e[ck]g.*[-:].*e[ck]g.*");
  }
}
