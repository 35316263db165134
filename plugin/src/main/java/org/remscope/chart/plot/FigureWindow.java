package org.remscope.chart.plot;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.remscope.base.AtomicFile;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;

/** A window with a tab for each figure, in which it can be zoomed and saved. */
public final class FigureWindow {
  /** Where the last figure was saved; used on the event thread only. */
  private static File lastFolder;

  private final JFrame frame;
  private final JTabbedPane tabs = new JTabbedPane();

  private FigureWindow(String title, List<Figure> figures) {
    frame = new JFrame(title);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    figures.forEach(figure -> tabs.addTab(figure.title(), new FigureView(figure)));
    // Else the tabs would take the arrow keys.
    tabs.setFocusable(false);
    frame.add(tabs, BorderLayout.CENTER);
    frame.add(controls(), BorderLayout.SOUTH);
    bindKeys();
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    frame.setMinimumSize(new Dimension(640, 440));
    frame.setLocationByPlatform(true);
  }

  /** Opens a window on one or more figures. Call it on the event thread. */
  public static JFrame show(String title, List<Figure> figures) {
    JFrame frame = new FigureWindow(title, figures).frame;
    frame.setVisible(true);
    return frame;
  }

  /** Gives a window that {@link #show} opened other figures, and keeps its tab. */
  public static void replace(JFrame frame, List<Figure> figures) {
    JTabbedPane tabs = (JTabbedPane) frame.getContentPane().getComponent(0);
    int selected = tabs.getSelectedIndex();
    tabs.removeAll();
    figures.forEach(figure -> tabs.addTab(figure.title(), new FigureView(figure)));
    tabs.setSelectedIndex(Math.min(selected, figures.size() - 1));
  }

  private FigureView view() {
    return (FigureView) tabs.getSelectedComponent();
  }

  private JPanel controls() {
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    buttons.add(button("Reset zoom", () -> view().reset()));
    buttons.add(button("Save as PNG...", () -> save("png", view().figure()::writePng)));
    buttons.add(button("Save as SVG...", () -> save("svg", view().figure()::writeSvg)));
    JLabel hint =
        new JLabel(
            "Drag or scroll to zoom. Shift-drag or the arrow keys move. Double-click resets.");
    hint.setFont(Style.TEXT);
    hint.setForeground(Palette.MUTED);
    hint.setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 0));
    JPanel controls = new JPanel(new BorderLayout());
    controls.add(hint, BorderLayout.CENTER);
    controls.add(buttons, BorderLayout.EAST);
    return controls;
  }

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.addActionListener(event -> action.run());
    return button;
  }

  private void bindKeys() {
    bind(KeyStroke.getKeyStroke(KeyEvent.VK_LEFT, 0), () -> view().pan(-0.25));
    bind(KeyStroke.getKeyStroke(KeyEvent.VK_RIGHT, 0), () -> view().pan(0.25));
    bind(KeyStroke.getKeyStroke('+'), () -> view().scale(1 / FigureView.ZOOM_STEP));
    bind(KeyStroke.getKeyStroke('-'), () -> view().scale(FigureView.ZOOM_STEP));
    bind(KeyStroke.getKeyStroke(KeyEvent.VK_HOME, 0), () -> view().reset());
  }

  private void bind(KeyStroke key, Runnable action) {
    JRootPane root = frame.getRootPane();
    root.registerKeyboardAction(event -> action.run(), key, JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  private void save(String extension, AtomicFile.Content content) {
    JFileChooser chooser = new JFileChooser(lastFolder);
    String format = extension.toUpperCase(Locale.ROOT);
    chooser.setDialogTitle("Save as " + format);
    chooser.setFileFilter(new FileNameExtensionFilter(format + " files", extension));
    chooser.setSelectedFile(new File(view().figure().name() + "." + extension));
    if (chooser.showSaveDialog(frame) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    lastFolder = chooser.getCurrentDirectory();
    try {
      Path file = withExtension(chooser.getSelectedFile().toPath(), extension);
      if (!Files.exists(file) || mayReplace(file)) {
        AtomicFile.write(file, content);
      }
    } catch (InputException | InvalidPathException e) {
      JOptionPane.showMessageDialog(frame, e.getMessage(), "REMscope", JOptionPane.ERROR_MESSAGE);
    }
  }

  /** Adding the extension also keeps a slip of the hand from replacing a recording. */
  static Path withExtension(Path file, String extension) {
    String name = FileNames.name(file);
    return name.toLowerCase(Locale.ROOT).endsWith("." + extension)
        ? file
        : file.resolveSibling(name + "." + extension);
  }

  private boolean mayReplace(Path file) {
    String question = "Replace " + FileNames.name(file) + "?";
    return JOptionPane.showConfirmDialog(frame, question, "REMscope", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }
}
