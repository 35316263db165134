package org.remscope.viewer;

import java.util.List;
import org.remscope.viewer.widget.ViewerCommand;

/** The Analyze menu: the analyses and their plots. */
final class AnalyzeMenu {

  private AnalyzeMenu() {}

  static List<List<ViewerCommand>> parts(Commands commands) {
    ViewerWindow window = commands.window;
    return List.of(
        commands.of(
            ViewerAction.DETECT_CYCLES,
            ViewerAction.ANALYZE,
            ViewerAction.PLOT_BOUT,
            ViewerAction.PLOT_STATES,
            ViewerAction.SPECTROGRAM),
        commands.of(ViewerAction.BATCH),
        List.of(
            commands.analyzeSelection,
            new ViewerCommand("Stop, or Clear the Selection", window::escape)
                .keys("Esc", "ESCAPE")));
  }
}
