package org.remscope.analysis.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.remscope.analysis.Settings;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.scoring.Scorings;

/** Which scoring file goes with a recording. */
public final class ScoringChoice {
  private ScoringChoice() {}

  /** The given file; else the one found, unless spans or edits stand in for it. */
  public static Optional<Path> file(Recording recording, Optional<Path> given, Settings settings) {
    boolean isNeeded =
        given.isEmpty()
            && settings.spans().isEmpty()
            && !(EditsChoice.read(recording.path(), settings).hasStages()
                && Scorings.candidates(recording).isEmpty());
    return isNeeded ? Optional.of(Scorings.find(recording)) : given;
  }

  /** The same for a whole analysis. Without an EOG no scoring will help, so that is said first. */
  public static Optional<Path> forNight(
      Recording recording, Optional<Path> given, Settings settings) {
    ChannelChoice.eog(recording, settings.eog(), settings.eogReference());
    return file(recording, given, settings);
  }
}
