package org.remscope.viewer;

import java.util.List;
import org.remscope.viewer.widget.ViewerCommand;

/** The menu items and keys for saved results, and for stepping through a study's nights. */
final class StudyCommands {
  private StudyCommands() {}

  static ViewerCommand openResults(Commands commands) {
    return commands
        .actions
        .get(ViewerAction.OPEN_RESULTS)
        .keys("Ctrl+Shift+O", "ctrl shift O", "meta shift O");
  }

  static List<ViewerCommand> nights(Commands commands) {
    return List.of(
        commands
            .actions
            .get(ViewerAction.NEXT_NIGHT)
            .keys("Ctrl+Page Down", "ctrl PAGE_DOWN", "meta PAGE_DOWN")
            .when(commands.window::showsStudy),
        commands
            .actions
            .get(ViewerAction.PREVIOUS_NIGHT)
            .keys("Ctrl+Page Up", "ctrl PAGE_UP", "meta PAGE_UP")
            .when(commands.window::showsStudy));
  }
}
