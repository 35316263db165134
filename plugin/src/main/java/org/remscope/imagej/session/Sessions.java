package org.remscope.imagej.session;

import ij.WindowManager;
import ij.gui.WaitForUserDialog;
import ij.macro.Interpreter;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.imagej.dialog.EventThread;
import org.remscope.imagej.macro.Macros;
import org.remscope.viewer.ViewerWindow;

/** The open recordings, and which of them is in front. */
public final class Sessions {
  /** The front one first. */
  private static final Deque<Session> OPEN = new ArrayDeque<>();

  // A macro keeps its recording until it opens or selects another. Otherwise a late focus event,
  // or a click while it runs, would save one night's results under another's name.
  private static WeakReference<Interpreter> macro = new WeakReference<>(null);
  private static Optional<Session> macrosChoice = Optional.empty();

  /** Where the lines recorded so far leave a replay. */
  private static Optional<Session> recordedFront = Optional.empty();

  private Sessions() {}

  /** Shows a new viewer, and lists it in ImageJ's Window menu. Call on the event thread. */
  public static void add(Session session) {
    ViewerWindow window = session.window();
    String title = window.getTitle();
    for (int copy = 2; WindowManager.getWindow(window.getTitle()) != null; copy++) {
      window.setTitle(title + " (" + copy + ")");
    }
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowActivated(WindowEvent event) {
            WindowManager.setWindow(window);
            activated(session);
          }

          @Override
          public void windowClosed(WindowEvent event) {
            session.close();
          }
        });
    synchronized (Sessions.class) {
      OwningLoader.claim();
      OPEN.addFirst(session);
      recordedFront = Optional.of(session);
    }
    WindowManager.addWindow(window);
    WindowManager.setWindow(window);
    window.setVisible(true);
  }

  static void remove(Session session) {
    WindowManager.removeWindow(session.window());
    synchronized (Sessions.class) {
      OPEN.remove(session);
      if (OPEN.isEmpty()) {
        OwningLoader.release();
      }
      macrosChoice = macrosChoice.filter(OPEN::contains);
      recordedFront = recordedFront.filter(OPEN::contains);
    }
  }

  public static synchronized List<Session> all() {
    return List.copyOf(OPEN);
  }

  /** Whether an open recording has read this file. */
  public static boolean isInput(Path target) {
    return all().stream()
        .flatMap(Session::inputs)
        .anyMatch(input -> FileNames.sameFile(input, target));
  }

  public static synchronized Session front(boolean scripted) {
    if (OPEN.isEmpty()) {
      throw new InputException(
          "No recording is open. Use Plugins > REMscope > Open EDF Recording first.");
    }
    if (!scripted) {
      return OPEN.getFirst();
    }
    Interpreter running = Interpreter.getInstance();
    if (running == null || running != macro.get() || macrosChoice.isEmpty()) {
      choose(OPEN.getFirst());
    }
    return macrosChoice.orElseThrow();
  }

  /** A recording was opened or brought to the front on this thread. */
  public static synchronized void selected(Session session) {
    if (OPEN.remove(session)) {
      OPEN.addFirst(session);
      if (!EventQueue.isDispatchThread()
          && !Thread.currentThread().getName().equals(EventThread.WORKER)) {
        choose(session);
      }
    }
  }

  /** Makes a replay turn to the recording that the command being recorded acted on. */
  public static synchronized void recordSelection(Optional<Session> session) {
    if (session.isPresent()
        && !session.equals(recordedFront)
        && OPEN.stream().anyMatch(other -> other != session.get())) {
      Macros.recordSelection(session.get().window().getTitle());
      recordedFront = session.filter(OPEN::contains);
    }
  }

  private static synchronized void activated(Session session) {
    selected(session);
    boolean macroWaitsForUser =
        Stream.of(Window.getWindows())
            .anyMatch(window -> window instanceof WaitForUserDialog && window.isShowing());
    if (macroWaitsForUser && OPEN.contains(session)) {
      choose(session);
    }
  }

  private static void choose(Session session) {
    macro = new WeakReference<>(Interpreter.getInstance());
    macrosChoice = Optional.of(session);
  }
}
