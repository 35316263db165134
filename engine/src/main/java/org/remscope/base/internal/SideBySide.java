package org.remscope.base.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** One run of numbered jobs on several threads. The first failure stops the jobs not yet begun. */
public final class SideBySide {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  /** Lets a long job give up early. */
  public boolean hasFailed() {
    return failure.get() != null;
  }

  /** Works on this thread and on so many more, and returns or throws only once all have ended. */
  public void run(int jobs, int moreThreads, IntConsumer job) {
    Runnable work =
        () -> {
          try {
            for (int i; !hasFailed() && (i = next.getAndIncrement()) < jobs; ) {
              job.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> threads = new ArrayList<>();
    while (threads.size() < moreThreads) {
      Thread thread = new Thread(work, "REMscope worker");
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    work.run();
    threads.forEach(this::await);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  private void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
      await(thread);
      Thread.currentThread().interrupt();
    }
  }
}
