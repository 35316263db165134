package org.remscope.microstructure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.remscope.base.Numbers;
import org.remscope.base.Progress;
import org.remscope.base.Workers;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.recording.Trace;
import org.remscope.recording.internal.SampleRange;
import org.remscope.recording.internal.SpanSet;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/**
 * The EEG part of the method (Magrini et al.): band events, power by sub-stage, trends, and the
 * check of REM by sigma.
 *
 * @param bouts the bouts that were given, with what the EEG adds
 */
public record EegResult(List<Bout> bouts, List<Trend> trends, List<String> warnings) {
  public EegResult {
    bouts = List.copyOf(bouts);
    trends = List.copyOf(trends);
    warnings = List.copyOf(warnings);
  }

  /**
   * Analyzes the traces in each bout that has sub-stages, and through the night.
   *
   * @param spans those that the bouts were made from; each trace rounds them to its own samples
   * @param hypnogram gives the trends their epochs, and the sigma ratio its N2
   * @param stage the stage of the bouts; only in REM is sigma expected to be low
   */
  public static EegResult of(
      Recording recording,
      List<Trace> traces,
      List<Span> spans,
      List<Bout> bouts,
      Hypnogram hypnogram,
      Stage stage,
      MicrostructureSettings settings,
      Progress progress) {
    List<EegTask> tasks = new ArrayList<>();
    for (Bout bout : bouts) {
      Span span = spans.get(bout.number() - 1);
      for (Trace trace : bout.shares().isPresent() ? traces : List.<Trace>of()) {
        SampleRange.ofBout(recording, span, trace);
        tasks.add(new EegTask(recording, trace, settings, bout, span));
      }
    }
    List<EegTask.Found> found = Workers.run(tasks, progress.part(0, 0.4));
    SpanSet excluded =
        new SpanSet(bouts.stream().flatMap(bout -> bout.excluded().spans().stream()).toList());
    List<Trend> trends = Trends.of(recording, traces, hypnogram, excluded, progress.part(0.4, 1));
    SigmaRatios ratios = new SigmaRatios(trends, hypnogram);
    List<Bout> completed = new ArrayList<>();
    int next = 0;
    for (Bout bout : bouts) {
      int count = bout.shares().isPresent() ? traces.size() : 0;
      completed.add(complete(bout, found.subList(next, next + count), ratios.of(bout), stage));
      next += count;
    }
    List<String> warnings = bandWarnings(traces);
    warnings.addAll(flatWarnings(tasks, found));
    return new EegResult(completed, trends, warnings);
  }

  private static Bout complete(
      Bout bout, List<EegTask.Found> found, OptionalDouble sigmaRatio, Stage stage) {
    List<Event> events = new ArrayList<>(bout.events());
    List<BandPower> powers = new ArrayList<>();
    for (EegTask.Found trace : found) {
      events.addAll(trace.events());
      powers.addAll(trace.powers());
    }
    List<Note> notes = new ArrayList<>(bout.notes());
    if (stage == Stage.R && sigmaRatio.orElse(0) >= 1) {
      notes.add(Note.SIGMA_NOT_LOW);
    }
    return new Bout(
        bout.number(),
        bout.cycle(),
        bout.span(),
        bout.shares(),
        bout.runs(),
        events,
        bout.semVariation(),
        bout.remVariation(),
        powers,
        sigmaRatio,
        notes,
        bout.excluded());
  }

  private static List<String> bandWarnings(List<Trace> traces) {
    Map<Double, List<String>> labelsByRate = new TreeMap<>();
    for (Trace trace : traces) {
      labelsByRate.computeIfAbsent(trace.rateHz(), rate -> new ArrayList<>()).add(trace.label());
    }
    List<String> warnings = new ArrayList<>();
    labelsByRate.forEach(
        (rate, labels) -> {
          for (Band band : Band.EEG) {
            if (band.highHz() > rate / 2) {
              warnings.add(
                  "The "
                      + band.name()
                      + " band ("
                      + band.range()
                      + " Hz) is "
                      + (band.cutAt(rate).isEmpty()
                          ? "left out"
                          : "cut at " + Numbers.plain(rate / 2) + " Hz")
                      + " for "
                      + String.join(", ", labels)
                      + ", sampled at "
                      + Numbers.plain(rate)
                      + " Hz.");
            }
          }
        });
    return warnings;
  }

  private static List<String> flatWarnings(List<EegTask> tasks, List<EegTask.Found> found) {
    Map<Trace, List<String>> flatBouts = new LinkedHashMap<>();
    for (int i = 0; i < tasks.size(); i++) {
      if (found.get(i).flat()) {
        flatBouts
            .computeIfAbsent(tasks.get(i).trace(), trace -> new ArrayList<>())
            .add(Integer.toString(tasks.get(i).bout().number()));
      }
    }
    List<String> warnings = new ArrayList<>();
    flatBouts.forEach(
        (trace, numbers) ->
            warnings.add(
                trace.label()
                    + " is flat in "
                    + (numbers.size() == 1 ? "bout " : "bouts ")
                    + String.join(", ", numbers)
                    + ", so it has no events or power there."));
    return warnings;
  }
}
