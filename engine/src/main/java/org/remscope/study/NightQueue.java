package org.remscope.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.remscope.analysis.NightResult;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.base.internal.SideBySide;
import org.remscope.export.Figures;
import org.remscope.internal.message.Message;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.study.internal.Faults;

/** Analyzes nights side by side, and carries on past those that fail. */
final class NightQueue {
  private final List<NightJob> nights;
  private final BiFunction<Recording, NightResult, Figures> drawing;
  private final Tally tally;
  private final SideBySide threads = new SideBySide();
  private final Set<Integer> shortOfMemory = Collections.synchronizedSet(new TreeSet<>());
  private final Map<String, String> errors = new ConcurrentHashMap<>();

  private NightQueue(
      List<NightJob> nights,
      int jobs,
      BiFunction<Recording, NightResult, Figures> drawing,
      BatchListener listener) {
    this.nights = nights;
    this.drawing = drawing;
    tally =
        new Tally(
            nights.stream().mapToLong(NightJob::weight).toArray(),
            jobs,
            listener,
            System::nanoTime);
  }

  /** Returns the errors by the names of the nights' folders, once no thread is at work any more. */
  static Map<String, String> run(
      List<NightJob> nights,
      int jobs,
      BiFunction<Recording, NightResult, Figures> drawing,
      BatchListener listener) {
    NightQueue queue = new NightQueue(nights, jobs, drawing, listener);
    int moreThreads = Math.min(jobs, nights.size()) - 1;
    queue.threads.run(nights.size(), moreThreads, night -> queue.analyze(night, moreThreads == 0));
    for (int night : List.copyOf(queue.shortOfMemory)) {
      queue.analyze(night, true);
    }
    return queue.errors;
  }

  private void analyze(int index, boolean alone) {
    NightJob night = nights.get(index);
    Progress progress =
        fraction -> {
          if (threads.hasFailed() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
          tally.advance(index, fraction);
        };
    progress.report(0);
    Optional<Message> error = Optional.empty();
    try {
      night.analyze(drawing, progress);
    } catch (CancellationException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      if (!alone) {
        shortOfMemory.add(index);
        tally.putBack(index);
        return;
      }
      error = Optional.of(sentence(night, e));
    } catch (RuntimeException | StackOverflowError e) {
      error = Optional.of(sentence(night, e));
    }
    if (error.isPresent()) {
      errors.put(FileNames.name(night.folder()), error.get().toString());
      night.mark(error.get().toString());
    }
    tally.finish(index, night.name(), error);
  }

  private static Message sentence(NightJob night, Throwable problem) {
    if (problem instanceof InputException input) {
      return Message.of(
          input.problem(),
          input.problem().names(InputOptions.SCORING)
              ? " In a batch, name each night's scoring in the column scoring of a manifest."
              : "");
    }
    return Message.of(
        night.row().recording(), ": ", Faults.sentence(problem, "Analyze this night alone"));
  }
}
