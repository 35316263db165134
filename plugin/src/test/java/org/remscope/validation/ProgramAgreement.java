package org.remscope.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.remscope.analysis.NightResult;
import org.remscope.recording.Recording;
import org.remscope.testing.CycleCase;
import org.remscope.testing.Detections;
import org.remscope.testing.Eogs;
import org.remscope.testing.Runs;
import org.remscope.testing.SubStageCase;
import org.remscope.testing.YasaMovements;

/** Agreement with other programs: the Octave program, SleepCycles and YASA. */
final class ProgramAgreement {
  private static final int[] RATES_HZ = {100, 128, 200, 256, 500};
  private static final int BOUT_S = 180;
  private static final int EPOCH_S = 30;

  private ProgramAgreement() {}

  static void fill(PageTemplate page) {
    subStages(page);
    lostEvents(page);
    cycles(page);
    eyeMovements(page);
  }

  private static void subStages(PageTemplate page) {
    List<SubStageCase> modelled = new ArrayList<>();
    for (SubStageCase given : SubStageCase.all()) {
      if (!given.options().equals("--original")) {
        modelled.add(given);
        continue;
      }
      NightResult original = given.analyze();
      NightResult corrected =
          SubStageCase.analyze(given.signal(), given.rateHz(), given.span(), "");
      List<String> found = SubStageCase.runs(original);
      List<String> expected = given.expectedRuns();
      page.claim("equals the Octave program on every sample", found.equals(expected));
      page.row(
          "octave",
          "%s | %.0f | %s | %d of %d | %.3f",
          given.signal().replaceFirst("^\\S+\\.edf", "real EOG,"),
          given.rateHz(),
          given.span(),
          expected.stream().filter(found::contains).count(),
          expected.size(),
          IntStream.rangeClosed(1, 4)
              .mapToDouble(i -> gap(original, corrected, "pct_" + i))
              .max()
              .orElseThrow());
    }
    page.put(
        "model.cases",
        "%d of %d",
        count(modelled, given -> SubStageCase.runs(given.analyze()).equals(given.expectedRuns())),
        modelled.size());
  }

  private static void lostEvents(PageTemplate page) {
    Recording recording = Eogs.recording(256, Eogs.real());
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    for (int start = 0; start + BOUT_S < Eogs.REAL_SECONDS; start += EPOCH_S) {
      String bout = "--rem " + start + "-" + (start + BOUT_S);
      gaps.accept(
          gap(
              Runs.spans(recording, bout),
              Runs.spans(recording, bout, "--original"),
              "pct_phasic"));
    }
    page.put("lost.bouts", "%d overlapping bouts of %d s", gaps.getCount(), BOUT_S);
    page.put(
        "lost.points", "%.1f points on average and %.1f at most", gaps.getAverage(), gaps.getMax());
  }

  private static double gap(NightResult one, NightResult other, String column) {
    return Math.abs(Phasic.summary(one, column) - Phasic.summary(other, column));
  }

  private static void cycles(PageTemplate page) {
    List<CycleCase> real = CycleCase.real();
    cycleRow(page, "real", real);
    cycleRow(page, "made up", CycleCase.madeUp());
    for (String options : real.stream().map(CycleCase::options).distinct().toList()) {
      List<CycleCase.Answer> found =
          real.stream()
              .filter(night -> night.options().equals(options))
              .map(CycleCase::found)
              .toList();
      page.row(
          "cycles.modes",
          "%s | %d | %d | %d | %d",
          options.isEmpty() ? "defaults" : "`" + options + "`",
          found.size(),
          count(found, night -> !night.periods().equals(night.originalPeriods())),
          count(
              found,
              night ->
                  night.periods().split(" ").length != night.originalPeriods().split(" ").length),
          count(found, night -> !night.suggestions().equals(night.originalSuggestions())));
    }
  }

  private static void cycleRow(PageTemplate page, String name, List<CycleCase> cases) {
    long same = count(cases, night -> night.found().equals(night.expected()));
    page.claim("equal those of a model of SleepCycles", same == cases.size());
    page.row(
        "cycles",
        "%s | %d | %d | %d",
        name,
        cases.stream().map(CycleCase::stages).distinct().count(),
        cases.size(),
        same);
  }

  private static void eyeMovements(PageTemplate page) {
    DoubleSummaryStatistics f1 = new DoubleSummaryStatistics();
    for (boolean isBipolar : new boolean[] {false, true}) {
      for (int rateHz : RATES_HZ) {
        Detections agreement = YasaMovements.agreement(rateHz, isBipolar);
        f1.accept(agreement.f1());
        eyeRow(page, isBipolar ? "their difference" : "two leads", rateHz, agreement);
      }
    }
    for (String lead : List.of("LOC", "ROC")) {
      Detections alone =
          YasaMovements.agreement(Eogs.analyze(Eogs.recording(256, Eogs.real()), "eog", lead));
      page.claim("One lead alone agrees less well", alone.f1() < f1.getMin());
      eyeRow(page, lead + " alone", 256, alone);
      page.put("yasa.count", "%d", alone.marked());
    }
    page.put("yasa.f1", "%.3f to %.3f", f1.getMin(), f1.getMax());
    page.put("yasa.within", "%.1f", YasaMovements.WITHIN_SECONDS);
  }

  private static void eyeRow(PageTemplate page, String input, int rateHz, Detections agreement) {
    page.row(
        "yasa",
        "%s | %d | %d | %d | %.3f",
        input,
        rateHz,
        agreement.marked() - agreement.matched(),
        agreement.found() - agreement.matched(),
        agreement.f1());
  }

  private static <T> long count(List<T> items, Predicate<T> test) {
    return items.stream().filter(test).count();
  }
}
