package org.remscope.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Which way up a lead is, by the order of the electrodes in its label. */
enum Polarity {
  /** As E1-M2, or E1 alone. */
  UPRIGHT,
  /** The reference comes first, as in M1:E1 or A2-LOC. */
  REVERSED,
  /** As M1-M2 or F7-F8, where neither electrode is the reference. */
  UNKNOWN;

  private static final List<String> REFERENCES =
      List.of("ref", "avg", "lm", "rm", "a12", "m12", "mastoid", "ear", "nz", "gnd", "cms");

  /** The trace's channels that are turned over. */
  static List<Channel> reversedIn(Trace trace) {
    List<Channel> reversed = new ArrayList<>();
    for (Channel channel : trace.channels()) {
      Polarity polarity = of(channel, trace.reference().isPresent());
      if (polarity == UNKNOWN) {
        // M1-E1 minus M1-M2 changes the reference, and is right as it is.
        return List.of();
      }
      if (polarity == REVERSED && !reversed.contains(channel)) {
        reversed.add(channel);
      }
    }
    return reversed;
  }

  /** The sign of a scalp lead matters only where it is subtracted. */
  private static Polarity of(Channel channel, boolean scalpToo) {
    List<String> words = LabelWords.of(channel.label());
    int reference =
        first(words, word -> LabelWords.EARS.contains(word) || REFERENCES.contains(word));
    int site = first(words, LabelWords::isSite);
    int eye = EyeChannel.electrodeIn(words);
    if (eye >= 0) {
      return Math.min(reference, site) < eye ? REVERSED : UPRIGHT;
    }
    if (!scalpToo || words.stream().filter(LabelWords::isSite).count() != 1) {
      return UNKNOWN;
    }
    return reference < site ? REVERSED : UPRIGHT;
  }

  private static int first(List<String> words, Predicate<String> wanted) {
    int index = 0;
    while (index < words.size() && !wanted.test(words.get(index))) {
      index++;
    }
    return index;
  }
}
