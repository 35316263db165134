package org.remscope.internal.message;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What was chosen for the user, and what they should check. */
public record Remarks(List<Message> choices, List<Message> warnings) {
  public static final Remarks NONE = new Remarks(List.of(), List.of());

  public Remarks {
    choices = List.copyOf(choices);
    warnings = List.copyOf(warnings);
  }

  /** Of sentences that name no setting. */
  public static Remarks of(List<String> choices, List<String> warnings) {
    return new Remarks(plain(choices), plain(warnings));
  }

  /** These, and then those of the others that are new. */
  public Remarks and(Remarks others) {
    return new Remarks(union(choices, others.choices), union(warnings, others.warnings));
  }

  public static List<Message> plain(List<String> sentences) {
    return sentences.stream().map(Message::of).toList();
  }

  /** As the shell words them. */
  public static List<String> texts(List<Message> messages) {
    return messages.stream().map(Message::toString).toList();
  }

  private static List<Message> union(List<Message> first, List<Message> second) {
    Set<Message> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
