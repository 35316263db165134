package org.remscope.viewer.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.SwingUtilities;
import org.remscope.base.InputException;
import org.remscope.base.Progress;

/**
 * Fills the waveforms of the page on a thread of its own, a block of samples at a time, so that the
 * window never waits for a file and memory does not grow with the page. Used on the event thread.
 */
public final class WaveformReader {
  private static final int BLOCK_SAMPLES = 1 << 16;

  /** About 12 MB, so that turning back or returning to the whole night reads nothing. */
  private static final int MOST_KEPT_COLUMNS = 500_000;

  private final ExecutorService worker;
  private final Runnable whenFinished;
  private final Map<Waveform.Key, Waveform> kept = new LinkedHashMap<>(16, 0.75f, true);
  private List<Waveform> wanted = List.of();

  // Each request has its own flag, so that stopping one cannot stop the next.
  private AtomicBoolean stopped = new AtomicBoolean();

  public WaveformReader(String threadName, Runnable whenFinished) {
    this.whenFinished = whenFinished;
    worker =
        Executors.newSingleThreadExecutor(
            task -> {
              Thread thread = new Thread(task, threadName);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Gives up the page before, unless it is the same, and starts on this one. */
  public void request(List<SignalSource> sources, TimeAxis axis) {
    List<Waveform.Key> keys =
        sources.stream()
            .map(source -> new Waveform.Key(source, axis.span(), axis.columns()))
            .toList();
    if (keys.equals(wanted.stream().map(Waveform::key).toList())) {
      return;
    }
    kept.values().removeIf(waveform -> waveform.fault().isPresent());
    wanted = keys.stream().map(key -> kept.computeIfAbsent(key, Waveform::new)).toList();
    while (kept.keySet().stream().mapToLong(Waveform.Key::columns).sum() > MOST_KEPT_COLUMNS) {
      kept.remove(kept.keySet().iterator().next());
    }
    resume();
  }

  public void resume() {
    stop();
    AtomicBoolean flag = new AtomicBoolean();
    stopped = flag;
    List<Waveform> waveforms = wanted;
    if (!isFinished() && !worker.isShutdown()) {
      worker.execute(() -> fill(waveforms, flag));
    }
  }

  public void stop() {
    stopped.set(true);
  }

  public void close() {
    stop();
    worker.shutdown();
    kept.clear();
  }

  /** Drops what is kept of other pages, whose sources are out of date. */
  public void forget() {
    kept.clear();
  }

  public Optional<Waveform> of(SignalSource source) {
    return wanted.stream().filter(waveform -> waveform.key().source().equals(source)).findFirst();
  }

  public boolean isFinished() {
    return wanted.stream().allMatch(Waveform::isFinished);
  }

  public boolean isReading() {
    return !stopped.get() && !isFinished();
  }

  public double fraction() {
    return wanted.stream()
        .mapToDouble(
            waveform ->
                waveform.isFinished() ? 1 : (double) waveform.filled() / waveform.key().columns())
        .average()
        .orElse(1);
  }

  /** Reads on this thread, and throws what goes wrong. */
  public static List<Waveform> readWhole(
      List<SignalSource> sources, TimeAxis axis, Progress progress) {
    List<Waveform> waveforms =
        sources.stream()
            .map(source -> new Waveform(new Waveform.Key(source, axis.span(), axis.columns())))
            .toList();
    sources.forEach(SignalSource::prepare);
    int block = blockColumns(waveforms, axis.columns());
    for (int start = 0; start < axis.columns(); start += block) {
      progress.report((double) start / axis.columns());
      for (Waveform waveform : waveforms) {
        waveform.fillTo(Math.min(axis.columns(), start + block));
      }
    }
    return waveforms;
  }

  private static int blockColumns(List<Waveform> waveforms, int columns) {
    double densest =
        waveforms.stream()
            .mapToDouble(Waveform::samplesPerColumn)
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    return (int) Math.max(1, Math.min(columns, BLOCK_SAMPLES / densest));
  }

  /** All signals advance together, so that each part of the file is fetched from disk once. */
  private void fill(List<Waveform> waveforms, AtomicBoolean flag) {
    int columns = waveforms.get(0).key().columns();
    int block = blockColumns(waveforms, columns);
    for (int start = 0; start < columns; start += block) {
      for (Waveform waveform : waveforms) {
        if (flag.get()) {
          return;
        }
        advance(waveform, Math.min(columns, start + block));
      }
    }
    SwingUtilities.invokeLater(whenFinished);
  }

  private static void advance(Waveform waveform, int endColumn) {
    if (waveform.isFinished()) {
      return;
    }
    try {
      waveform.key().source().prepare();
      waveform.fillTo(endColumn);
    } catch (InputException e) {
      waveform.fail(e.getMessage());
    } catch (OutOfMemoryError e) {
      waveform.fail(
          "There is not enough memory to draw this. Raise it under Edit > Options > Memory & Threads.");
    } catch (RuntimeException e) {
      waveform.fail("This cannot be drawn: " + e);
    }
  }
}
