package org.remscope.scoring.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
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
  public void choose(String sentence, Object... values) {
    choices.add(Message.filled(sentence, values));
  }

  public void warn(String causeAndAdvice, Object... values) {
    warnings.add(Message.of(FileNames.name(file), ": ", Message.filled(causeAndAdvice, values)));
  }

  public void addAll(Reading other) {
    choices.addAll(other.choices);
    warnings.addAll(other.warnings);
  }

  public InputException refuse(String causeAndAdvice, Object... values) {
    return InputException.in(file, Message.filled(causeAndAdvice, values));
  }

  public Scoring scoring(Hypnogram hypnogram) {
    return new Scoring(file, hypnogram, new Remarks(choices, warnings));
  }

  /** The first few texts, quoted. */
  public static String quoteAll(Collection<String> texts) {
    StringJoiner joined = new StringJoiner(", ");
    int named = 0;
    for (String text : texts) {
      if (named++ == MOST_NAMED) {
        return joined + " and more";
      }
      joined.add(Phrases.quoted(text));
    }
    return joined.toString();
  }

  public static String seconds(double seconds) {
    return Numbers.plain(seconds) + " s";
  }
}
