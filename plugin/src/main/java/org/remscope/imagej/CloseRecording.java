package org.remscope.imagej;

import java.util.List;
import java.util.Optional;

/** Closes the front recording. A macro needs it, as close() knows only ImageJ's own windows. */
public final class CloseRecording extends Command {
  static final String NAME = "Close Recording";

  public CloseRecording() {
    super(NAME, List.of());
  }

  @Override
  Optional<Options> ask(Job job, Optional<Options> refused) {
    return refused.isEmpty() && Closing.isAllowed(job.target())
        ? Optional.of(Options.NONE)
        : Optional.empty();
  }

  /** Does not wait its turn: closing stops the job that holds the recording. */
  @Override
  Options perform(Job job, Options options) {
    EventThread.run(job.target()::close);
    return options;
  }
}
