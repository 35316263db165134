package org.remscope.viewer;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.remscope.base.Phrases;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/** The steps of the work from left to right, with the next one stressed, and the view's buttons. */
@SuppressWarnings("serial")
final class ToolBar extends JPanel {
  private static final List<Integer> PAGE_SECONDS =
      List.of(5, 10, 20, 30, 60, 120, 300, 1200, 3600);
  private static final int GAP = 4;

  private final ViewerModel model;
  private final Map<ViewerAction, FlatButton> steps = new EnumMap<>(ViewerAction.class);
  private final FlatButton pageLength;

  ToolBar(ViewerModel model, Navigator navigator, Commands commands) {
    super(new BorderLayout());
    this.model = model;
    setBackground(Theme.CHROME);
    setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    BiConsumer<ViewerAction, String> step =
        (action, text) -> steps.put(action, new FlatButton(text, commands.actions.get(action)));
    step.accept(ViewerAction.LOAD_SCORING, "Load scoring");
    step.accept(ViewerAction.DETECT_CYCLES, "Cycles");
    step.accept(ViewerAction.ANALYZE, "Analyze REM");
    step.accept(ViewerAction.PLOT_BOUT, "Plot bout");
    step.accept(ViewerAction.EXPORT, "Export");
    step.accept(ViewerAction.SAVE, "Save");
    pageLength = FlatButton.forMenu("Page 59.9 min", () -> pageMenu(navigator));
    pageLength.setName("Page");
    pageLength.setPreferredSize(pageLength.getPreferredSize());
    FlatButton tracks = FlatButton.forMenu("Tracks", commands::trackMenu);
    tracks.setName("Tracks");
    add(row(List.copyOf(steps.values())), BorderLayout.WEST);
    add(
        row(
            List.of(
                new FlatButton("‹ Bout", commands.previousBout),
                new FlatButton("Bout ›", commands.nextBout),
                new FlatButton("Lists", commands.boutList),
                pageLength,
                new FlatButton("Channels", commands.channels),
                tracks,
                new FlatButton("Keys", commands.keys))),
        BorderLayout.EAST);
  }

  /** The narrowest window in which no button is cut off. */
  int leastWidth() {
    return getPreferredSize().width;
  }

  void update() {
    pageLength.setText(
        model.page().equals(model.night())
            ? "Whole night"
            : "Page " + Phrases.duration(model.page().durationSeconds()));
    boolean waits = model.result().isEmpty() && model.selection().isEmpty();
    ViewerAction next =
        model.scoring().isPresent() ? ViewerAction.ANALYZE : ViewerAction.LOAD_SCORING;
    steps.forEach((action, button) -> button.setStressed(waits && action == next));
  }

  private JPopupMenu pageMenu(Navigator navigator) {
    JPopupMenu menu = new JPopupMenu();
    for (int seconds : PAGE_SECONDS) {
      if (seconds < model.night().durationSeconds()) {
        Runnable choose = () -> navigator.setLength(seconds);
        menu.add(new ViewerCommand(Phrases.duration(seconds), choose).item());
      }
    }
    menu.add(new ViewerCommand("Whole night", navigator::showNight).item());
    return menu;
  }

  private static JPanel row(List<FlatButton> buttons) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, GAP, GAP / 2));
    row.setOpaque(false);
    for (FlatButton button : buttons) {
      button.setFocusable(false);
      row.add(button);
    }
    return row;
  }
}
