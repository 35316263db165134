package org.remscope.imagej;

import java.util.List;
import java.util.Optional;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.imagej.session.Job;
import org.remscope.imagej.session.MenuCommand;

/** Closes the front recording. A macro needs it, as close() knows only ImageJ's own windows. */
public final class CloseRecording extends MenuCommand {
  static final String NAME = "Close Recording";

  public CloseRecording() {
    super(NAME, List.of());
  }

  @Override
  protected Optional<MacroOptions> ask(Job job, Optional<MacroOptions> refused) {
    return refused.isEmpty() && UnsavedWork.mayClose(job.target())
        ? Optional.of(MacroOptions.NONE)
        : Optional.empty();
  }

  /** Does not wait its turn: closing stops the job that holds the recording. */
  @Override
  protected MacroOptions perform(Job job, MacroOptions options) {
    EventThread.run(job.target()::close);
    return options;
  }
}
