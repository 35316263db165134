package org.remscope.microstructure;

import java.util.List;

/** The four sub-stages of REM sleep, by which eye movements are enhanced. */
public enum SubStage {
  NONE(1, "none"),
  SEM(2, "SEM"),
  REM(3, "REM"),
  BOTH(4, "SEM+REM");

  private final int number;
  private final String movements;

  SubStage(int number, String movements) {
    this.number = number;
    this.movements = movements;
  }

  static SubStage of(boolean inSemEvent, boolean inRemEvent) {
    if (inRemEvent) {
      return inSemEvent ? BOTH : REM;
    }
    return inSemEvent ? SEM : NONE;
  }

  /** The one with this {@link #number()}. */
  public static SubStage numbered(int number) {
    return List.of(values()).get(number - 1);
  }

  /** From 1 to 4, as in the papers and the result files. */
  public int number() {
    return number;
  }

  /** Its number and its eye movements: "2 (SEM)". */
  public String label() {
    return number + " (" + movements + ")";
  }

  public boolean isPhasic() {
    return this == REM || this == BOTH;
  }
}
