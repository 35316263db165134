package org.remscope.cycles;

import org.remscope.scoring.Stage;

/**
 * The settings of both definitions of NREM periods: Feinberg and Floyd's cycles, and runs of N2 and
 * N3.
 *
 * @param sleepStart N1 (default) or N2: the stage with which the first NREM part can begin
 * @param minRemMinutes the shortest REM part after the first; default 5
 * @param dropIncomplete whether a last period that the end of the night cuts short is dropped
 * @param seed for the draw that shares a period's spare epochs among its percentiles; default 1
 * @param nremMinMinutes the shortest NREM period of the second definition; default 15
 * @param nremEndMinutes the REM or wake that ends such a period; default 5
 * @param original whether to follow the program SleepCycles 1.1.4 rather than its description
 */
public record CycleSettings(
    Stage sleepStart,
    double minRemMinutes,
    boolean dropIncomplete,
    Split split,
    long seed,
    double nremMinMinutes,
    double nremEndMinutes,
    boolean original) {
  public static final CycleSettings DEFAULT =
      new CycleSettings(Stage.N1, 5, false, Split.UNDECIDED, 1, 15, 5, false);
}
