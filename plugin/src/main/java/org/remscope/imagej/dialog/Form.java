package org.remscope.imagej.dialog;

import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.chart.plot.Palette;
import org.remscope.imagej.macro.MacroKey;
import org.remscope.imagej.macro.MacroOptions;
import org.remscope.internal.measures.CustomStep;
import org.remscope.internal.settings.Option;

/**
 * A GenericDialog whose fields edit a {@link DialogValues}, and which closes only on valid
 * settings.
 */
public final class Form {
  private static final int TEXT_COLUMNS = 14;
  private static final int PATH_COLUMNS = 46;
  private static final int NOTE_COLUMNS = 90;
  private static final int GAP = 8;

  private final DialogValues draft;
  private final GenericDialog dialog;
  private final List<Runnable> readers = new ArrayList<>();
  private final List<Runnable> writers = new ArrayList<>();
  private final Set<Option<?>> shown = new LinkedHashSet<>();

  /** A value, and how a list shows it. */
  public record Item(String value, String text) {
    public static List<Item> all(List<String> values) {
      return values.stream().map(value -> new Item(value, value)).toList();
    }
  }

  /** A button that changes the draft. */
  public record Action(String label, Runnable change) {}

  private Form(String title, DialogValues draft) {
    this.draft = draft;
    dialog = new GenericDialog(title);
  }

  /** Shows the dialog until its settings are valid; empty if the user cancels. */
  public static Optional<DialogValues> ask(
      String title, MacroOptions start, Consumer<Form> layout) {
    DialogValues edited = new DialogValues(start);
    while (true) {
      Form form = new Form(title, edited);
      layout.accept(form);
      form.writers.forEach(Runnable::run);
      form.dialog.showDialog();
      if (!form.dialog.wasOKed()) {
        return Optional.empty();
      }
      form.readers.forEach(Runnable::run);
      try {
        form.shown.forEach(setting -> Settings.defaults().with(setting, edited.get(setting)));
        return Optional.of(edited);
      } catch (InputException e) {
        Messages.problem(title, e, false);
      }
    }
  }

  public DialogValues draft() {
    return draft;
  }

  GenericDialog dialog() {
    return dialog;
  }

  /** Ties a component to the draft: how it shows the draft, and how it changes it. */
  void bind(Runnable write, Runnable read) {
    writers.add(write);
    readers.add(read);
  }

  void validate(Option<?> setting) {
    shown.add(setting);
  }

  public void message(String text) {
    dialog.setInsets(GAP / 2, 0, GAP);
    dialog.addMessage(Messages.wrapped(text, NOTE_COLUMNS));
  }

  public void fields(List<Option<?>> settings) {
    settings.forEach(this::field);
  }

  public void field(Option<?> setting) {
    validate(setting);
    if (setting.isFlag()) {
      Checkbox box = checkbox(label(setting));
      row("", box);
      bind(
          () -> box.setState(Boolean.parseBoolean(draft.get(setting))),
          () -> draft.set(setting, Boolean.toString(box.getState())));
    } else if (setting.type().choices().isEmpty()) {
      text(setting, hint(setting.hint()));
    } else {
      choice(
          setting,
          setting.type().choices().stream()
              .map(each -> new Item(each.word(), each.text()))
              .toList());
    }
  }

  public void text(Option<?> setting, Component... beside) {
    text(label(setting), MacroKey.of(setting), beside);
  }

  public void text(String label, MacroKey key, Component... beside) {
    TextField field = new TextField(TEXT_COLUMNS);
    field.setBackground(Color.WHITE);
    row(label, Stream.concat(Stream.of(field), Stream.of(beside)).toArray(Component[]::new));
    bind(() -> field.setText(draft.get(key)), () -> draft.set(key, field.getText()));
  }

  /** A list to choose from; its first item is the default. A value that it lacks is added. */
  public Choice choice(String label, MacroKey key, List<Item> offered) {
    List<Item> items = new ArrayList<>(offered);
    if (indexOf(draft.get(key), items) < 0) {
      items.add(new Item(draft.get(key), draft.get(key)));
    }
    Choice choice = new Choice();
    items.forEach(item -> choice.add(item.text()));
    row(label, choice);
    bind(
        () -> choice.select(Math.max(0, indexOf(draft.get(key), items))),
        () -> draft.set(key, items.get(choice.getSelectedIndex()).value()));
    return choice;
  }

  public void choice(Option<?> setting, List<Item> offered) {
    validate(setting);
    choice(label(setting), MacroKey.of(setting), offered);
  }

