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

  /** The given file; else none where the settings give spans; else the one found. */
  public static Optional<Path> file(Recording recording, Optional<Path> given, Settings settings) {
    return given.isPresent() || !settings.spans().isEmpty()
        ? given
        : Optional.of(Scorings.find(recording));
  }

  /** The same for a whole analysis. Without an EOG no scoring will help, so that is said first. */
  public static Optional<Path> forNight(
      Recording recording, Optional<Path> given, Settings settings) {
    ChannelChoice.eog(recording, settings.eog(), settings.eogReference());
    return file(recording, given, settings);
  }
}
