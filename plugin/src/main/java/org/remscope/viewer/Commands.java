package org.remscope.viewer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPopupMenu;
import org.remscope.microstructure.Shares;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.track.Track;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/** Every command of a viewer, in the groups of its menus. */
final class Commands {
  static final double GAIN_STEP = Math.sqrt(2);

  private static final double NUDGE_PAGES = 0.1;

  /** A menu: its parts lie between separators. */
  record Group(String name, List<List<ViewerCommand>> parts) {
    List<ViewerCommand> commands() {
      return parts.stream().flatMap(List::stream).toList();
    }
  }

  final Map<ViewerAction, ViewerCommand> actions = new EnumMap<>(ViewerAction.class);
  final ViewerCommand analyzeSelection;
  final ViewerCommand zoomToSelection;
  final ViewerCommand previousBout;
  final ViewerCommand nextBout;
  final ViewerCommand channels;
  final ViewerCommand boutList;
  final ViewerCommand keys;

  private final ViewerModel model;
  private final DisplayChoices display;
  private final Navigator navigator;
  private final ViewerWindow window;
  private final ViewerHost host;
  private final ViewerCommand descriptors;
  private final ViewerCommand tint;
  private final List<Group> groups;

  Commands(
      ViewerModel model,
      DisplayChoices display,
      Navigator navigator,
      ViewerHost host,
      ViewerWindow window) {
    this.model = model;
    this.display = display;
    this.navigator = navigator;
    this.window = window;
    this.host = host;
    for (ViewerAction action : ViewerAction.values()) {
      actions.put(
          action,
          new ViewerCommand(action.item, () -> host.run(action)).when(() -> isPossible(action)));
    }
    analyzeSelection =
        new ViewerCommand(
                "Analyze Selection as a Bout", () -> model.selection().ifPresent(host::analyzeSpan))
            .keys("Enter", "ENTER")
            .when(() -> model.selection().isPresent());
    zoomToSelection =
        new ViewerCommand("Zoom to Selection", () -> model.selection().ifPresent(model::goTo))
            .keys("Z", "Z")
            .when(() -> model.selection().isPresent());
    previousBout =
        jump("Previous Bout", () -> navigator.stepBout(Navigator.BACK), "There is no earlier bout.")
            .keys("Shift+B", "shift B")
            .when(this::hasBouts);
    nextBout =
        jump("Next Bout", () -> navigator.stepBout(Navigator.FORWARD), "There is no later bout.")
            .keys("B", "B")
            .when(this::hasBouts);
    // A dialog opens when its key is typed, not pressed, or the letter would land in its field.
    channels =
        new ViewerCommand("Channels...", window::chooseChannels).keys("C", "typed C", "typed c");
    boutList =
        new ViewerCommand("Bout List", window::toggleBoutList)
            .keys("L", "L")
            .when(this::hasResult)
            .ticked(window::showsBoutList);
    descriptors =
        new ViewerCommand("Descriptors", display::toggleDescriptors)
            .keys("D", "D")
            .when(this::hasResult)
            .ticked(display::showsDescriptors);
    tint =
        new ViewerCommand("Sub-stages Behind the EOG", display::toggleTint)
            .keys("S", "S")
            .when(this::hasResult)
            .ticked(display::showsTint);
    keys = new ViewerCommand("Keys and Mouse", window::showKeys).keys("F1 or ?", "F1", "typed ?");
    ViewerCommand close =
        new ViewerCommand("Close", host::closeRequested).keys("Ctrl+W", "ctrl W", "meta W");
    ViewerCommand stop =
        new ViewerCommand("Stop, or Clear the Selection", window::escape).keys("Esc", "ESCAPE");
    groups =
        List.of(
            new Group(
                "File",
                List.of(
                    of(ViewerAction.LOAD_SCORING),
                    of(ViewerAction.EXPORT, ViewerAction.SAVE),
                    List.of(close))),
            new Group(
                "Analyze",
                List.of(
                    of(ViewerAction.DETECT_CYCLES, ViewerAction.ANALYZE, ViewerAction.PLOT_BOUT),
                    List.of(analyzeSelection, stop))),
            go(),
            view(),
            new Group("Help", List.of(List.of(keys))));
  }

  List<Group> groups() {
    return groups;
  }

  JMenuBar menuBar() {
    JMenuBar bar = new JMenuBar();
    bar.setBackground(Theme.CHROME);
    bar.setBorder(BorderFactory.createEmptyBorder());
    groups.forEach(group -> bar.add(menu(group.name(), group::parts)));
    bar.add(menu("Tables", () -> List.of(tables())), groups.size() - 1);
    return bar;
  }

  private List<ViewerCommand> tables() {
    List<ViewerCommand> tables =
        model.tables().stream()
            .map(table -> new ViewerCommand(table.name(), () -> host.showTable(table)))
            .toList();
    ViewerCommand none = new ViewerCommand("No results yet", () -> {});
    none.setEnabled(false);
    return tables.isEmpty() ? List.of(none) : tables;
  }

  /** It is filled as it opens, so that its ticks and tables are current. */
  private static JMenu menu(String name, Supplier<List<List<ViewerCommand>>> parts) {
    JMenu menu =
        new JMenu(name) {
          @Override
          protected void fireMenuSelected() {
            removeAll();
            for (List<ViewerCommand> part : parts.get()) {
              if (getItemCount() > 0) {
                addSeparator();
              }
              part.forEach(command -> add(command.item()));
            }
            super.fireMenuSelected();
          }
        };
    menu.setName(name);
    menu.setFont(Theme.FONT);
    return menu;
  }

