package org.remscope.scoring.internal.codes;

import static org.remscope.scoring.internal.ScoringFileOptions.CODES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.remscope.base.InputException;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Label.Kind;

/** Guesses what numbers mean, and checks the guess against how people sleep. */
public final class CodeGuess {
  private static final int REFUSED_PERCENT = 30;
  private static final double NIGHT_SECONDS = 3 * 3600;
  private static final double ENOUGH_SLEEP_SECONDS = 3000;

  private CodeGuess() {}

  public static List<Label> decode(
      List<Label> labels, IntToDoubleFunction seconds, Reading reading) {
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
    boolean remIsGuessed = !remIsAWord || has[5];
    if (remIsGuessed) {
      checkBorders(decoded, guess, reading);
    }
    checkNight(decoded, seconds, guess, remIsGuessed, reading);
    reading.choose("Stage codes, guessed: %s. %s sets others.", guess.description(), CODES);
    return decoded;
  }

  private static void checkBorders(List<Label> labels, Convention guess, Reading reading) {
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
      String reason = " borders of REM are with N3, which real sleep hardly ever shows";
      throw unclear(guess, withN3 + " of the " + borders + reason, reading);
    }
  }

  /** Other labs write 5, 4 or 6 for wake. A whole night shows that, and a part only hints at it. */
  private static void checkNight(
      List<Label> labels,
      IntToDoubleFunction seconds,
      Convention guess,
      boolean remIsGuessed,
      Reading reading) {
    double wake = 0;
    double sleep = 0;
    double n1 = 0;
    double rem = 0;
    double sixes = 0;
    Label first = null;
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      double length = seconds.applyAsDouble(i);
      first = first == null && label.isScored() ? label : first;
      wake += label.stage() == Stage.W ? length : 0;
      sleep += label.isScored() && label.stage() != Stage.W ? length : 0;
      n1 += label.stage() == Stage.N1 ? length : 0;
      rem += label.stage() == Stage.R ? length : 0;
      sixes += label.number() == 6 && !label.isScored() ? length : 0;
    }
    if (sleep == 0) {
      return;
    }
    boolean isNight = remIsGuessed && wake + sleep + sixes >= NIGHT_SECONDS;
    double doubt = isNight ? CodeOdds.againstGuess(labels, seconds) : 0;
    String oddity = "";
    if (first.isNumber() && first.stage() == Stage.R) {
      oddity = "starts in REM";
    } else if (labels.stream().noneMatch(label -> label.stage() == Stage.W)) {
      oddity = "has no wake";
    } else if (2 * n1 > sleep) {
      oddity = "has mostly N1 sleep";
    } else if (sixes > wake) {
      oddity = "has less wake than epochs with a 6, which may be wake too";
    } else if (doubt > 0) {
      oddity = "runs less like real sleep than with other meanings";
      isNight = doubt > CodeOdds.DECISIVE;
    } else if (2 * rem > sleep && sleep >= ENOUGH_SLEEP_SECONDS) {
      oddity = "has more REM than NREM sleep";
      isNight = false;
    }
    if (oddity.isEmpty()) {
      return;
    }
    if (isNight) {
      throw unclear(guess, "the night " + oddity, reading);
    }
    reading.warn(
        "read as %s, the night %s. If its numbers mean something else, pass %s.",
        guess.description(), oddity, CODES);
  }

  private static InputException unclear(Convention guess, String reason, Reading reading) {
    return reading.refuse(
        "the meaning of its numbers is unclear. Read as %s, %s. Say what they mean with %s: wake6, rem5, rem4, or pairs such as 0=W,1=R,2=N1,3=N2,4=N3,5=N3.",
        guess.description(), reason, CODES);
  }
}
