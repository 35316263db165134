package org.remscope.demo;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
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

  private static final String SPOILED_NAME = "synthetic-artefact-night";
  private static final double SPOILED_LIMIT_UV = 2000;

  /** What an electrode records of a clean sample. */
  private interface Pickup {
    double of(Electrode electrode, long sample, double clean);
  }

  private DemoNight() {}

  /** Writes the recording (41 MB) with its scoring beside it, and returns the recording. */
  public static Path write(Path folder, Progress progress) {
    return write(folder, NAME, LIMIT_UV, (electrode, sample, clean) -> clean, List.of(), progress);
  }

  /**
   * The same night under another name, with an ECG, and a body movement and a loose electrode in
   * REM sleep.
   */
  public static Path writeWithArtefacts(Path folder, Progress progress) {
    Hypnogram hypnogram = DemoHypnogram.create();
    Mishaps mishaps = Mishaps.in(hypnogram);
    Heartbeat heart = new Heartbeat(hypnogram, script().rapidMovements(), SEED);
    EdfWriter.Signal ecg =
        new EdfWriter.Signal("ECG", "uV", Heartbeat.RATE_HZ, SPOILED_LIMIT_UV, heart::sample);
    return write(folder, SPOILED_NAME, SPOILED_LIMIT_UV, mishaps::spoil, List.of(ecg), progress);
  }

  private static Path write(
      Path folder,
      String name,
      double limitUv,
      Pickup pickup,
      List<EdfWriter.Signal> more,
      Progress progress) {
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
              limitUv,
              i -> pickup.of(electrode, i, sleeper.sample(electrode, i))));
    }
    more.forEach(writer::add);
    Path recording = folder.resolve(name + ".edf");
    writer.write(recording, hypnogram.epochs() * DemoHypnogram.EPOCH_SECONDS, progress);
    StringBuilder scoring = new StringBuilder();
    for (Stage stage : hypnogram.stages()) {
      scoring.append(stage.symbol()).append('\n');
    }
    AtomicFile.writeText(folder.resolve(name + ".txt"), scoring.toString());
    return recording;
  }

  static DemoEvents script() {
    return new DemoEvents(DemoHypnogram.create(), SEED);
  }
}
