package org.remscope.export;

import java.util.Optional;
import java.util.OptionalInt;
import org.remscope.analysis.CyclesResult;
import org.remscope.base.FileNames;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.scoring.Hypnogram;

/** The sleep stages that a recording holds itself, which its copy keeps. */
final class OwnStages {
  private static final String PREFIX = "Sleep stage ";

  private OwnStages() {}

  static boolean arePresent(Recording recording) {
    return recording.annotations().stream().anyMatch(own -> own.text().startsWith(PREFIX));
  }

  /** A warning, unless they are the stages that were used. */
  static Optional<String> disagreement(Recording recording, CyclesResult used) {
    if (FileNames.sameFile(recording.path(), used.scoring().source())) {
      return Optional.empty();
    }
    Hypnogram hypnogram = used.cycles().hypnogram();
    for (Annotation own : recording.annotations()) {
      OptionalInt epoch = hypnogram.epochAt(own.onsetSeconds() + own.durationSeconds() / 2);
      if (own.text().startsWith(PREFIX)
          && (epoch.isEmpty()
              || !own.text().equals(LayerTexts.stage(hypnogram.stage(epoch.getAsInt()))))) {
        return Optional.of(
            "The copy keeps the recording's own sleep stages, which differ from the scoring that was used.");
      }
    }
    return Optional.empty();
  }
}
