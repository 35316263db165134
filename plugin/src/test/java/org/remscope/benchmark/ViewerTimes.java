package org.remscope.benchmark;

import ij.IJ;
import java.awt.EventQueue;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.swing.JProgressBar;
import org.remscope.harness.Windows;
import org.remscope.microstructure.Bout;
import org.remscope.recording.Span;
import org.remscope.viewer.Front;

/** Times the viewer from inside ImageJ, from a real key to the pixels, in milliseconds. */
final class ViewerTimes {
  /** About the pace of a key that is held down. */
  static final int PAUSE_MILLIS = 40;

  private static final long POLL_NANOS = 500_000;
  private static final long HANG_NANOS = TimeUnit.MINUTES.toNanos(1);

  private ViewerTimes() {}

  static double firstPage(String file) throws Exception {
    long start = System.nanoTime();
    new Thread(() -> IJ.run("Open EDF Recording...", "open=[" + file + "]")).start();
    return millisUntil(
        start, () -> Front.isDrawn() && Front.model().scoring().isPresent() && painted());
  }

  /**
   * Through the bout of this rank in length, where there is most to draw; no page is seen twice.
   */
  static List<Double> turns(int rank, double length, int count) throws Exception {
    double first =
        ask(
            () ->
                Front.model().result().orElseThrow().bouts().stream()
                    .map(Bout::span)
                    .sorted(Comparator.comparingDouble(Span::durationSeconds).reversed())
                    .toList()
                    .get(rank)
                    .startSeconds());
    EventQueue.invokeAndWait(() -> Front.showPage(first, length));
    millisUntil(System.nanoTime(), Front::isDrawn);
    List<Double> millis = new ArrayList<>();
    for (int turn = 1; turn <= count; turn++) {
      double wanted = first + 30 * turn;
      millis.add(
          millisUntil(
              press(KeyEvent.VK_RIGHT),
              () -> Front.pageIs(wanted, length) && Front.isDrawn() && painted()));
    }
    return millis;
  }

  /** Switches between clock and elapsed time for as long as the condition holds. */
  static List<Double> keysWhile(int most, Callable<Boolean> condition) throws Exception {
    List<Double> millis = new ArrayList<>();
    while (millis.size() < most && ask(condition)) {
      boolean before = ask(Front::showsClock);
      millis.add(
          millisUntil(press(KeyEvent.VK_T), () -> Front.showsClock() != before && painted()));
    }
    return millis;
  }

  static double escape() throws Exception {
    if (!ask(ViewerTimes::isBusy)) {
      throw new IllegalStateException("The analysis ended before it could be stopped");
    }
    return millisUntil(press(KeyEvent.VK_ESCAPE), () -> !isBusy());
  }

  static boolean isBusy() {
    return Front.isDrawn() && Windows.parts(Front.window(), JProgressBar.class).get(0).isVisible();
  }

  /** Returns the time at which the key went down. */
  static long press(int key) throws Exception {
    Robot robot = new Robot();
    robot.delay(PAUSE_MILLIS);
    long start = System.nanoTime();
    robot.keyPress(key);
    robot.keyRelease(key);
    return start;
  }

  static double millisUntil(long startNanos, Callable<Boolean> condition) throws Exception {
    while (!ask(condition)) {
      if (System.nanoTime() - startNanos > HANG_NANOS) {
        throw new IllegalStateException("The window does not answer. " + IJ.getLog());
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return (System.nanoTime() - startNanos) / 1e6;
  }

  /** This may paint a second time, so the figures err on the slow side. */
  private static boolean painted() {
    Front.paintNow();
    return true;
  }

  private static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    EventQueue.invokeLater(task);
    return task.get();
  }
}
