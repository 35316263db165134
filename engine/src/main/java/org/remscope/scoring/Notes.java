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

/** What the user is told about one file: how it was read, warnings, and refusals. */
final class Notes {
  private static final int MOST_NAMED = 8;

  private final Path file;
  private final List<String> choices = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Notes(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  void choose(String sentence) {
    choices.add(sentence);
  }

  void warn(String causeAndAdvice) {
    warnings.add(FileNames.name(file) + ": " + causeAndAdvice);
  }

  void addAll(Notes other) {
    choices.addAll(other.choices);
    warnings.addAll(other.warnings);
  }

  InputException refuse(String causeAndAdvice) {
    return InputException.in(file, causeAndAdvice);
  }

  Scoring scoring(Hypnogram hypnogram) {
    return new Scoring(file, hypnogram, choices, warnings);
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
