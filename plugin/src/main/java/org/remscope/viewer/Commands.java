package org.remscope.viewer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import org.remscope.microstructure.Shares;

/** Every command of a viewer, in the groups of its menus. */
final class Commands {
  static final double GAIN_STEP = Math.sqrt(2);

  private static final double NUDGE_PAGES = 0.1;

  /** What the commands ask of the window. */
  interface Window {
    void chooseChannels();

    void askWhereToGo();

    void showKeys();

    boolean showsBoutList();

    void toggleBoutList();

    void escape();

    void resumeDrawing();

    void say(String message);
  }

  /** A menu: its parts lie between separators. */
  record Group(String name, List<List<Command>> parts) {
    List<Command> commands() {
      return parts.stream().flatMap(List::stream).toList();
    }
  }

  final Map<ViewerAction, Command> actions = new EnumMap<>(ViewerAction.class);
  final Command analyzeSelection;
  final Command zoomToSelection;
  final Command previousBout;
  final Command nextBout;
  final Command channels;
  final Command boutList;
  final Command keys;

  private final ViewerModel model;
  private final Display display;
  private final Navigator navigator;
  private final Window window;
  private final Command descriptors;
  private final Command tint;
  private final List<Group> groups;

  Commands(
      ViewerModel model, Display display, Navigator navigator, ViewerHost host, Window window) {
    this.model = model;
    this.display = display;
    this.navigator = navigator;
    this.window = window;
    for (ViewerAction action : ViewerAction.values()) {
      actions.put(
          action, new Command(name(action), () -> host.run(action)).when(() -> isPossible(action)));
    }
    analyzeSelection =
        new Command(
                "Analyze Selection as a Bout", () -> model.selection().ifPresent(host::analyzeSpan))
            .keys("Enter", "ENTER")
            .when(() -> model.selection().isPresent());
    zoomToSelection =
        new Command("Zoom to Selection", () -> model.selection().ifPresent(model::goTo))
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
    channels = new Command("Channels...", window::chooseChannels).keys("C", "typed C", "typed c");
    boutList =
        new Command("Bout List", window::toggleBoutList)
            .keys("L", "L")
            .when(this::hasResult)
            .ticked(window::showsBoutList);
    descriptors =
        new Command("Descriptors", display::toggleDescriptors)
            .keys("D", "D")
            .when(this::hasResult)
            .ticked(display::showsDescriptors);
    tint =
        new Command("Sub-stages Behind the EOG", display::toggleTint)
            .keys("S", "S")
            .when(this::hasResult)
            .ticked(display::showsTint);
    keys = new Command("Keys and Mouse", window::showKeys).keys("F1 or ?", "F1", "typed ?");
    Command close = new Command("Close", host::closeRequested).keys("Ctrl+W", "ctrl W", "meta W");
    Command stop =
        new Command("Stop, or Clear the Selection", window::escape).keys("Esc", "ESCAPE");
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

  List<Command> all() {
    return groups.stream().flatMap(group -> group.commands().stream()).toList();
  }

  /** A tick for each track that there is now, and for what else lies over the EOG. */
  JPopupMenu trackMenu() {
    JPopupMenu menu = new JPopupMenu();
    for (Track track : display.tracks()) {
      menu.add(
          new Command(track.name(), () -> display.toggle(track))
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
                new Command("Next Epoch", () -> navigator.stepEpoch(Navigator.FORWARD))
                    .keys("Right", "RIGHT", "KP_RIGHT"),
                new Command("Previous Epoch", () -> navigator.stepEpoch(Navigator.BACK))
                    .keys("Left", "LEFT", "KP_LEFT"),
                new Command("Next Page", () -> navigator.shift(1)).keys("Page Down", "PAGE_DOWN"),
                new Command("Previous Page", () -> navigator.shift(-1)).keys("Page Up", "PAGE_UP"),
                new Command("A Little Later", () -> navigator.shift(NUDGE_PAGES))
                    .keys("Shift+Right", "shift RIGHT"),
                new Command("A Little Earlier", () -> navigator.shift(-NUDGE_PAGES))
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
                new Command("Start", navigator::toStart).keys("Home", "HOME"),
                new Command("End", navigator::toEnd).keys("End", "END"),
                new Command("Epoch or Time...", window::askWhereToGo)
                    .keys("G", "typed G", "typed g"))));
  }

  private Group view() {
    return new Group(
        "View",
        List.of(
            List.of(
                new Command("Zoom In", () -> navigator.zoom(true)).keys("+", "typed +", "typed ="),
                new Command("Zoom Out", () -> navigator.zoom(false)).keys("-", "typed -"),
                new Command("One Epoch", navigator::showEpoch).keys("1", "typed 1"),
                new Command("Whole Night", navigator::showNight).keys("N", "N"),
                zoomToSelection),
            List.of(
                new Command("More Gain", () -> display.amplify(GAIN_STEP))
                    .keys("Up", "UP", "KP_UP"),
                new Command("Less Gain", () -> display.amplify(1 / GAIN_STEP))
                    .keys("Down", "DOWN", "KP_DOWN"),
                new Command("Reset Gain", display::resetGains).keys("0", "typed 0")),
            List.of(
                channels,
                descriptors,
                tint,
                boutList,
                new Command("Clock Time", display::toggleClock)
                    .keys("T", "T")
                    .when(() -> model.recording().startTime().isPresent())
                    .ticked(() -> display.times().clockAtStart().isPresent()),
                new Command("Finish Drawing", window::resumeDrawing).keys("F5", "F5"))));
  }

  private Command jump(String name, BooleanSupplier went, String otherwise) {
    return new Command(
        name,
        () -> {
          if (!went.getAsBoolean()) {
            window.say(otherwise);
          }
        });
  }

  private List<Command> of(ViewerAction... wanted) {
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

  private static String name(ViewerAction action) {
    return switch (action) {
      case LOAD_SCORING -> "Load Sleep Scoring...";
      case DETECT_CYCLES -> "Detect Sleep Cycles...";
      case ANALYZE -> "Analyze REM Microstructure...";
      case PLOT_BOUT -> "Plot Descriptors...";
      case EXPORT -> "Export EDF+ Annotations...";
      case SAVE -> "Save Results...";
    };
  }
}
