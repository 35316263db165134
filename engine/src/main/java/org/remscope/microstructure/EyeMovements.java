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
import org.remscope.recording.internal.SpanSet;

/** The EOG part of the method (Barcaro and Magrini 2021): from bouts to sub-stages. */
public final class EyeMovements {

  private EyeMovements() {}

  /** Analyzes each span on its own. The spans lie in the signal, in order. */
  public static List<Bout> analyze(
      Recording recording,
      Trace eog,
      List<Span> spans,
      Optional<SleepCycles> cycles,
      MicrostructureSettings settings,
      Progress progress) {
    return analyze(recording, eog, spans, cycles, settings, SpanSet.EMPTY, progress);
  }

  /** The same, with some time left out. */
  public static List<Bout> analyze(
      Recording recording,
      Trace eog,
      List<Span> spans,
      Optional<SleepCycles> cycles,
      MicrostructureSettings settings,
      SpanSet excluded,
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

      Optional<Period> period = periodOf(cycles, span, eog);
      OptionalInt cycle =
          period.isPresent() ? OptionalInt.of(period.get().cycle()) : OptionalInt.empty();
      tasks.add(new EogTask(recording, eog, settings, tasks.size() + 1, cycle, span, excluded));
    }
    return Workers.run(tasks, progress);
  }

  /** Each bout's phasic and tonic samples as they would be with other time left out. */
  public static List<Optional<Shares>> phasicShares(
      Recording recording,
      Trace eog,
      List<Bout> bouts,
      List<SpanSet> excluded,
      MicrostructureSettings settings,
      Progress progress) {
    record Again(Bout bout, EogTask task, boolean isSame)
        implements Workers.Task<Optional<Shares>> {
      @Override
      public long bytes() {
        return isSame ? 0 : task.bytes();
      }

      @Override
      public Object key() {
        return task.key();
      }

      @Override
      public Optional<Shares> run() {
        return isSame ? bout.shares() : task.phasicShares();
      }
    }
    List<Again> tasks = new ArrayList<>();
    for (Bout bout : bouts) {
      SpanSet other = excluded.get(tasks.size());
      tasks.add(
          new Again(
              bout,
              new EogTask(
                  recording, eog, settings, bout.number(), bout.cycle(), bout.span(), other),
              other.equals(bout.excluded())));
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
    return new EogTask(
            recording, eog, settings, bout.number(), bout.cycle(), bout.span(), bout.excluded())
        .curves();
  }
}