  /** A path, with a button that lets the user browse for it. */
  public void path(String label, MacroKey key, FileChoice... choices) {
    TextField field = new TextField(PATH_COLUMNS);
    field.setBackground(Color.WHITE);
    List<Component> parts = new ArrayList<>(List.of(field));
    for (FileChoice choice : choices) {
      Runnable browse =
          () -> choice.browse(label, draft.get(key)).ifPresent(path -> draft.set(key, path));
      parts.add(button(new Action(choice.button(), browse)));
    }
    row(label, parts.toArray(Component[]::new));
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            showEnd(field);
          }
        });
    bind(
        () -> {
          field.setText(draft.get(key));
          showEnd(field);
        },
        () -> draft.set(key, field.getText()));
  }

  /** A dialog inside this one. Cancelling leaves the draft as it was. */
  public Action more(String label, Consumer<Form> layout) {
    return new Action(
        label + "...", () -> ask(label, draft.typed(), layout).ifPresent(draft::take));
  }

  /** A button for a dialog of settings that few people change. */
  public Action more(String label, List<Option<?>> settings) {
    return more(label, form -> form.fields(settings));
  }

  /**
   * The last rows: buttons, Defaults, and a line that names each setting that is out of sight and
   * not at its default, so that a remembered value never acts unseen.
   */
  public void footer(List<Option<?>> all, Action... actions) {
    List<Option<?>> hidden = all.stream().filter(setting -> !shown.contains(setting)).toList();
    Action defaults = new Action("Defaults", () -> all.forEach(setting -> draft.set(setting, "")));
    row(
        "",
        Stream.concat(Stream.of(actions), Stream.of(defaults))
            .map(this::button)
            .toArray(Component[]::new));
    if (hidden.isEmpty()) {
      return;
    }
    Label note = hint("");
    row("", note);
    writers.add(
        () -> {
          note.setText(changes(hidden));
          if (dialog.isShowing()) {
            note.invalidate();
            dialog.pack();
          }
        });
  }

  Button button(Action action) {
    Button button = new Button(action.label());
    button.addActionListener(event -> change(action.change()));
    return button;
  }

  /** Changes the draft while the dialog is open. */
  public void change(Runnable change) {
    readers.forEach(Runnable::run);
    change.run();
    writers.forEach(Runnable::run);
  }

  /** On Linux the text would touch the box. */
  static Checkbox checkbox(String label) {
    return new Checkbox(" " + label);
  }

  /** With its unit. */
  static String label(Option<?> setting) {
    return setting.label()
        + (setting.type().unit().isEmpty() ? "" : " (" + setting.type().unit() + ")");
  }

  public static Label hint(String text) {
    Label label = new Label(text);
    label.setForeground(Palette.MUTED);
    return label;
  }

  /** A label in the dialog's first column, and components side by side in the second. */
  public void row(String label, Component... parts) {
    Panel panel = new Panel(new FlowLayout(FlowLayout.LEFT, GAP, 0));
    for (Component part : parts) {
      // So that Enter and Esc work wherever the focus is.
      part.addKeyListener(dialog);
      panel.add(part);
    }
    dialog.addPanel(panel, GridBagConstraints.WEST, new Insets(0, 0, GAP, 0));
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    GridBagConstraints place = layout.getConstraints(panel);
    place.gridx = 1;
    place.gridwidth = 1;
    layout.setConstraints(panel, place);
    place.gridx = 0;
    place.anchor = GridBagConstraints.EAST;
    if (!label.isEmpty()) {
      dialog.add(new Label(label, Label.RIGHT), place);
    }
  }

  private String changes(List<Option<?>> hidden) {
    List<Option<?>> changed =
        hidden.stream()
            .filter(setting -> !draft.get(setting).equals(setting.defaultText()))
            .toList();
    if (changed.isEmpty()) {
      return "All other settings are at their defaults.";
    }
    String text =
        changed.stream()
            .map(
                setting ->
                    setting.label()
                        + (setting.isFlag() || setting.equals(CustomStep.SUBSTAGE)
                            ? ""
                            : " " + draft.get(setting)))
            .collect(Collectors.joining("; ", "Changed: ", ""));
    return text.length() <= NOTE_COLUMNS
        ? text
        : text.substring(0, NOTE_COLUMNS) + "... (" + changed.size() + " in all)";
  }

  /** The end of a long path says the most. A field scrolls only once it has its size. */
  private static void showEnd(TextField field) {
    field.setCaretPosition(0);
    field.setCaretPosition(field.getText().length());
  }

  private static int indexOf(String value, List<Item> items) {
    return value.isEmpty() ? 0 : items.stream().map(Item::value).toList().indexOf(value);
  }
}
