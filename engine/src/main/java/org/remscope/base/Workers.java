package org.remscope.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Runs independent tasks on the idle cores, and only as many at once as the heap has room for. */
public final class Workers {
  private static final int KIB_OF_HEAP =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);

  // Shared by all callers, so that nights analyzed side by side stay within one budget.
  private static final Semaphore HEAP = new Semaphore(KIB_OF_HEAP, true);
  private static final Semaphore SPARE_CORES =
      new Semaphore(Runtime.getRuntime().availableProcessors() - 1);

  private Workers() {}

  /** A piece of work. It must not itself use {@link Workers}. */
  public interface Task<R> {
    /** Roughly the most heap that it holds at once; also taken as the measure of its time. */
    long bytes();

    R run();
  }

  /** The tasks' results in their order. The first failure stops the rest and is thrown here. */
  public static <R> List<R> run(List<? extends Task<R>> tasks, Progress progress) {
    progress.report(0);
    Queue<R> queue = new Queue<>(tasks, progress);
    List<Thread> helpers = new ArrayList<>();
    try {
      while (helpers.size() < tasks.size() - 1 && SPARE_CORES.tryAcquire()) {
        Thread helper = new Thread(queue, "REMscope worker");
        helpers.add(helper);
        helper.setDaemon(true);
        helper.start();
      }
      queue.run();
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      queue.failure.compareAndSet(null, new CancellationException());
      Thread.currentThread().interrupt();
    } finally {
      SPARE_CORES.release(helpers.size());
    }
    return queue.results();
  }

  private static final class Queue<R> implements Runnable {
    private final List<? extends Task<R>> tasks;
    private final Progress progress;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicLong doneBytes = new AtomicLong();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final long allBytes;

    Queue(List<? extends Task<R>> tasks, Progress progress) {
      this.tasks = tasks;
      this.progress = progress;
      results = new AtomicReferenceArray<>(tasks.size());
      long sum = 0;
      for (Task<R> task : tasks) {
        sum += task.bytes();
      }
      allBytes = Math.max(1, sum);
    }

    @Override
    public void run() {
      try {
        for (int i = next.getAndIncrement();
            i < tasks.size() && failure.get() == null;
            i = next.getAndIncrement()) {
          Task<R> task = tasks.get(i);
          int kib = (int) Math.min(KIB_OF_HEAP, task.bytes() / 1024);
          HEAP.acquireUninterruptibly(kib);
          try {
            results.set(i, task.run());
          } finally {
            HEAP.release(kib);
          }
          progress.report((double) doneBytes.addAndGet(task.bytes()) / allBytes);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }

    List<R> results() {
      if (failure.get() instanceof RuntimeException e) {
        throw e;
      }
      if (failure.get() instanceof Error e) {
        throw e;
      }
      List<R> list = new ArrayList<>();
      for (int i = 0; i < results.length(); i++) {
        list.add(results.get(i));
      }
      return list;
    }
  }
}
