package org.remscope.viewer.list;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.ViewerCommand;

/** A field that has the keys only from a click or a call until it hands them back. */
@SuppressWarnings("serial")
final class SearchField extends JTextField {
  private static final String HINT = "Search annotations, artefacts and edits";

  private final JComponent page;

  SearchField(JComponent page) {
    this.page = page;
    setName("find");
    setFont(Theme.FONT);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE),
            BorderFactory.createEmptyBorder(5, 6, 5, 6)));
    setFocusable(false);
    setFocusTraversalKeysEnabled(false);
    setDropTarget(null);
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            enter();
          }
        });
    on("ESCAPE", this::leave);
    on("TAB", this::leave);
  }

  void on(String key, Runnable work) {
    getInputMap().put(KeyStroke.getKeyStroke(key), key);
    getActionMap().put(key, new ViewerCommand(key, work));
  }

  void enter() {
    setFocusable(true);
    requestFocusInWindow();
    repaint();
  }

  void leave() {
    if (isFocusable()) {
      page.requestFocusInWindow();
      setFocusable(false);
      repaint();
    }
  }

  /** Claims every key, as the window would take a typed X for a command too. */
  @Override
  protected boolean processKeyBinding(
      KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
    boolean isUndo = event.getKeyCode() == KeyEvent.VK_Z || event.getKeyCode() == KeyEvent.VK_Y;
    boolean isShortcut =
        (event.isControlDown() || event.isMetaDown()) && !event.isAltDown() && !isUndo;
    return super.processKeyBinding(stroke, event, condition, pressed)
        || (condition == WHEN_FOCUSED && !isShortcut);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (getText().isEmpty()) {
      Graphics2D g = (Graphics2D) graphics.create();
      Theme.prepare(g);
      g.setColor(Theme.FAINT_INK);
      Texts.left(g, HINT, getInsets().left + 2, getHeight() / 2.0);
      g.dispose();
    }
  }
}
