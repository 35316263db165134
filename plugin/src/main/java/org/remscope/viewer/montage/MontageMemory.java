package org.remscope.viewer.montage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.base.InputException;
import org.remscope.recording.Channel;

/** The montages that were used last, kept among the host's preferences. */
public final class MontageMemory {
  private static final int MOST_KEPT = 8;

  /** The montage of a recording whose labels have this digest. */
  private record Kept(String labels, Montage montage) {}

  private final Electrodes electrodes;
  private final String labels;

  public MontageMemory(Electrodes electrodes) {
    this.electrodes = electrodes;
    labels =
        Integer.toHexString(
            electrodes.all().stream().map(Channel::label).sorted().toList().hashCode());
  }

  /** That of a recording with just these labels, else the latest whose channels are all here. */
  public Optional<Montage> recall(String stored) {
    return parse(stored)
        .filter(
            kept ->
                !kept.montage().lines().isEmpty() && electrodes.faults(kept.montage()).isEmpty())
        .min(Comparator.comparing(kept -> !kept.labels().equals(labels)))
        .map(Kept::montage);
  }

  /** The text to store in place of the one before. */
  public String remember(String stored, Montage montage) {
    return Stream.concat(
            Stream.of(new Kept(labels, montage)),
            parse(stored).filter(kept -> !kept.labels().equals(labels)))
        .limit(MOST_KEPT)
        .map(kept -> kept.labels() + " " + MontageFile.text(kept.montage(), ""))
        .collect(Collectors.joining("\n"));
  }

  private static Stream<Kept> parse(String stored) {
    List<Kept> all = new ArrayList<>();
    for (String line : stored.split("\n", -1)) {
      int space = Math.max(0, line.indexOf(' '));
      try {
        all.add(new Kept(line.substring(0, space), MontageFile.parse(line.substring(space))));
      } catch (InputException damaged) {
        // A recording must open whatever the preferences hold.
      }
    }
    return all.stream();
  }
}
