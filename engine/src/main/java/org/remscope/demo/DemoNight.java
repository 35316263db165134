package org.remscope.demo;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.remscope.base.AtomicFile;
import org.remscope.base.Progress;
import org.remscope.base.internal.Internal;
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
  private static final int NIGHT_OF_LOST_LEAD = 6;

  /** What an electrode records of a clean sample. */
  private interface Pickup {
    double of(Electrode electrode, long sample, double clean);
  }

  private static final Pickup CLEAN = (electrode, sample, clean) -> clean;

  private DemoNight() {}

  /** Writes the recording (41 MB) with its scoring beside it, and returns the recording. */
  public static Path write(Path folder, Progress progress) {
    return write(folder.resolve(NAME), SEED, LIMIT_UV, CLEAN, List.of(), progress);
  }

  /**
   * The same night under another name, with an ECG, and a body movement and a loose electrode in
   * REM sleep.
   */
  public static Path writeWithArtefacts(Path folder, Progress progress) {
    Mishaps mishaps = Mishaps.in(DemoHypnogram.create());
    return writeWithEcg(folder.resolve(SPOILED_NAME), SEED, mishaps::spoil, progress);
  }

  /**
   * One night of a synthetic study, counted from 1, with an ECG. The nights share their scoring,
   * and each draws its own signals. Every third has artefacts, and night 6 loses a lead for good.
   */
  @Internal
  public static Path writeOfStudy(Path folder, int number, Progress progress) {
    Hypnogram hypnogram = DemoHypnogram.create();
    Mishaps mishaps =
        number == NIGHT_OF_LOST_LEAD ? Mishaps.untilMorningIn(hypnogram) : Mishaps.in(hypnogram);
    return writeWithEcg(
        folder.resolve("synthetic-" + (number < 10 ? "0" : "") + number),
        // Seeds that lie close together start Random with nearly the same value.
        Mishaps.scrambled(SEED + number),
        number % 3 == 0 ? mishaps::spoil : CLEAN,
        progress);
  }

  private static Path writeWithEcg(Path stem, long seed, Pickup pickup, Progress progress) {
    Heartbeat heart = new Heartbeat(DemoHypnogram.create(), script(seed).rapidMovements(), seed);
    EdfWriter.Signal ecg =
        new EdfWriter.Signal("ECG", "uV", Heartbeat.RATE_HZ, SPOILED_LIMIT_UV, heart::sample);
    return write(stem, seed, SPOILED_LIMIT_UV, pickup, List.of(ecg), progress);
  }

  private static Path write(
      Path stem,
      long seed,
      double limitUv,
      Pickup pickup,
      List<EdfWriter.Signal> more,
      Progress progress) {
    Hypnogram hypnogram = DemoHypnogram.create();
    Sleeper sleeper = new Sleeper(hypnogram, script(seed), seed);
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
    Path recording = stem.resolveSibling(stem.getFileName() + ".edf");
    writer.write(recording, hypnogram.epochs() * DemoHypnogram.EPOCH_SECONDS, progress);
    StringBuilder scoring = new StringBuilder();
    for (Stage stage : hypnogram.stages()) {
      scoring.append(stage.symbol()).append('\n');
    }
    AtomicFile.writeText(stem.resolveSibling(stem.getFileName() + ".txt"), scoring.toString());
    return recording;
  }

  static DemoEvents script() {
    return script(SEED);
  }

  private static DemoEvents script(long seed) {
    return new DemoEvents(DemoHypnogram.create(), seed);
  }
}
