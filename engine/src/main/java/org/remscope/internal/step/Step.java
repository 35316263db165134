package org.remscope.internal.step;

import java.util.List;
import org.remscope.base.Progress;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionValues;
import org.remscope.recording.Recording;

/**
 * One measure. Every writer, reader, dialog and track lists what the steps declare, so a new
 * measure is one class, and one line in the list of steps.
 */
public interface Step {
  default List<Option<?>> options() {
    return List.of();
  }

  /** Refuses settings that do not go together. */
  default void check(OptionValues settings) {}

  /** Leaves what it finds with the night, where the steps before it have left theirs. */
  default void run(Night night, Recording recording, Progress progress) {}

  /** Its time, as a multiple of that of the sub-stages; for the progress bar. */
  default double effort(Night night) {
    return 0;
  }

  /**
   * Declares its tables, and its columns in those of others, once every step has run. It is also
   * asked about a night without rows, to learn the columns for reading them back.
   */
  void tabulate(Night night, Tables tables);

  /** Made from what {@link #restore} and the tables give, so that stored results have them too. */
  default List<SpanLayer> layers() {
    return List.of();
  }

  /** Adds its sentences to the methods paragraph. */
  default void describe(Paragraph methods) {}

  /** Puts the night's own values (bouts, cycles, trends) back from its stored tables. */
  default void restore(Night night, Recording recording) {}
}
