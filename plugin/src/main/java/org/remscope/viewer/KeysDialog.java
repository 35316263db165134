package org.remscope.viewer;

import java.awt.BorderLayout;
import java.awt.Frame;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.remscope.viewer.widget.Dialogs;
import org.remscope.viewer.widget.Theme;

/** The list of keys, made from the commands that have them, and what the mouse does. */
final class KeysDialog {
  private static final int COLUMNS = 3;

  private record Line(String input, String effect) {}

  private static final List<Line> MOUSE =
      List.of(
          new Line("Click in the night", "Go there"),
          new Line("Wheel", "Zoom at the pointer"),
          new Line("Shift+wheel", "Move the page"),
          new Line("Ctrl+wheel", "Gain of one channel"),
          new Line("Wheel on the labels", "Scroll the channels"),
          new Line("Click a label", "Up and Down act on it alone"),
          new Line("Drag on the signals", "Select a span"),
          new Line("Shift+drag", "Measure a wave"),
          new Line("Shift+click", "Extend the selection"),
          new Line("Drag the time axis", "Move the page"),
          new Line("Right-click", "Edit; hide or show tracks"),
          new Line("Drop a file", "Recording, scoring or montage"));

  private KeysDialog() {}

  static JDialog show(Frame owner, List<Commands.Group> groups) {
    JDialog dialog = Dialogs.create(owner, "Keys and Mouse", false);
    JPanel columns = new JPanel();
    columns.setOpaque(false);
    Map<String, List<Line>> sections = new LinkedHashMap<>();
    groups.forEach(group -> sections.put(group.name(), lines(group)));
    sections.put("Mouse", MOUSE);
    List<List<JPanel>> stacks =
        Stream.<List<JPanel>>generate(ArrayList::new).limit(COLUMNS).toList();
    // The longest first, each under the shortest column so far, so that all fit a low screen.
    sections.entrySet().stream()
        .filter(section -> !section.getValue().isEmpty())
        .sorted(Comparator.comparingInt(section -> -section.getValue().size()))
        .forEach(
            section ->
                Collections.min(stacks, Comparator.comparingInt(KeysDialog::height))
                    .add(section(section.getKey(), section.getValue())));
    stacks.forEach(stack -> columns.add(top(Dialogs.column(stack.toArray(JComponent[]::new)))));
    columns.setLayout(new BoxLayout(columns, BoxLayout.X_AXIS));
    dialog.add(columns, BorderLayout.CENTER);
    dialog.add(
        Dialogs.apart(Dialogs.label(""), Dialogs.mainButton(dialog, "Close", dialog::dispose)),
        BorderLayout.SOUTH);
    Dialogs.show(dialog);
    return dialog;
  }

  private static int height(List<JPanel> stack) {
    return stack.stream().mapToInt(section -> section.getPreferredSize().height).sum();
  }

  private static List<Line> lines(Commands.Group group) {
    return group.commands().stream()
        .filter(command -> !command.keysText().isEmpty())
        .map(command -> new Line(command.keysText(), command.name().replace("...", "")))
        .toList();
  }

  private static JPanel top(JPanel content) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.setOpaque(false);
    panel.add(content, BorderLayout.NORTH);
    return panel;
  }

  private static JPanel section(String title, List<Line> lines) {
    JPanel inputs = new JPanel(new GridLayout(0, 1, 0, 4));
    JPanel effects = new JPanel(new GridLayout(0, 1, 0, 4));
    inputs.setOpaque(false);
    effects.setOpaque(false);
    for (Line line : lines) {
      JLabel input = Dialogs.label(line.input());
      input.setForeground(Theme.ACCENT);
      inputs.add(input);
      effects.add(Dialogs.label(line.effect()));
    }
    JLabel heading = Dialogs.label(title);
    heading.setFont(Theme.BOLD);
    JPanel section = new JPanel(new BorderLayout(Dialogs.MARGIN, 6));
    section.setOpaque(false);
    section.setBorder(BorderFactory.createEmptyBorder(0, 0, 6, 2 * Dialogs.MARGIN));
    section.add(heading, BorderLayout.NORTH);
    section.add(inputs, BorderLayout.WEST);
    section.add(effects, BorderLayout.CENTER);
    return section;
  }
}
