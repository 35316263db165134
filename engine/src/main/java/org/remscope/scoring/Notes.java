package org.remscope.scoring;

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

/** What the user is told about one file: how it was read, warnings, and refusals. */
final class Notes {
  private static final int MOST_NAMED = 8;

  private final Path file;
  private final List<Message> choices = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();

  Notes(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  /** Here and below, the values stand for each %s, as in {@link Message#filled}. */
  void choose(String sentence, Object... values) {
    choices.add(Message.filled(sentence, values));
  }

  void warn(String causeAndAdvice, Object... values) {
    warnings.add(Message.of(FileNames.name(file), ": ", Message.filled(causeAndAdvice, values)));
  }

  void addAll(Notes other) {
    choices.addAll(other.choices);
    warnings.addAll(other.warnings);
  }

  InputException refuse(String causeAndAdvice, Object... values) {
    return InputException.in(file, Message.filled(causeAndAdvice, values));
  }

  Scoring scoring(Hypnogram hypnogram) {
    return new Scoring(file, hypnogram, new Remarks(choices, warnings));
  }

  /** The first few texts, quoted. */
  static String quoteAll(Collection<String> texts) {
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

  static String seconds(double seconds) {
    return Numbers.plain(seconds) + " s";
  }
}
