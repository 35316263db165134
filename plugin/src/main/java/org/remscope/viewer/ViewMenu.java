package org.remscope.viewer;

import java.util.List;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.widget.ViewerCommand;

/** The View menu: what the page shows, and how large. */
final class ViewMenu {

  private ViewMenu() {}

  static List<List<ViewerCommand>> parts(Commands commands) {
    ViewerModel model = commands.model;
    DisplayChoices display = commands.display;
    Navigator navigator = commands.navigator;
    ViewerWindow window = commands.window;
    return List.of(
        List.of(
            new ViewerCommand("Zoom In", () -> navigator.zoom(true))
                .keys("+", "typed +", "typed ="),
            new ViewerCommand("Zoom Out", () -> navigator.zoom(false)).keys("-", "typed -"),
            new ViewerCommand("One Epoch", navigator::showEpoch).keys("1", "typed 1"),
            new ViewerCommand("Whole Night", navigator::showNight).keys("N", "N"),
            commands.zoomToSelection),
        List.of(
            commands.descriptors,
            commands.tint,
            commands.boutList,
            new ViewerCommand("Clock Time", display::toggleClock)
                .keys("T", "T")
                .when(() -> model.recording().startTime().isPresent())
                .ticked(() -> display.times().clockAtStart().isPresent()),
            new ViewerCommand("Finish Drawing", window::resumeDrawing).keys("F5", "F5")));
  }
}
