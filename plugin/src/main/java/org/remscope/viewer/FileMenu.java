package org.remscope.viewer;

import java.util.List;
import org.remscope.viewer.widget.ViewerCommand;

/** The File menu: what is opened and saved. */
final class FileMenu {

  private FileMenu() {}

  static List<List<ViewerCommand>> parts(Commands commands) {
    ViewerCommand open = commands.actions.get(ViewerAction.OPEN).keys("Ctrl+O", "ctrl O", "meta O");
    return List.of(
        List.of(
            open,
            commands
                .actions
                .get(ViewerAction.OPEN_RESULTS)
                .keys("Ctrl+Shift+O", "ctrl shift O", "meta shift O"),
            commands.actions.get(ViewerAction.OPEN_DEMO)),
        commands.of(ViewerAction.LOAD_SCORING),
        commands.of(ViewerAction.EXPORT, ViewerAction.SAVE),
        commands.of(ViewerAction.UPDATE_STUDY, ViewerAction.REPORT, ViewerAction.SAVE_PAGE),
        List.of(
            new ViewerCommand("Close", commands.host::closeRequested)
                .keys("Ctrl+W", "ctrl W", "meta W")));
  }
}
