package org.remscope.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence that names settings as values, so that the shell can call one {@code --epoch} and a
 * dialog "Epoch length". Build it from its parts: joining it to a string loses them.
 *
 * <pre>{@code Message.of("If they are shorter, pass ", EPOCH.as(20), ".")}</pre>
 */
public record Message(List<Part> parts) {
  /** How the command line, result files and {@link #toString()} name a setting. */
  public static final Wording SHELL =
      (subject, value) ->
          "--" + subject.key().replace('_', '-') + (value.isEmpty() ? "" : " " + value);

  /** Something that the user can set. */
  public interface Subject {
    /** The macro key: sem_band. */
    String key();

    /** The dialog's field or menu item: SEM band. */
    String label();

    /** This subject with a value, as a part of a message. */
    default Message as(Object value) {
      return new Message(List.of(new Part(value.toString(), Optional.of(this))));
    }
  }

  /** A door's name for a subject, and for the value if that is not empty. */
  @FunctionalInterface
  public interface Wording {
    String of(Subject subject, String value);
  }

  /** Plain text, or a subject and its value. */
  public record Part(String text, Optional<Subject> subject) {}

  /** Each part is a subject, another message, or anything that stands as its text. */
  public static Message of(Object... parts) {
    List<Part> all = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Message message) {
        all.addAll(message.parts);
      } else if (part instanceof Subject subject) {
        all.add(new Part("", Optional.of(subject)));
      } else {
        all.add(new Part(part.toString(), Optional.empty()));
      }
    }
    return new Message(List.copyOf(all));
  }

  /** The sentence with each {@code %s} replaced by a value, which is a part as in {@link #of}. */
  public static Message filled(String sentence, Object... values) {
    String[] texts = sentence.split("%s", values.length + 1);
    List<Object> parts = new ArrayList<>(List.of(texts[0]));
    for (int i = 0; i < values.length; i++) {
      parts.addAll(List.of(values[i], texts[i + 1]));
    }
    return of(parts.toArray());
  }

  /** Whether it points the user to this subject. */
  public boolean names(Subject subject) {
    return parts.stream().anyMatch(part -> part.subject().equals(Optional.of(subject)));
  }

  public String in(Wording wording) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      text.append(
          part.subject().isPresent() ? wording.of(part.subject().get(), part.text()) : part.text());
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return in(SHELL);
  }

  /** Takes back a sentence that was stored as the shell words it. */
  public static Message read(String sentence, List<? extends Subject> subjects) {
    List<Object> parts = new ArrayList<>();
    Matcher option = Pattern.compile("(?<![\\w-])--[a-z]+(-[a-z]+)*").matcher(sentence);
    int done = 0;
    while (option.find()) {
      for (Subject subject : subjects) {
        if (SHELL.of(subject, "").equals(option.group())) {
          parts.addAll(List.of(sentence.substring(done, option.start()), subject));
          done = option.end();
        }
      }
    }
    parts.add(sentence.substring(done));
    return of(parts.toArray());
  }

  /** The same with one text in the place of another. */
  public Message replace(String old, String text) {
    return new Message(
        parts.stream()
            .map(part -> new Part(part.text().replace(old, text), part.subject()))
            .toList());
  }
}
