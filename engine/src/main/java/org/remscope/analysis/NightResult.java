package org.remscope.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.cycles.SleepCycles;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.Trend;
import org.remscope.recording.Trace;

/**
 * The whole analysis of one night. It keeps events and figures, not samples.
 *
 * @param scored empty where there were only spans and no scoring
 * @param choices every choice that was made for the user, the scoring's too, a sentence each
 * @param warnings likewise, with the recording's repairs
 */
public record NightResult(
    Path recording,
    Settings settings,
    Trace eog,
    List<Trace> eeg,
    Optional<CyclesResult> scored,
    List<Bout> bouts,
    List<Trend> trends,
    List<CustomSubStage> customSubStages,
    List<String> choices,
    List<String> warnings) {
  public NightResult {
    eeg = List.copyOf(eeg);
    bouts = List.copyOf(bouts);
    trends = List.copyOf(trends);
    customSubStages = List.copyOf(customSubStages);
    choices = List.copyOf(choices);
    warnings = List.copyOf(warnings);
  }

  /** The recording's name without its extension. */
  public String name() {
    return FileNames.stem(recording);
  }

  public Optional<SleepCycles> cycles() {
    return scored.map(CyclesResult::cycles);
  }

  /** The length of the bouts that have sub-stages. */
  public double analyzedSeconds() {
    double seconds = 0;
    for (Bout bout : bouts) {
      seconds += bout.shares().isPresent() ? bout.span().durationSeconds() : 0;
    }
    return seconds;
  }

  /** The night's shares, each bout weighted by its length; empty if no bout could be analyzed. */
  public Optional<Shares> shares() {
    return Shares.of(bouts);
  }
}
