package org.remscope.demo;

import java.nio.file.Path;
import java.time.LocalDateTime;
import org.remscope.base.AtomicFile;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/**
 * A synthetic night to try REMscope on: 7.5 h of EOG, EEG and chin EMG at 128 Hz. It is seeded, so
 * it is the same each time, and it is nobody's data.
 */
public final class DemoNight {
  private static final String NAME = "synthetic-demo-night";
  private static final long SEED = 1979;
  private static final double LIMIT_UV = 500;

  private DemoNight() {}

  /** Writes the recording (41 MB) with its scoring beside it, and returns the recording. */
  public static Path write(Path folder, Progress progress) {
    Hypnogram hypnogram = DemoHypnogram.create();
    Sleeper sleeper = new Sleeper(hypnogram, script(), SEED);
    EdfWriter writer =
        new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 0), "Synthetic REMscope demo night");
    for (Electrode electrode : Electrode.values()) {
      writer.add(
          new EdfWriter.Signal(
              electrode.label(),
              "uV",
              Sleeper.RATE_HZ,
              LIMIT_UV,
              i -> sleeper.sample(electrode, i)));
    }
    Path recording = folder.resolve(NAME + ".edf");
    writer.write(recording, hypnogram.epochs() * DemoHypnogram.EPOCH_SECONDS, progress);
    StringBuilder scoring = new StringBuilder();
    for (Stage stage : hypnogram.stages()) {
      scoring.append(stage.symbol()).append('\n');
    }
    AtomicFile.writeText(folder.resolve(NAME + ".txt"), scoring.toString());
    return recording;
  }

  static DemoEvents script() {
    return new DemoEvents(DemoHypnogram.create(), SEED);
  }
}
