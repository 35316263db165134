package org.remscope.viewer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.remscope.viewer.widget.FlatButton;
import org.remscope.viewer.widget.Theme;

/** A line above the night that offers a next step, and is in nobody's way. */
@SuppressWarnings("serial")
public final class OfferBar extends JPanel {
  private static final Color BACKGROUND = new Color(0xFFF1D6);
  private static final int GAP = 6;

  /** A button, and what it does on the event thread. */
  public record Offer(String label, Runnable work) {}

  OfferBar() {
    super(new BorderLayout());
    setName("offer");
    setBackground(BACKGROUND);
    setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    setVisible(false);
  }

  /** The first offer is the one that is recommended. */
  void offer(String text, List<Offer> offers) {
    List<Offer> all = new ArrayList<>(offers);
    all.add(new Offer(offers.isEmpty() ? "OK" : "Not now", () -> setVisible(false)));
    fill(text, all);
  }

  /** A quiet bar that cannot be put off. */
  void stay(String text, List<Offer> offers) {
    setName("study");
    setBackground(Theme.CHROME);
    fill(text, offers);
  }

  private void fill(String text, List<Offer> offers) {
    removeAll();
    JLabel label = new JLabel(text);
    label.setFont(Theme.FONT);
    label.setForeground(Theme.INK);
    label.setToolTipText(text);
    label.setBorder(BorderFactory.createEmptyBorder(0, GAP + 2, 0, 0));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, GAP, GAP - 2));
    buttons.setOpaque(false);
    for (Offer offer : offers) {
      FlatButton button = new FlatButton(offer.label(), offer.work());
      button.setFocusable(false);
      button.setStressed(buttons.getComponentCount() == 0);
      buttons.add(button);
    }
    add(label, BorderLayout.CENTER);
    add(buttons, BorderLayout.EAST);
    setVisible(true);
    revalidate();
  }
}
