package org.remscope.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.remscope.analysis.NightResult;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.testing.Eogs;
import org.remscope.testing.Fault;

/** What each kind of fault does to the phasic share of the real EOG, with and without exclusion. */
final class ArtefactTrials {
  private static final int TRIALS = 20;
  private static final int SHORTEST_S = 8;
  private static final int LONGEST_S = 38;
  private static final int LONG_FAULT_S = 240;

  private final SpoiledEogs spoiled;
  private final Recording recording = Eogs.recording(256, Eogs.real());
  private final NightResult clean = Eogs.analyze(recording);
  private final List<Span> spans = spans(SHORTEST_S, LONGEST_S);

  /**
   * Both shares and the agreement are percentages, as is the part of the fault that was left out.
   */
  private record Trial(
      double share, boolean hasNote, double leftOut, double shareExcluding, double agreement) {}

  ArtefactTrials(Path folder) {
    spoiled = new SpoiledEogs(folder);
  }

  private static List<Span> spans(int shortest, int longest) {
    Random random = new Random(1);
    List<Span> spans = new ArrayList<>();
    while (spans.size() < TRIALS) {
      int seconds = shortest + random.nextInt(longest - shortest + 1);
      int start = random.nextInt(Eogs.REAL_SECONDS - seconds);
      spans.add(new Span(start, start + seconds));
    }
    return spans;
  }

  void fill(PageTemplate page) {
    List<Trial> known = new ArrayList<>();
    for (String kind : List.of("movement", "pop", "muscle", "flat", "unplugged", "rail")) {
      List<Trial> trials = row(page, "faults", kind, spans, spoiled.byTool(kind, spans));
      known.addAll(trials);
      if (kind.equals("muscle")) {
        page.claim(
            "such as muscle, leaving it out moves the share more",
            worstMove(trials, Trial::shareExcluding) > worstMove(trials, Trial::share));
      }
    }
    for (Fault fault :
        List.of(
            Fault.SWEAT,
            Fault.CHEWING,
            Fault.SMALL_POPS,
            Fault.UNPLUGGED_WITH_HUM,
            Fault.SATURATION)) {
      String name = fault.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      known.addAll(row(page, "faults", name, spans, span -> spoiled.with(fault, span)));
    }
    page.put("faults.worst", "%.1f", worstMove(known, Trial::share));
    page.put("faults.worstExcluding", "%.1f", worstMove(known, Trial::shareExcluding));
    page.claim(
        "it prevents the largest errors",
        worstMove(known, Trial::shareExcluding) < worstMove(known, Trial::share) / 2);
    page.put("faults.trials", "%d", TRIALS);
    page.put("faults.seconds", "%d to %d", SHORTEST_S, LONGEST_S);
    withoutFault(page);
    missed(page);
  }

  private void withoutFault(PageTemplate page) {
    List<NightResult> nights =
        spans.stream()
            .map(
                span ->
                    Eogs.analyze(
                        recording, "exclude", span.startSeconds() + "-" + span.endSeconds()))
            .toList();
    page.put("control.share", "%s", spread(nights, Phasic::share));
    page.put(
        "control.agreement",
        "%.1f",
        range(nights, night -> Phasic.agreement(clean, night)).getMin());
    double flagged = Phasic.summary(clean, "artefact_s");
    page.put("clean.flagged", "%.1f s (%.1f %%)", flagged, 100 * flagged / Eogs.REAL_SECONDS);
    page.put("clean.excluding", "%.1f", Phasic.summary(clean, "clean_pct_phasic"));
  }

  private void missed(PageTemplate page) {
    List<Trial> trials =
        new ArrayList<>(
            row(
                page,
                "pink",
                SHORTEST_S + " to " + LONGEST_S + " s",
                spans,
                spoiled::withPinkLead));
    trials.addAll(
        row(
            page,
            "pink",
            LONG_FAULT_S + " s",
            spans(LONG_FAULT_S, LONG_FAULT_S),
            spoiled::withPinkLead));
    page.claim("The rules miss", range(trials, Trial::leftOut).getAverage() < 10);
    page.put("pink.uv", "%d", SpoiledEogs.PINK_UV);
    page.put("pink.worst", "%.1f", worstMove(trials, Trial::shareExcluding));
  }

  private List<Trial> row(
      PageTemplate page,
      String table,
      String name,
      List<Span> places,
      Function<Span, Recording> spoil) {
    List<Trial> trials = places.parallelStream().map(span -> trial(span, spoil)).toList();
    page.row(
        table,
        "%s | %s | %d | %.0f | %s | %.1f",
        name,
        spread(trials, Trial::share),
        trials.stream().filter(Trial::hasNote).count(),
        range(trials, Trial::leftOut).getAverage(),
        spread(trials, Trial::shareExcluding),
        range(trials, Trial::agreement).getMin());
    return trials;
  }

  private Trial trial(Span span, Function<Span, Recording> spoil) {
    try (Recording faulty = spoil.apply(span)) {
      String bout = "0-" + Eogs.REAL_SECONDS;
      NightResult plain = Eogs.analyze(faulty, "rem", bout);
      NightResult excluding = Eogs.analyze(faulty, "rem", bout, "exclude", "auto");
      return new Trial(
          Phasic.share(plain),
          !plain.bouts().get(0).notes().isEmpty(),
          100 * excluding.bouts().get(0).excluded().within(span).seconds() / span.durationSeconds(),
          Phasic.share(excluding),
          Phasic.agreement(clean, excluding));
    }
  }

  private double worstMove(List<Trial> trials, ToDoubleFunction<Trial> share) {
    return range(trials, trial -> Math.abs(share.applyAsDouble(trial) - Phasic.share(clean)))
        .getMax();
  }

  private static <T> String spread(List<T> items, ToDoubleFunction<T> figure) {
    DoubleSummaryStatistics range = range(items, figure);
    return String.format(
        Locale.ROOT,
        "%.1f (%.1f to %.1f)",
        new Median().evaluate(items.stream().mapToDouble(figure).toArray()),
        range.getMin(),
        range.getMax());
  }

  private static <T> DoubleSummaryStatistics range(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).summaryStatistics();
  }
}
