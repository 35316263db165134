package org.remscope.analysis;

import java.util.List;
import java.util.Optional;
import org.remscope.base.FileNames;
import org.remscope.base.internal.Internal;
import org.remscope.cycles.SleepCycles;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.step.Night;
import org.remscope.scoring.Scoring;

/** What follows from a scoring, with how it was read and the settings used. */
public record CyclesResult(Scoring scoring, SleepCycles cycles, Settings settings) {
  /** The scoring file's name without its extension. */
  public String name() {
    return FileNames.stem(scoring.source());
  }

  /** Every choice that was made for the user, a sentence each. */
  public List<String> choices() {
    return scoring.choices();
  }

  public List<String> warnings() {
    return Remarks.texts(remarks().warnings());
  }

  public Remarks remarks() {
    return scoring.remarks().and(cycles.remarks());
  }

  /** As the steps see it, for their tables, layers and sentences. */
  public Night night() {
    return new Night(scoring.source(), settings.values(), false)
        .keepScoring(scoring, Optional.of(cycles));
  }

  /** The same result with other settings, which may differ only in what is written. */
  @Internal
  public CyclesResult forOutput(Settings other) {
    return new CyclesResult(scoring, cycles, other);
  }
}
