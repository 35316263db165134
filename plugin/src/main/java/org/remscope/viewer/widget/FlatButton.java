package org.remscope.viewer.widget;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import org.remscope.chart.plot.Palette;

/** A plain button that looks the same under every look and feel, which is ImageJ's to choose. */
@SuppressWarnings("serial")
public final class FlatButton extends JButton {
  private static final int HEIGHT = 24;
  private static final int PADDING = 9;
  private static final int ARC = 6;

  private static final int ARROW_ROOM = 12;

  private boolean stressed;
  private boolean opensMenu;

  public FlatButton(String text, Runnable work) {
    super(text);
    setUp(text);
    addActionListener(event -> work.run());
  }

  public FlatButton(String text, ViewerCommand command) {
    super(command);
    setText(text);
    setUp(text);
    setToolTipText(
        command.name() + (command.keysText().isEmpty() ? "" : " (" + command.keysText() + ")"));
  }

  public static FlatButton forMenu(String text, Supplier<JPopupMenu> menu) {
    FlatButton button = new FlatButton(text, () -> {});
    button.opensMenu = true;
    button.addActionListener(event -> menu.get().show(button, 0, button.getHeight()));
    return button;
  }

  private int arrowRoom() {
    return opensMenu ? ARROW_ROOM : 0;
  }

  private void setUp(String name) {
    setName(name);
    setFont(Theme.FONT);
    setOpaque(false);
    setBorderPainted(false);
    setRolloverEnabled(true);
  }

  /** Marks it as the one to press next. */
  public void setStressed(boolean on) {
    if (stressed != on) {
      stressed = on;
      repaint();
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return isPreferredSizeSet()
        ? super.getPreferredSize()
        : new Dimension(
            getFontMetrics(getFont()).stringWidth(getText()) + 2 * PADDING + arrowRoom(), HEIGHT);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Theme.prepare(g);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    Color base = !isEnabled() ? Theme.CHROME : stressed ? Theme.ACCENT : Theme.PAPER;
    double shade =
        getModel().isPressed() ? 0.18 : getModel().isRollover() && isEnabled() ? 0.07 : 0;
    g.setColor(isFocusOwner() ? Theme.INK : isEnabled() && stressed ? Theme.ACCENT : Theme.RULE);
    g.fillRoundRect(0, 0, getWidth(), getHeight(), ARC + 2, ARC + 2);
    g.setColor(Palette.mix(base, Theme.INK, shade));
    g.fillRoundRect(1, 1, getWidth() - 2, getHeight() - 2, ARC, ARC);
    g.setFont(getFont());
    g.setColor(
        isEnabled() ? Palette.textOn(base) : Palette.mix(Theme.FAINT_INK, Theme.CHROME, 0.4));
    Texts.centred(g, getText(), (getWidth() - arrowRoom()) / 2.0, getHeight() / 2.0);
    if (opensMenu) {
      int x = getWidth() - ARROW_ROOM;
      int y = getHeight() / 2;
      g.fillPolygon(new int[] {x - 4, x + 4, x}, new int[] {y - 2, y - 2, y + 3}, 3);
    }
    g.dispose();
  }
}
