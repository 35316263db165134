package org.remscope.viewer.widget;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.plaf.basic.BasicScrollBarUI;
import org.remscope.chart.plot.Palette;

/** A thin upright scroll bar without arrows. */
@SuppressWarnings("serial")
public final class FlatScrollBar extends JScrollBar {
  public static final int THICKNESS = 12;

  public FlatScrollBar() {
    super(VERTICAL);
    setFocusable(false);
    setUnitIncrement(20);
    setPreferredSize(new Dimension(THICKNESS, 0));
  }

  @Override
  public void updateUI() {
    setUI(new Look());
  }

  private static final class Look extends BasicScrollBarUI {
    @Override
    protected JButton createDecreaseButton(int orientation) {
      JButton none = new JButton();
      none.setPreferredSize(new Dimension());
      none.setFocusable(false);
      return none;
    }

    @Override
    protected JButton createIncreaseButton(int orientation) {
      return createDecreaseButton(orientation);
    }

    @Override
    protected void paintTrack(Graphics g, JComponent bar, Rectangle track) {
      g.setColor(Theme.CHROME);
      g.fillRect(track.x, track.y, track.width, track.height);
    }

    @Override
    protected void paintThumb(Graphics g, JComponent bar, Rectangle thumb) {
      g.setColor(Palette.mix(Theme.RULE, Theme.FAINT_INK, 0.35));
      g.fillRect(thumb.x + 3, thumb.y + 2, thumb.width - 6, thumb.height - 4);
    }
  }
}
