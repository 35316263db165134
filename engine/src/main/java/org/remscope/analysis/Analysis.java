package org.remscope.analysis;

import java.nio.file.Path;
import java.util.Optional;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.cycles.CycleDetection;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.BoutCurves;
import org.remscope.microstructure.EyeMovements;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Scorings;

/**
 * The one way in, for the menu, the command line and other programs alike.
 *
 * <pre>{@code
 * try (Recording recording = Recordings.open(file)) {
 *   Settings settings = Settings.defaults().with(Setting.METHOD, "paper");
 *   Optional<Scoring> scoring = Analysis.scoring(recording, Optional.empty(), settings);
 *   NightResult night = Analysis.night(recording, scoring, settings, Progress.NONE);
 * }
 * }</pre>
 *
 * <p>A problem with the input is an {@link InputException}.
 */
public final class Analysis {
  private Analysis() {}

  /** The scoring in the given file; else none where the settings give spans; else the one found. */
  public static Optional<Scoring> scoring(
      Recording recording, Optional<Path> given, Settings settings) {
    if (given.isEmpty() && !settings.spans().isEmpty()) {
      return Optional.empty();
    }
    Path file = given.isPresent() ? given.get() : Scorings.find(recording);
    return Optional.of(Scorings.read(file, recording, settings.scoring()));
  }

  /** Cycles, NREM periods and sleep statistics. */
  public static CyclesResult cycles(Scoring scoring, Settings settings) {
    try {
      return new CyclesResult(
          scoring, CycleDetection.detect(scoring.hypnogram(), settings.cycles()), settings);
    } catch (InputException e) {
      throw new InputException(scoring.source() + ": " + e.getMessage(), e);
    }
  }

  /** The whole analysis. The bouts are the settings' spans if it has any, else the scoring's. */
  public static NightResult night(
      Recording recording, Optional<Scoring> scoring, Settings settings, Progress progress) {
    Optional<CyclesResult> scored =
        scoring.isPresent() ? Optional.of(cycles(scoring.get(), settings)) : Optional.empty();
    return new NightRun(recording, scored, settings).run(progress);
  }

  /** The curves behind one of the result's bouts that has sub-stages, computed again. */
  public static BoutCurves curves(Recording recording, NightResult result, Bout bout) {
    return EyeMovements.curves(recording, result.eog(), bout, result.settings().microstructure());
  }
}
