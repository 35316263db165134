package org.remscope.scoring;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;

import java.util.LinkedHashSet;
import java.util.Set;

/** Collects the labels that were not understood, to name them. */
final class UnknownLabels {
  private static final int MOST_KEPT = 20;

  private final Set<String> texts = new LinkedHashSet<>();
  private int count;

  void add(Label label) {
    count++;
    if (texts.size() < MOST_KEPT) {
      texts.add(label.text());
    }
  }

  void warnUnscored(Notes notes) {
    warn(notes, "unscored");
  }

  void warn(Notes notes, String outcome) {
    if (count > 0) {
      notes.warn(
          "%s%s, as %s%s. If that is wrong, give the meaning with %s.",
          count == 1 ? "1 entry is " : count + " entries are ",
          outcome,
          Notes.quoteAll(texts),
          texts.size() == 1 ? " is no known stage" : " are no known stages",
          CODES);
    }
  }

  NoStagesException noStages() {
    return new NoStagesException(
        "has no sleep stages%s. Choose the file that holds the scoring, or say what its labels mean with %s.",
        count == 0 ? "" : " among labels such as " + Notes.quoteAll(texts), CODES);
  }
}
