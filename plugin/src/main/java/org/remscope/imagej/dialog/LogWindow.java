package org.remscope.imagej.dialog;

import ij.IJ;
import ij.WindowManager;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;

/** ImageJ's Log, which must neither cover a viewer unasked nor take its keys. */
public final class LogWindow {
  private static final int OPENING_MILLIS = 1000;

  private static volatile long openedMillis;

  private LogWindow() {}

  /** Opens it if need be. */
  public static void show() {
    if (find().isEmpty()) {
      Messages.heading("the Log was closed, so its earlier lines are gone.");
    }
    openedMillis = 0;
    find().ifPresent(log -> EventQueue.invokeLater(() -> WindowManager.toFront(log)));
  }

  /** A line has just made ImageJ open it. */
  static void opened() {
    openedMillis = System.currentTimeMillis();
    find().ifPresent(log -> EventQueue.invokeLater(() -> Placement.widen(log)));
  }

  /** Gives this window the keys, also if a Log that is still opening takes them. */
  public static void keepBehind(Window viewer) {
    EventQueue.invokeLater(
        () -> {
          viewer.toFront();
          find()
              .ifPresent(
                  log ->
                      log.addWindowFocusListener(
                          new WindowAdapter() {
                            @Override
                            public void windowGainedFocus(WindowEvent event) {
                              log.removeWindowFocusListener(this);
                              if (System.currentTimeMillis() - openedMillis < OPENING_MILLIS) {
                                viewer.toFront();
                              }
                            }
                          }));
        });
  }

  private static Optional<Window> find() {
    return Optional.ofNullable(IJ.getInstance()).map(imagej -> WindowManager.getWindow("Log"));
  }
}
