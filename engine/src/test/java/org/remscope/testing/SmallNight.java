package org.remscope.testing;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;

/** Writes a night of 40 minutes: two cycles, with bouts of 2 and 1 minutes in the first. */
public final class SmallNight {
  private static final int RATE_HZ = 16;
  private static final String STAGES =
      "W\n".repeat(2)
          + "N2\n".repeat(30)
          + "R\n".repeat(4)
          + "W\n"
          + "R\n".repeat(2)
          + "N2\n".repeat(30)
          + "R\n".repeat(10);

  private SmallNight() {}

  /** Writes the recording and, beside it, its scoring. Each seed gives other eye movements. */
  public static Path write(Path recording, int seed) {
    Random random = new Random(seed * 7919L);
    double slowPeriod = 40 + 30 * random.nextDouble();
    double rapidPeriod = 20 + 30 * random.nextDouble();
    EdfWriter.Signal eog =
        new EdfWriter.Signal(
            "HEOG",
            "uV",
            RATE_HZ,
            500,
            i -> {
              double t = (double) i / RATE_HZ;
              return 3 * random.nextGaussian()
                  + (t % slowPeriod < 8 ? 60 * Math.sin(2 * Math.PI * 0.4 * t) : 0)
                  + (t % rapidPeriod < 4 ? 50 * Math.sin(2 * Math.PI * 2 * t) : 0);
            });
    new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "Synthetic")
        .add(eog)
        .write(recording, 30 * (int) STAGES.lines().count(), Progress.NONE);
    AtomicFile.writeText(scoringOf(recording), STAGES);
    return recording;
  }

  public static Path scoringOf(Path recording) {
    return recording.resolveSibling(FileNames.stem(recording) + ".txt");
  }
}
