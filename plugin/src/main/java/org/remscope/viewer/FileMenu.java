package org.remscope.viewer;

import java.util.List;
import org.remscope.viewer.widget.ViewerCommand;

/** The File menu: what is opened and saved. */
final class FileMenu {

  private FileMenu() {}

  static List<List<ViewerCommand>> parts(Commands commands) {
    return List.of(
        commands.of(ViewerAction.LOAD_SCORING),
        commands.of(ViewerAction.EXPORT, ViewerAction.SAVE),
        List.of(
            new ViewerCommand("Close", commands.host::closeRequested)
                .keys("Ctrl+W", "ctrl W", "meta W")));
  }
}
