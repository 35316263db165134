package org.remscope.scoring.internal.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.remscope.scoring.Stage;

/**
 * Tries every other meaning of a night's numbers against a rough model of sleep: which stage
 * follows which, how much there is of each, and that wake comes first, N3 early and REM late.
 */
final class CodeOdds {
  /** As a natural logarithm: another meaning is 20 times as likely. */
  static final double DECISIVE = 3;

  /** Stages 3 and 4 have a code each in many labs. */
  private static final List<Stage> STATES =
      List.of(Stage.W, Stage.N1, Stage.N2, Stage.N3, Stage.N3, Stage.R);

  private static final int STAGE_3 = 3;
  private static final int STAGE_4 = 4;

  /**
   * Where a state goes when it changes, in round percent. Half of stage 3 goes to 4, if there is
   * one.
   */
  private static final double[][] NEXT = {
    {0, 72, 20, 2, 1, 6},
    {25, 0, 62, 1, 1, 12},
    {22, 23, 0, 40, 1, 15},
    {10, 4, 85, 0, 100, 1},
    {8, 2, 10, 80, 0, 1},
    {35, 35, 29, 1, 1, 0}
  };

  private static final double[] SHARE_OF_SLEEP = {0, 0.1, 0.5, 0.19, 0.1, 0.21};
  private static final double[] LATENESS = {0, 0, 0, -15, -8, 15};
  private static final double SHARE_WEIGHT = 20;
  private static final double STARTING_ASLEEP = -4;
  private static final int FEWEST_CHANGES = 20;
  private static final int FEWEST_CODES = 4;

  /** In the order in which they first come. */
  private final List<Label> codes = new ArrayList<>();

  private final int[][] changes = new int[STATES.size()][STATES.size()];
  private final double[] seconds = new double[STATES.size()];
  private final double[] timeSums = new double[STATES.size()];
  private double firstChange = Double.NaN;
  private double lastChange;
  private double guessed = Double.NEGATIVE_INFINITY;
  private double other = Double.NEGATIVE_INFINITY;

  private CodeOdds() {}

  /** The logarithm of the odds for the best other meaning; 0 where there is too little to judge. */
  static double againstGuess(List<Label> decoded, IntToDoubleFunction seconds) {
    CodeOdds odds = new CodeOdds();
    if (odds.count(decoded, seconds) < FEWEST_CHANGES || odds.codes.size() < FEWEST_CODES) {
      return 0;
    }
    odds.assign(new int[odds.codes.size()], 0, 0);
    double against = odds.other - odds.guessed;
    // A night that lacks a stage fits the model less well, so its odds are never more than a hint.
    return odds.codes.size() > FEWEST_CODES ? against : Math.min(against - DECISIVE, DECISIVE);
  }

  /** Returns the number of changes; none if words name some stages. */
  private int count(List<Label> labels, IntToDoubleFunction lengths) {
    int count = 0;
    int before = 0;
    double time = 0;
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      if (!label.isScored()) {
        continue;
      }
      if (!label.isNumber()) {
        return 0;
      }
      int code = 0;
      while (code < codes.size() && codes.get(code).number() != label.number()) {
        code++;
      }
      if (code == codes.size()) {
        codes.add(label);
      }
      if (code != before) {
        changes[before][code]++;
        firstChange = count++ == 0 ? time : firstChange;
        lastChange = time;
      }
      double length = lengths.applyAsDouble(i);
      seconds[code] += length;
      timeSums[code] += length * (time + length / 2);
      time += length;
      before = code;
    }
    return count;
  }

  private void assign(int[] states, int code, int taken) {
    boolean has4 = (taken >> STAGE_4 & 1) == 1;
    if (code < states.length) {
      for (int state = 0; state < STATES.size(); state++) {
        if ((taken >> state & 1) == 0) {
          states[code] = state;
          assign(states, code + 1, taken | 1 << state);
        }
      }
    } else if (!has4 || (taken >> STAGE_3 & 1) == 1) {
      boolean asGuessed = true;
      for (int i = 0; i < states.length; i++) {
        asGuessed &= STATES.get(states[i]) == codes.get(i).stage();
      }
      double fit = fit(states, has4);
      guessed = asGuessed ? Math.max(guessed, fit) : guessed;
      other = asGuessed ? other : Math.max(other, fit);
    }
  }

  private double fit(int[] states, boolean has4) {
    double sleep = 0;
    for (int code = 0; code < states.length; code++) {
      sleep += states[code] == 0 ? 0 : seconds[code];
    }
    double fit = states[0] == 0 ? 0 : STARTING_ASLEEP;
    for (int code = 0; code < states.length; code++) {
      int state = states[code];
      double split = has4 && state == STAGE_3 ? 2 : 1;
      for (int next = 0; next < states.length; next++) {
        fit +=
            next == code
                ? 0
                : changes[code][next] * Math.log(NEXT[state][states[next]] / split / 100);
      }
      if (state != 0 && seconds[code] > 0) {
        double share = seconds[code] / sleep;
        double middle = (timeSums[code] / seconds[code] - firstChange) / (lastChange - firstChange);
        fit += SHARE_WEIGHT * share * Math.log(SHARE_OF_SLEEP[state] / split / share);
        fit += LATENESS[state] * (Math.max(0, Math.min(1, middle)) - 0.5);
      }
    }
    return fit;
  }
}
