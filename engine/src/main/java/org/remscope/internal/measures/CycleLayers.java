package org.remscope.internal.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.SpanLayer;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.formats.ScoringFiles;

/** The layers that follow from the scoring. */
public final class CycleLayers {
  public static final SpanLayer CYCLES =
      new SpanLayer(
          "cycles",
          "Cycles",
          ScoringFiles.CYCLE_TEXTS,
          true,
          tracks("Cycle"),
          night -> night.cycles().map(CycleLayers::parts).orElse(List.of()));
  public static final SpanLayer NREM =
      new SpanLayer(
          "nrem",
          "NREM periods",
          "NREM period \\d+",
          true,
          tracks("NREM period"),
          night -> night.cycles().map(CycleLayers::periods).orElse(List.of()));
  public static final SpanLayer STAGES =
      new SpanLayer(
          "stages",
          "Sleep stages",
          "",
          true,
          night -> night.scoring().isPresent() ? List.of("Stage") : List.of(),
          night -> night.scoring().map(scoring -> stages(scoring.hypnogram())).orElse(List.of()));

  public static final List<SpanLayer> ALL = List.of(CYCLES, NREM, STAGES);

  private CycleLayers() {}

  private static Function<Night, List<String>> tracks(String name) {
    return night -> night.cycles().isPresent() ? List.of(name) : List.of();
  }

  public static List<SpanLayer.Mark> parts(SleepCycles cycles) {
    List<SpanLayer.Mark> marks = new ArrayList<>();
    for (Period period : cycles.periods()) {
      String brief = period.cycle() + " " + period.part();
      String name = "Cycle " + period.cycle() + ", " + period.part();
      marks.add(
          new SpanLayer.Mark(
              cycles.span(period),
              "Cycle",
              "Cycle " + brief,
              SpanLayer.kind(period.part()),
              List.of(name, brief, Integer.toString(period.cycle())),
              () -> name + " part" + epochs(period.firstEpoch(), period.lastEpoch())));
    }
    return marks;
  }

  private static List<SpanLayer.Mark> periods(SleepCycles cycles) {
    List<SpanLayer.Mark> marks = new ArrayList<>();
    for (NremPeriod period : cycles.nremPeriods()) {
      String name = "NREM period " + period.number();
      marks.add(
          new SpanLayer.Mark(
              cycles.span(period),
              "NREM period",
              name,
              "nrem",
              List.of(name, Integer.toString(period.number())),
              () -> name + epochs(period.firstEpoch(), period.lastEpoch())));
    }
    return marks;
  }

  private static List<SpanLayer.Mark> stages(Hypnogram hypnogram) {
    List<SpanLayer.Mark> marks = new ArrayList<>();
    for (Hypnogram.Run run : hypnogram.runs()) {
      String symbol = run.stage().symbol();
      String name = run.stage() == Stage.UNSCORED ? "unscored" : symbol;
      marks.add(
          new SpanLayer.Mark(
              hypnogram.span(run.firstEpoch(), run.lastEpoch()),
              "Stage",
              "Sleep stage " + symbol,
              SpanLayer.kind(run.stage()),
              List.of(name, symbol),
              () -> "Stage " + name + epochs(run.firstEpoch(), run.lastEpoch())));
    }
    return marks;
  }

  private static String epochs(int first, int last) {
    return first == last ? ", epoch " + first : ", epochs " + first + "-" + last;
  }
}
