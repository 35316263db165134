package org.remscope.imagej;

import ij.gui.GUI;
import java.awt.Rectangle;
import java.awt.Window;

/** Keeps tables at the foot of the screen; ImageJ would put them over the middle of the viewer. */
final class Placement {
  private static final int FRAME_HEIGHT = 110;
  private static final int ROW_HEIGHT = 20;
  private static final int MOST_ROWS = 8;
  private static final int STAGGER = 28;
  private static final int MOST_STAGGERED = 5;

  private Placement() {}

  /** Each further table sits a little higher, so that every title shows. */
  static Rectangle forTable(Window table, int rows, int tablesBefore) {
    Rectangle screen = GUI.getMaxWindowBounds(table);
    int height =
        (int) ((FRAME_HEIGHT + ROW_HEIGHT * Math.min(rows, MOST_ROWS)) * ij.Prefs.getGuiScale());
    int shift = STAGGER * (tablesBefore % MOST_STAGGERED);
    return new Rectangle(
        screen.x + screen.width - table.getWidth() - shift,
        screen.y + screen.height - height - shift,
        table.getWidth(),
        height);
  }
}
