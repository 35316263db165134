package org.remscope.analysis;

import java.util.ArrayList;
import java.util.List;
import org.remscope.base.FileNames;
import org.remscope.cycles.SleepCycles;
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
    List<String> warnings = new ArrayList<>(scoring.warnings());
    warnings.addAll(cycles.warnings());
    return warnings;
  }
}
