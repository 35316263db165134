package org.remscope.imagej;

import ij.plugin.frame.Recorder;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.GridBagLayout;
import java.awt.Label;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.MenuSelectionManager;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.imagej.session.MenuCommand;
import org.remscope.viewer.Front;

/** Works REMscope's dialogs as a person does, finding fields by their labels. */
final class User {
  private final RunningImageJ imagej;
  private String dialog = "";

  User(RunningImageJ imagej) {
    this.imagej = imagej;
  }

  /** Chooses a command from the menu, and waits for its dialog. */
  User choose(String command) {
    imagej.menu(command);
    return in(command.replace("...", ""));
  }

  /** Clicks through a menu of the newest viewer. */
  User chooseInViewer(String menu, String item) {
    imagej.focus(" - REMscope");
    imagej.click(imagej.ask(() -> Windows.centre(Front.part(menu))));
    imagej.await(item, () -> MenuSelectionManager.defaultManager().getSelectedPath().length > 0);
    imagej.click(imagej.ask(() -> Windows.centre(Front.part(item))));
    return this;
  }

  /** Opens a recording from the menu, through ImageJ's Swing file chooser. */
  void pickFile(Path file) {
    String path = file.toString();
    imagej.run(() -> ij.Prefs.useJFileChooser = true);
    choose("Open EDF Recording...");
    imagej.run(
        () -> {
          JFileChooser chooser =
              Windows.parts(Windows.titled("Open EDF"), JFileChooser.class).get(0);
          chooser.setSelectedFile(new File(path));
          chooser.approveSelection();
        });
  }

  User in(String title) {
    dialog = title;
    imagej.focus(title);
    return this;
  }

  User type(String label, String text) {
    String title = dialog;
    imagej.run(() -> field(title, label, TextField.class).setText(text));
    return this;
  }

  String read(String label) {
    String title = dialog;
    return imagej.ask(() -> field(title, label, TextField.class).getText());
  }

  /** Picks the item of a list that starts with this text. */
  User pick(String label, String item) {
    String title = dialog;
    imagej.run(
        () -> {
          Choice choice = field(title, label, Choice.class);
          choice.select(
              IntStream.range(0, choice.getItemCount())
                  .filter(i -> choice.getItem(i).startsWith(item))
                  .findFirst()
                  .orElseThrow());
        });
    return this;
  }

  /** Clicks the button or checkbox whose text starts so. */
  User click(String text) {
    String title = dialog;
    imagej.click(
        imagej.ask(
            () ->
                Windows.centre(
                    Windows.parts(Windows.titled(title), Component.class).stream()
                        .filter(part -> text(part).strip().startsWith(text))
                        .reduce((first, last) -> last)
                        .orElseThrow())));
    return this;
  }

  String texts() {
    String title = dialog;
    return imagej.ask(
        () ->
            Windows.parts(Windows.titled(title), Component.class).stream()
                .map(User::text)
                .collect(Collectors.joining("\n")));
  }

  /** Presses Enter, and waits until that very dialog has gone. */
  User confirm() {
    return leave(KeyEvent.VK_ENTER);
  }

  User cancel() {
    return leave(KeyEvent.VK_ESCAPE);
  }

  /** Waits until every command that was started from the menu or a viewer has ended. */
  void awaitIdle() {
    imagej.await(
        "the commands to end",
        () ->
            Thread.getAllStackTraces().values().stream()
                    .flatMap(Stream::of)
                    .noneMatch(
                        frame ->
                            frame.getClassName().equals(MenuCommand.class.getName())
                                || frame.getClassName().equals("ij.Executer"))
                && Windows.showing().stream().noneMatch(Dialog.class::isInstance));
  }

  void startRecorder() {
    imagej.run(Recorder::new);
  }

  String recorded() {
    return imagej.ask(() -> Recorder.getInstance().getText());
  }

  private User leave(int key) {
    String title = dialog;
    imagej.focus(title);
    int identity = imagej.ask(() -> System.identityHashCode(Windows.titled(title)));
    imagej.press(key);
    imagej.await(
        title + " to close",
        () ->
            Windows.showing().stream()
                .noneMatch(window -> System.identityHashCode(window) == identity));
    return this;
  }

  private static String text(Component part) {
    if (part instanceof Button button) {
      return button.getLabel();
    }
    if (part instanceof javax.swing.AbstractButton button) {
      return Objects.toString(button.getText(), "");
    }
    if (part instanceof Checkbox box) {
      return box.getLabel();
    }
    return part instanceof Label label ? label.getText() : "";
  }

  private static <C> C field(String title, String label, Class<C> type) {
    Window window = Windows.titled(title);
    GridBagLayout layout = (GridBagLayout) window.getLayout();
    int row =
        Stream.of(window.getComponents())
            .filter(
                part ->
                    part instanceof Label name
                        && name.getAlignment() == Label.RIGHT
                        && name.getText().startsWith(label))
            .map(part -> layout.getConstraints(part).gridy)
            .findFirst()
            .orElseThrow();
    return Stream.of(window.getComponents())
        .filter(part -> part instanceof Container && layout.getConstraints(part).gridy == row)
        .flatMap(panel -> Windows.parts((Container) panel, type).stream())
        .findFirst()
        .orElseThrow();
  }
}
