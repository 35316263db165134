package org.remscope.viewer;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.remscope.base.Table;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.MadeRecording;
import org.remscope.viewer.model.ViewerModel;

/** A viewer on a night whose second half cannot be read until the test lets it. */
final class HeldNight implements ViewerHost {
  static final int SECONDS = 28_800;
  static final AtomicInteger ESCAPES = new AtomicInteger();
  static final AtomicLong LAST_SECOND_READ = new AtomicLong();

  private static final CompletableFuture<Void> RELEASED = new CompletableFuture<>();
  private static volatile boolean holding;
  private static volatile Thread held;

  static void open() {
    Recording recording = new MadeRecording(SECONDS).with("EOG", 64, HeldNight::sample);
    new ViewerWindow(new ViewerModel(recording), new HeldNight()).setVisible(true);
  }

  static void hold() {
    holding = true;
    LAST_SECOND_READ.set(0);
  }

  static boolean isHeld() {
    return held != null;
  }

  static void release() {
    RELEASED.complete(null);
  }

  /** Whether the thread that was held has gone back to waiting for work. */
  static boolean isIdle() {
    return Stream.of(held.getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("getTask"));
  }

  private static double sample(double seconds) {
    if (holding && seconds > SECONDS / 2.0) {
      held = Thread.currentThread();
      RELEASED.join();
    }
    LAST_SECOND_READ.set((long) seconds);
    return seconds % 7;
  }

  @Override
  public void showTable(Table table) {}

  @Override
  public void escapePressed() {
    ESCAPES.incrementAndGet();
  }

  @Override
  public void run(ViewerAction action) {}

  @Override
  public void analyzeSpan(Span span) {}

  @Override
  public void filesDropped(List<Path> files) {}

  @Override
  public void closeRequested() {}

  @Override
  public void showError(String message) {}
}
