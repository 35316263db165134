package org.remscope.imagej.dialog;

import java.awt.EventQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Commands run on threads of their own, and step onto the event thread to touch a window. */
public final class EventThread {
  public static final String WORKER = "REMscope";

  private EventThread() {}

  public static void run(Runnable action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  public static <T> T get(Callable<T> action) {
    FutureTask<T> task = new FutureTask<>(action);
    if (EventQueue.isDispatchThread()) {
      task.run();
    } else {
      EventQueue.invokeLater(task);
    }
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(e.getCause());
    }
  }

  /** Starts work that must not hold up the event thread. */
  public static void leave(Runnable work) {
    new Thread(work, WORKER).start();
  }
}
