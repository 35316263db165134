package org.remscope.viewer;

import java.util.List;
import org.remscope.viewer.widget.ViewerCommand;

/** The Edit menu: correcting the night. */
final class EditMenu {

  private EditMenu() {}

  static List<List<ViewerCommand>> parts(Commands commands) {
    return commands.deciding.menu();
  }
}
