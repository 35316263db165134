package org.remscope.viewer;

import java.util.List;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.widget.ViewerCommand;

/** The Go menu: moving through the night. */
final class GoMenu {
  private static final double NUDGE_PAGES = 0.1;

  private GoMenu() {}

  static List<List<ViewerCommand>> parts(Commands commands) {
    Navigator navigator = commands.navigator;
    ViewerWindow window = commands.window;
    return List.of(
        List.of(
            new ViewerCommand("Next Epoch", () -> navigator.stepEpoch(Navigator.FORWARD))
                .keys("Right", "RIGHT", "KP_RIGHT"),
            new ViewerCommand("Previous Epoch", () -> navigator.stepEpoch(Navigator.BACK))
                .keys("Left", "LEFT", "KP_LEFT"),
            new ViewerCommand("Next Page", () -> navigator.shift(1)).keys("Page Down", "PAGE_DOWN"),
            new ViewerCommand("Previous Page", () -> navigator.shift(-1))
                .keys("Page Up", "PAGE_UP"),
            new ViewerCommand("A Little Later", () -> navigator.shift(NUDGE_PAGES))
                .keys("Shift+Right", "shift RIGHT"),
            new ViewerCommand("A Little Earlier", () -> navigator.shift(-NUDGE_PAGES))
                .keys("Shift+Left", "shift LEFT")),
        List.of(
            commands.nextBout,
            commands.previousBout,
            commands
                .jump(
                    "Next SEM or REM Event",
                    () -> navigator.stepEvent(Navigator.FORWARD),
                    "There is no later SEM or REM event.")
                .keys("E", "E")
                .when(commands::hasResult),
            commands
                .jump(
                    "Previous SEM or REM Event",
                    () -> navigator.stepEvent(Navigator.BACK),
                    "There is no earlier SEM or REM event.")
                .keys("Shift+E", "shift E")
                .when(commands::hasResult)),
        List.of(
            commands
                .actions
                .get(ViewerAction.NEXT_NIGHT)
                .keys("Ctrl+Page Down", "ctrl PAGE_DOWN", "meta PAGE_DOWN")
                .when(window::showsStudy),
            commands
                .actions
                .get(ViewerAction.PREVIOUS_NIGHT)
                .keys("Ctrl+Page Up", "ctrl PAGE_UP", "meta PAGE_UP")
                .when(window::showsStudy)),
        List.of(
            new ViewerCommand("Start", navigator::toStart).keys("Home", "HOME"),
            new ViewerCommand("End", navigator::toEnd).keys("End", "END"),
            new ViewerCommand("Epoch or Time...", window::askWhereToGo)
                .keys("G", "typed G", "typed g"),
            new ViewerCommand("Find...", window::find).keys("Ctrl+F", "ctrl F", "meta F")));
  }
}
