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
import org.remscope.viewer.edit.Deciding;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.table.ReadableTable;
import org.remscope.viewer.track.Track;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/** The commands of a viewer that several of its menus and buttons share, and the menu bar. */
final class Commands {
  static final double GAIN_STEP = Math.sqrt(2);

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

  final ViewerModel model;
  final DisplayChoices display;
  final Navigator navigator;
  final ViewerWindow window;
  final ViewerHost host;
  final Deciding deciding;
  final ViewerCommand descriptors;
  final ViewerCommand tint;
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
    deciding = new Deciding(model, navigator, host.edits(), window::say);
    for (ViewerAction action : ViewerAction.values()) {
      actions.put(
          action,
          new ViewerCommand(action.item, () -> host.run(action))
              .when(() -> action.possible.test(model)));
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
        new ViewerCommand("Lists", window::toggleBoutList)
            .keys("L", "L")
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
    groups =
        List.of(
            new Group("File", FileMenu.parts(this)),
            new Group("Edit", deciding.menu()),
            new Group("Analyze", AnalyzeMenu.parts(this)),
            new Group("Go", GoMenu.parts(this)),
            new Group("View", ViewMenu.parts(this)),
            new Group("Signals", new SignalsMenu(display, host, window).parts(channels)),
            new Group("Help", List.of(List.of(keys, new ViewerCommand("Log", window::showLog)))));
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
            .map(
                table ->
                    new ViewerCommand(ReadableTable.title(table), () -> window.toggleTable(table))
                        .ticked(() -> window.showsTable(table)))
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
    deciding.addTo(menu);
    return menu;
  }

  ViewerCommand jump(String name, BooleanSupplier went, String otherwise) {
    return new ViewerCommand(
        name,
        () -> {
          if (!went.getAsBoolean()) {
            window.say(otherwise);
          }
        });
  }

  List<ViewerCommand> of(ViewerAction... wanted) {
    return Stream.of(wanted).map(actions::get).toList();
  }

  boolean hasResult() {
    return model.result().isPresent();
  }

  private boolean hasBouts() {
    return hasResult() || model.scoring().isPresent();
  }
}
