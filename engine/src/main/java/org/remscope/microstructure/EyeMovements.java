package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.base.Workers;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.InputOptions;

/** The EOG part of the method (Barcaro and Magrini 2021): from bouts to sub-stages. */
public final class EyeMovements {
  private static final int MOST_SAMPLES = 1 << 24;

  private EyeMovements() {}

  /** Analyzes each span on its own. The spans lie in the signal, in order. */
  public static List<Bout> analyze(
      Recording recording,
      Trace eog,
      List<Span> spans,
      Optional<SleepCycles> cycles,
      MicrostructureSettings settings,
      Progress progress) {
    if (eog.rateHz() < 2 * settings.highestHz()) {
      throw InputException.in(
          recording.path(),
          eog.label()
              + " is sampled at "
              + Numbers.plain(eog.rateHz())
              + " Hz, too slowly for eye movements of up to "
              + Numbers.plain(settings.highestHz())
              + " Hz, which need a rate of "
              + Numbers.plain(2 * settings.highestHz())
              + " Hz. Choose a faster channel with ",
          InputOptions.EOG,
          ", or lower bands with ",
          SubStageOptions.REM_BAND,
          " and ",
          SubStageOptions.SEM_BAND,
          ".");
    }
    List<EogTask> tasks = new ArrayList<>();
    for (Span span : spans) {
      requireWithinLimit(recording, eog, span);
      Optional<Period> period = periodOf(cycles, span, eog);
      OptionalInt cycle =
          period.isPresent() ? OptionalInt.of(period.get().cycle()) : OptionalInt.empty();
      tasks.add(new EogTask(recording, eog, settings, tasks.size() + 1, cycle, span));
    }
    return Workers.run(tasks, progress);
  }

  /** The period that holds a bout's first epoch. */
  public static Optional<Period> periodOf(Optional<SleepCycles> cycles, Span bout, Trace eog) {
    if (cycles.isEmpty()) {
      return Optional.empty();
    }
    // The bout's first sample can lie up to half a sample before its first epoch.
    double start = (Numbers.nearest(bout.startSeconds() * eog.rateHz()) + 0.5) / eog.rateHz();
    OptionalInt epoch = cycles.get().hypnogram().epochAt(start);
    return epoch.isPresent() ? cycles.get().periodOf(epoch.getAsInt()) : Optional.empty();
  }

  /** The curves behind a bout that has sub-stages. */
  public static BoutCurves curves(
      Recording recording, Trace eog, Bout bout, MicrostructureSettings settings) {
    if (bout.shares().isEmpty()) {
      throw InputException.in(
          recording.path(),
          "bout "
              + bout.number()
              + " cannot be plotted: "
              + bout.notes().get(0).explanation()
              + ". Choose another bout.");
    }
    return new EogTask(recording, eog, settings, bout.number(), bout.cycle(), bout.span()).curves();
  }

  static void requireWithinLimit(Recording recording, Trace trace, Span span) {
    long samples = SampleRange.of(recording, span, trace.rateHz()).count();
    if (samples > MOST_SAMPLES) {
      throw InputException.in(
          recording.path(),
          "the bout at "
              + span
              + " has "
              + samples
              + " samples of "
              + trace.label()
              + ", and the limit is "
              + MOST_SAMPLES
              + " (2^24). Give shorter spans with ",
          InputOptions.REM,
          ", or a shorter ",
          SubStageOptions.BRIDGE,
          ".");
    }
  }
}
