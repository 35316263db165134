package org.remscope.scoring.internal.codes;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;

import java.util.LinkedHashSet;
import java.util.Set;
import org.remscope.scoring.internal.NoStagesException;
import org.remscope.scoring.internal.Reading;

/** Collects the labels that were not understood, to name them. */
public final class UnknownLabels {
  private static final int MOST_KEPT = 20;

  private final Set<String> texts = new LinkedHashSet<>();
  private int count;

  public void add(Label label) {
    count++;
    if (texts.size() < MOST_KEPT) {
      texts.add(label.text());
    }
  }

  public void warn(Reading reading, String outcome) {
    if (count > 0) {
      reading.warn(
          "%s%s, as %s%s. If that is wrong, give the meaning with %s.",
          count == 1 ? "1 entry is " : count + " entries are ",
          outcome,
          Reading.quoteAll(texts),
          texts.size() == 1 ? " is no known stage" : " are no known stages",
          CODES);
    }
  }

  public NoStagesException noStages() {
    return new NoStagesException(
        "has no sleep stages%s. Choose the file that holds the scoring, or say what its labels mean with %s.",
        count == 0 ? "" : " among labels such as " + Reading.quoteAll(texts), CODES);
  }
}
