package org.remscope.imagej.dialog;

import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.HashMap;
import java.util.Map;
import javax.swing.Timer;

/** Where windows go: text windows are wide enough for their rows, and clear of the EOG. */
public final class Placement {
  private static final int WIDTH = 960;
  private static final int FRAME_HEIGHT = 100;
  private static final int ROW_HEIGHT = 21;
  private static final int MOST_ROWS = 7;
  private static final int STAGGER = 28;
  private static final int MOST_STAGGERED = 5;
  private static final int SETTLING_MILLIS = 300;

  /** Where each window that is still settling will end up. Used on the event thread only. */
  private static final Map<Window, Rectangle> SETTLING = new HashMap<>();

  private Placement() {}

  /** Lists a window in ImageJ's Window menu for as long as it is open. */
  public static void list(Window window) {
    WindowManager.addWindow(window);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            WindowManager.removeWindow(window);
          }
        });
  }

  /** At the foot of the screen. Each further table sits more to the left, so that all show. */
  public static void place(Window table, int rows, int tablesBefore) {
    Rectangle screen = GUI.getMaxWindowBounds(table);
    int width = width(screen);
    int height = height(rows);
    int left = Math.max(0, screen.width - width - STAGGER * (tablesBefore % MOST_STAGGERED));
    move(table, new Rectangle(screen.x + left, screen.y + screen.height - height, width, height));
  }

  /** Makes room for more rows; upward, as the table may stand at the foot of the screen. */
  public static void grow(Window table, int rows) {
    Rectangle now = SETTLING.getOrDefault(table, table.getBounds());
    int height = height(rows);
    if (now.height < height) {
      int top = Math.max(GUI.getMaxWindowBounds(table).y, now.y + now.height - height);
      move(table, new Rectangle(now.x, top, now.width, height));
    }
  }

  /** A new Log is too narrow for a sentence. */
  static void widen(Window log) {
    Rectangle screen = GUI.getMaxWindowBounds(log);
    int width = width(screen);
    if (log.getWidth() < width) {
      move(
          log,
          new Rectangle(
              screen.x, screen.y + screen.height - log.getHeight(), width, log.getHeight()));
    }
  }

  /** Twice, as a window manager can undo a move that comes while it still puts the window up. */
  private static void move(Window window, Rectangle bounds) {
    window.setBounds(bounds);
    SETTLING.put(window, bounds);
    Timer again =
        new Timer(
            SETTLING_MILLIS,
            event -> {
              // A later move wins over this one.
              if (SETTLING.remove(window, bounds)) {
                window.setBounds(bounds);
              }
            });
    again.setRepeats(false);
    again.start();
  }

  private static int height(int rows) {
    return (int) ((FRAME_HEIGHT + ROW_HEIGHT * Math.min(rows, MOST_ROWS)) * Prefs.getGuiScale());
  }

  private static int width(Rectangle screen) {
    return Math.min(screen.width, (int) (WIDTH * Prefs.getGuiScale()));
  }
}