  List<ViewerCommand> all() {
    return groups.stream().flatMap(group -> group.commands().stream()).toList();
  }

  /** A tick for each track that there is now, and for what else lies over the EOG. */
  JPopupMenu trackMenu() {
    JPopupMenu menu = new JPopupMenu();
    for (Track track : display.tracks()) {
      menu.add(
          new ViewerCommand(track.name(), () -> display.toggle(track))
              .ticked(() -> display.shows(track))
              .item());
    }
    if (!display.tracks().isEmpty()) {
      menu.addSeparator();
    }
    menu.add(tint.item());
    menu.add(descriptors.item());
    return menu;
  }

  JPopupMenu pageMenu() {
    JPopupMenu menu = trackMenu();
    menu.add(channels.item());
    if (model.selection().isPresent()) {
      menu.insert(analyzeSelection.item(), 0);
      menu.insert(zoomToSelection.item(), 1);
      menu.insert(new JPopupMenu.Separator(), 2);
    }
    return menu;
  }

  private Group go() {
    return new Group(
        "Go",
        List.of(
            List.of(
                new ViewerCommand("Next Epoch", () -> navigator.stepEpoch(Navigator.FORWARD))
                    .keys("Right", "RIGHT", "KP_RIGHT"),
                new ViewerCommand("Previous Epoch", () -> navigator.stepEpoch(Navigator.BACK))
                    .keys("Left", "LEFT", "KP_LEFT"),
                new ViewerCommand("Next Page", () -> navigator.shift(1))
                    .keys("Page Down", "PAGE_DOWN"),
                new ViewerCommand("Previous Page", () -> navigator.shift(-1))
                    .keys("Page Up", "PAGE_UP"),
                new ViewerCommand("A Little Later", () -> navigator.shift(NUDGE_PAGES))
                    .keys("Shift+Right", "shift RIGHT"),
                new ViewerCommand("A Little Earlier", () -> navigator.shift(-NUDGE_PAGES))
                    .keys("Shift+Left", "shift LEFT")),
            List.of(
                nextBout,
                previousBout,
                jump(
                        "Next Eye Movement",
                        () -> navigator.stepEvent(Navigator.FORWARD),
                        "There is no later eye movement.")
                    .keys("E", "E")
                    .when(this::hasResult),
                jump(
                        "Previous Eye Movement",
                        () -> navigator.stepEvent(Navigator.BACK),
                        "There is no earlier eye movement.")
                    .keys("Shift+E", "shift E")
                    .when(this::hasResult)),
            List.of(
                new ViewerCommand("Start", navigator::toStart).keys("Home", "HOME"),
                new ViewerCommand("End", navigator::toEnd).keys("End", "END"),
                new ViewerCommand("Epoch or Time...", window::askWhereToGo)
                    .keys("G", "typed G", "typed g"))));
  }

  private Group view() {
    return new Group(
        "View",
        List.of(
            List.of(
                new ViewerCommand("Zoom In", () -> navigator.zoom(true))
                    .keys("+", "typed +", "typed ="),
                new ViewerCommand("Zoom Out", () -> navigator.zoom(false)).keys("-", "typed -"),
                new ViewerCommand("One Epoch", navigator::showEpoch).keys("1", "typed 1"),
                new ViewerCommand("Whole Night", navigator::showNight).keys("N", "N"),
                zoomToSelection),
            List.of(
                new ViewerCommand("More Gain", () -> display.amplify(GAIN_STEP))
                    .keys("Up", "UP", "KP_UP"),
                new ViewerCommand("Less Gain", () -> display.amplify(1 / GAIN_STEP))
                    .keys("Down", "DOWN", "KP_DOWN"),
                new ViewerCommand("Reset Gain", display::resetGains).keys("0", "typed 0")),
            List.of(
                channels,
                descriptors,
                tint,
                boutList,
                new ViewerCommand("Clock Time", display::toggleClock)
                    .keys("T", "T")
                    .when(() -> model.recording().startTime().isPresent())
                    .ticked(() -> display.times().clockAtStart().isPresent()),
                new ViewerCommand("Finish Drawing", window::resumeDrawing).keys("F5", "F5"))));
  }

  private ViewerCommand jump(String name, BooleanSupplier went, String otherwise) {
    return new ViewerCommand(
        name,
        () -> {
          if (!went.getAsBoolean()) {
            window.say(otherwise);
          }
        });
  }

  private List<ViewerCommand> of(ViewerAction... wanted) {
    return Stream.of(wanted).map(actions::get).toList();
  }

  private boolean hasResult() {
    return model.result().isPresent();
  }

  private boolean hasBouts() {
    return hasResult() || model.scoring().isPresent();
  }

  private boolean isPossible(ViewerAction action) {
    return switch (action) {
      case LOAD_SCORING, ANALYZE -> true;
      case DETECT_CYCLES -> model.scoring().isPresent();
      case PLOT_BOUT -> Shares.of(model.bouts()).isPresent();
      case EXPORT, SAVE -> hasResult() || model.cycles().isPresent();
    };
  }
}
