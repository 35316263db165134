package org.remscope.base.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The results of the tasks of a night's last analyses, so that an edit costs only the bout that it
 * touches. No result may be changed.
 */
public final class Memo {
  private static final ThreadLocal<Memo> IN_USE = new ThreadLocal<>();
  private static final int ANALYSES_KEPT = 3;

  private final Map<Object, Kept> kept = new ConcurrentHashMap<>();
  private volatile int analysis;

  private record Kept(Object result, int analysis) {}

  /** Runs an analysis whose tasks, in any step, use this memo. */
  public synchronized <T> T during(Supplier<T> work) {
    analysis++;
    IN_USE.set(this);
    try {
      T result = work.get();
      kept.values().removeIf(old -> old.analysis() <= analysis - ANALYSES_KEPT);
      return result;
    } finally {
      IN_USE.remove();
    }
  }

  /** That of the analysis which this thread runs. */
  public static Optional<Memo> inUse() {
    return Optional.ofNullable(IN_USE.get());
  }

  /** The result that is kept under this key, or else a new one. */
  @SuppressWarnings("unchecked") // A key names its type of task.
  public <R> R recall(Object key, Supplier<R> run) {
    Kept old = kept.get(key);
    Object result = old == null ? run.get() : old.result();
    kept.put(key, new Kept(result, analysis));
    return (R) result;
  }
}
