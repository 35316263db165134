package org.remscope.scoring.internal;

import static org.remscope.scoring.internal.ScoringFileOptions.EPOCH;

import java.nio.file.Path;
import org.remscope.base.InputException;

/** How large a scoring may be. */
public final class ScoringLimits {
  public static final long MOST_BYTES = 100_000_000;
  public static final int DAY_SECONDS = 86_400;
  public static final int MOST_SECONDS = 31 * DAY_SECONDS;

  private ScoringLimits() {}

  public static InputException tooLarge(Path file, String when) {
    return InputException.in(
        file,
        "is larger than 100 MB"
            + when
            + ", the limit for a scoring file. Check that it is the scoring, and export only the"
            + " sleep stages.");
  }

  public static InputException tooLong(Path file) {
    return InputException.in(
        file,
        "the scoring lasts more than 31 days, which is the limit. Check its times and ",
        EPOCH,
        ", or split it into shorter files.");
  }

  public static InputException outOfMemory(Path file) {
    return InputException.in(
        file,
        "is too large for the memory that Java has. Export only the sleep stages, or give Java more"
            + " memory: java -Xmx2g on the command line, Edit > Options > Memory & Threads in"
            + " ImageJ.");
  }

  /** Refuses a scoring that is too long, before anything is allocated for it. */
  public static void checkLength(Path file, double epochs, double epochSeconds) {
    if (!(epochs * epochSeconds <= MOST_SECONDS && epochs <= MOST_SECONDS)) {
      throw tooLong(file);
    }
  }
}
