package org.remscope.scoring.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.recording.Annotation;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.ScoringOptions;

/** The reading of one file: what the user says about it, and what they are told in return. */
public final class Reading {
  private static final int MOST_NAMED = 8;

  private final Path file;
  private final ScoringOptions options;
  private final List<Message> choices = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();

  public Reading(Path file, ScoringOptions options) {
    this.options = options;
    this.file = file;
  }

  public ScoringOptions options() {
    return options;
  }

  public Path file() {
    return file;
  }

  /** Here and below, the values stand for each %s, as in {@link Message#filled}. */
  public void choose(String text, Object... values) {
    choices.add(sentence(text, values));
  }

  public void warn(String causeAndAdvice, Object... values) {
    warnings.add(Message.of(FileNames.name(file), ": ", sentence(causeAndAdvice, values)));
  }

  public void addAll(Reading other) {
    choices.addAll(other.choices);
    warnings.addAll(other.warnings);
  }

  public InputException refuse(String causeAndAdvice, Object... values) {
    return InputException.in(file, sentence(causeAndAdvice, values));
  }

  public Scoring scoring(Hypnogram hypnogram, List<Annotation> events) {
    return new Scoring(file, hypnogram, new Remarks(choices, warnings), events);
  }

  /** The first few texts, quoted. */
  public static String quoteAll(Collection<String> texts) {
    return texts.stream().limit(MOST_NAMED).map(Phrases::quoted).collect(Collectors.joining(", "))
        + (texts.size() > MOST_NAMED ? " and more" : "");
  }

  /** Numbers are written as people do: 30, and not 30.0. */
  private static Message sentence(String text, Object... values) {
    Object[] parts = values.clone();
    Arrays.setAll(
        parts, i -> values[i] instanceof Double number ? Numbers.plain(number) : values[i]);
    return Message.filled(text, parts);
  }
}
