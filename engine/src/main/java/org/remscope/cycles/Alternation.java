package org.remscope.cycles;

import java.util.ArrayList;
import java.util.List;
import org.remscope.cycles.Period.Part;
import org.remscope.scoring.Stage;

/** Feinberg and Floyd's alternating NREM and REM periods. The last runs to the end of the night. */
final class Alternation {
  static final double SHORTEST_NREM_MINUTES = 15;

  private Alternation() {}

  static List<Period> of(StageSequence night, CycleSettings settings) {
    int shortestNrem = night.epochsIn(SHORTEST_NREM_MINUTES);
    int shortestRem = night.epochsIn(settings.minRemMinutes());
    int[] alike = runsAhead(night);
    List<Period> periods = new ArrayList<>();
    boolean sleepStarted = settings.sleepStart() != Stage.N2;
    boolean remSeen = false;
    Part open = null;
    int openedAt = 0;
    int cycle = 0;
    for (int epoch = 1; epoch <= night.epochs(); epoch++) {
      Stage stage = night.stage(epoch);
      sleepStarted |= stage == Stage.N2;
      boolean opensNrem = stage.isNrem() && sleepStarted && alike[epoch] >= shortestNrem;
      boolean opensRem = stage == Stage.R && (!remSeen || alike[epoch] >= shortestRem);
      remSeen |= stage == Stage.R;
      if ((opensNrem && open != Part.NREM) || (opensRem && open != Part.REM)) {
        if (open != null) {
          periods.add(new Period(cycle, open, openedAt, epoch - 1, List.of()));
        }
        open = opensNrem ? Part.NREM : Part.REM;
        openedAt = epoch;
        cycle += opensNrem ? 1 : 0;
      }
    }
    if (open != null) {
      periods.add(new Period(cycle, open, openedAt, night.epochs(), List.of()));
    }
    return periods;
  }

  /** For each epoch, how many in a row from it on are all REM, or all something else. */
  private static int[] runsAhead(StageSequence night) {
    int[] alike = new int[night.epochs() + 2];
    boolean nextIsRem = false;
    for (int epoch = night.epochs(); epoch >= 1; epoch--) {
      boolean isRem = night.stage(epoch) == Stage.R;
      alike[epoch] = isRem == nextIsRem ? alike[epoch + 1] + 1 : 1;
      nextIsRem = isRem;
    }
    return alike;
  }
}
