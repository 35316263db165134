package org.remscope.cycles;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Where long NREM parts are split. Only the rule AT has epochs. */
public record Split(Rule rule, List<Integer> epochs) {
  /** Nobody was asked: nothing is split, and a period with suggestions gives a warning. */
  public static final Split UNDECIDED = new Split(Rule.UNDECIDED, List.of());

  public static final Split NONE = new Split(Rule.NONE, List.of());

  /** At each long period's first suggestion. */
  public static final Split FIRST = new Split(Rule.FIRST, List.of());

  /** The kinds of answer. */
  public enum Rule {
    UNDECIDED,
    NONE,
    FIRST,
    AT
  }

  public Split {
    epochs = List.copyOf(new TreeSet<>(epochs));
  }

  public static Split at(List<Integer> epochs) {
    return epochs.isEmpty() ? NONE : new Split(Rule.AT, epochs);
  }

  /** As the user writes it: nothing, none, first, or 182,640. */
  public String text() {
    return switch (rule) {
      case UNDECIDED -> "";
      case NONE -> "none";
      case FIRST -> "first";
      case AT -> epochs.stream().map(String::valueOf).collect(Collectors.joining(","));
    };
  }
}
