package org.remscope.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.remscope.scoring.Label.Kind;

/** Guesses what numbers mean, and checks the guess against how people sleep. */
final class CodeGuess {
  private static final int REFUSED_PERCENT = 30;
  private static final int ENOUGH_TO_JUDGE = 100;

  private CodeGuess() {}

  static List<Label> decode(List<Label> labels, Notes notes) {
    boolean[] has = new boolean[7];
    boolean remIsAWord = false;
    for (Label label : labels) {
      if (label.kind() == Kind.CODE && label.number() >= 0 && label.number() < has.length) {
        has[(int) label.number()] = true;
      }
      remIsAWord |= label.stage() == Stage.R;
    }
    Convention guess = Convention.REM4;
    if (has[6] && !has[0]) {
      guess = Convention.WAKE6;
    } else if (has[5] || !has[4] || remIsAWord) {
      guess = Convention.REM5;
    }
    Map<String, Label> meanings = new HashMap<>();
    List<Label> decoded = new ArrayList<>(labels.size());
    for (Label label : labels) {
      if (label.kind() == Kind.CODE && !meanings.containsKey(label.text())) {
        meanings.put(label.text(), guess.decode(label));
      }
      decoded.add(label.kind() == Kind.CODE ? meanings.get(label.text()) : label);
    }
    if (!remIsAWord || has[5]) {
      checkBorders(decoded, guess, notes);
    }
    checkShares(decoded, guess, notes);
    notes.choose("Stage codes, guessed: " + guess.description() + ". --codes sets others.");
    return decoded;
  }

  private static void checkBorders(List<Label> labels, Convention guess, Notes notes) {
    long borders = 0;
    long withN3 = 0;
    Stage before = null;
    for (Label label : labels) {
      if (!label.isEpoch()) {
        continue;
      }
      Stage stage = label.stage();
      if (before != null && (before == Stage.R) != (stage == Stage.R)) {
        borders++;
        withN3 += before == Stage.N3 || stage == Stage.N3 ? 1 : 0;
      }
      before = stage;
    }
    if (borders > 0 && 100 * withN3 >= REFUSED_PERCENT * borders) {
      throw notes.refuse(
          "the meaning of its numbers is unclear. Read as "
              + guess.description()
              + ", "
              + withN3
              + " of the "
              + borders
              + " borders of REM are with N3, which real sleep"
              + " hardly ever shows. Say what they mean with --codes: wake6, rem5, rem4, or pairs"
              + " such as 0=W,1=R,2=N1,3=N2,4=N3,5=N3.");
    }
  }

  private static int count(List<Label> labels, Stage stage) {
    int count = 0;
    for (Label label : labels) {
      count += label.stage() == stage ? 1 : 0;
    }
    return count;
  }

  private static void checkShares(List<Label> labels, Convention guess, Notes notes) {
    int wake = count(labels, Stage.W);
    int sleep = labels.size() - wake - count(labels, Stage.UNSCORED);
    String oddity = "";
    if (wake == 0) {
      oddity = "has no wake";
    } else if (2 * count(labels, Stage.R) > sleep) {
      oddity = "has more REM than NREM sleep";
    } else if (2 * count(labels, Stage.N1) > sleep) {
      oddity = "has mostly N1 sleep";
    }
    if (sleep >= ENOUGH_TO_JUDGE && !oddity.isEmpty()) {
      notes.warn(
          "read as "
              + guess.description()
              + ", the night "
              + oddity
              + ". If its numbers mean something else, pass --codes.");
    }
  }
}
