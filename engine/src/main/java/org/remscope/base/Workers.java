package org.remscope.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.remscope.base.internal.Internal;
import org.remscope.base.internal.Memo;
import org.remscope.base.internal.SideBySide;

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

    /** All that its result depends on, so that it need not be worked out again after an edit. */
    @Internal
    default Object key() {
      return this;
    }
  }

  /** The tasks' results in their order. The first failure stops the rest and is thrown here. */
  public static <R> List<R> run(List<? extends Task<R>> tasks, Progress progress) {
    progress.report(0);
    long allBytes = Math.max(1, tasks.stream().mapToLong(Task::bytes).sum());
    AtomicLong doneBytes = new AtomicLong();
    List<R> results = new ArrayList<>(Collections.nCopies(tasks.size(), null));
    Optional<Memo> memo = Memo.inUse();
    int cores = 0;
    while (cores < tasks.size() - 1 && SPARE_CORES.tryAcquire()) {
      cores++;
    }
    IntConsumer job =
        i -> {
          Task<R> task = tasks.get(i);
          results.set(
              i,
              memo.isPresent()
                  ? memo.get().recall(List.of(task.getClass(), task.key()), () -> withinHeap(task))
                  : withinHeap(task));
          progress.report((double) doneBytes.addAndGet(tasks.get(i).bytes()) / allBytes);
        };
    try {
      new SideBySide().run(tasks.size(), cores, job);
    } finally {
      SPARE_CORES.release(cores);
    }
    return results;
  }

  private static <R> R withinHeap(Task<R> task) {
    int kib = (int) Math.min(KIB_OF_HEAP, task.bytes() / 1024);
    HEAP.acquireUninterruptibly(kib);
    try {
      return task.run();
    } finally {
      HEAP.release(kib);
    }
  }
}
