package org.remscope.internal.measures;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.base.TableBuilder;
import org.remscope.base.Unit;
import org.remscope.cycles.CycleSettings;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.SleepStatistics;
import org.remscope.cycles.Split;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;
import org.remscope.internal.settings.OptionType;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Paragraph;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.SpanLayer;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.TableKind;
import org.remscope.internal.step.Tables;
import org.remscope.recording.Recording;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.ScoringFileOptions;

/** The sleep cycles, NREM periods and sleep statistics, which follow from the scoring alone. */
public final class CycleStep implements Step {
  static final TableKind<Period> CYCLES = scored("cycles", SleepCycles::periods).inStudy();
  private static final TableKind<Integer> EPOCHS =
      scored(
          "epochs",
          cycles -> IntStream.rangeClosed(1, cycles.hypnogram().epochs()).boxed().toList());
  private static final TableKind<NremPeriod> NREM =
      scored("nrem_periods", SleepCycles::nremPeriods);

  private static <T> TableKind<T> scored(String name, Function<SleepCycles, List<T>> rows) {
    return new TableKind<>(name, night -> night.cycles().map(rows), false);
  }

  @Override
  public List<Option<?>> options() {
    return CycleOptions.ALL;
  }

  @Override
  public void tabulate(Night night, Tables tables) {
    addStatistics(tables.of(TableKind.SUMMARY), night.cycles().map(SleepCycles::statistics));
    // Without cycles these tables have no rows, and nothing asks for them.
    Supplier<SleepCycles> cycles = () -> night.cycles().orElseThrow();
    TableBuilder<Period> parts =
        tables
            .of(CYCLES)
            .number("cycle", "Cycle", Unit.COUNT, Period::cycle)
            .text("part", "Part", period -> period.part().name())
            .number("first_epoch", "First epoch", Unit.COUNT, Period::firstEpoch)
            .number("last_epoch", "Last epoch", Unit.COUNT, Period::lastEpoch);
    Tables.span(parts, period -> cycles.get().span(period))
        .number(
            "duration_min",
            "Length",
            Unit.MINUTES,
            period -> cycles.get().span(period).durationSeconds() / 60)
        .text(
            "split_suggestions",
            "Suggested splits",
            period ->
                period.splitSuggestions().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ")));
    Function<Integer, Optional<Period>> part = epoch -> cycles.get().periodOf(epoch);
    Function<Integer, Optional<NremPeriod>> nrem = epoch -> cycles.get().nremPeriodOf(epoch);
    tables
        .of(EPOCHS)
        .number("epoch", "Epoch", Unit.COUNT, epoch -> epoch)
        .number(
            "start_s", "Start", Unit.SECONDS, epoch -> cycles.get().hypnogram().startSeconds(epoch))
        .text("stage", "Stage", epoch -> cycles.get().hypnogram().stage(epoch).symbol())
        .number("cycle", "Cycle", Unit.COUNT, part, Period::cycle)
        .text("part", "Part", epoch -> part.apply(epoch).map(in -> in.part().name()).orElse(""))
        .number("percentile", "Percentile", Unit.COUNT, epoch -> percentile(cycles.get(), epoch))
        .number("nrem_period", "NREM period", Unit.COUNT, nrem, NremPeriod::number);
    tables
        .of(NREM)
        .number("nrem_period", "NREM period", Unit.COUNT, NremPeriod::number)
        .number("first_epoch", "First epoch", Unit.COUNT, NremPeriod::firstEpoch)
        .number("last_epoch", "Last epoch", Unit.COUNT, NremPeriod::lastEpoch)
        .number("epochs", "Epochs", Unit.COUNT, NremPeriod::epochs);
  }

  private static void addStatistics(TableBuilder<Night> summary, Optional<SleepStatistics> found) {
    OptionalDouble none = OptionalDouble.empty();
    double nan = Double.NaN;
    SleepStatistics all =
        found.orElse(
            new SleepStatistics(none, none, none, nan, nan, nan, nan, nan, none, none, none));
    summary
        .figure("in_bed_min", "Time in bed", Unit.MINUTES, row -> all.inBedMinutes())
        .figure(
            "sleep_latency_min", "Sleep latency", Unit.MINUTES, row -> all.sleepLatencyMinutes())
        .figure("sleep_period_min", "Sleep period", Unit.MINUTES, row -> all.sleepPeriodMinutes())
        .number("total_sleep_min", "Total sleep", Unit.MINUTES, row -> all.totalSleepMinutes())
        .number("n1_min", "N1", Unit.MINUTES, row -> all.n1Minutes())
        .number("n2_min", "N2", Unit.MINUTES, row -> all.n2Minutes())
        .number("n3_min", "N3", Unit.MINUTES, row -> all.n3Minutes())
        .number("rem_min", "REM", Unit.MINUTES, row -> all.remMinutes())
        .figure("waso_min", "Wake after sleep onset", Unit.MINUTES, row -> all.wasoMinutes())
        .figure("efficiency_pct", "Sleep efficiency", Unit.PERCENT, row -> all.efficiencyPercent())
        .figure(
            "rem_latency_min",
            "REM latency from sleep onset",
            Unit.MINUTES,
            row -> all.remLatencyMinutes())
        .number("cycles", "Cycles", Unit.COUNT, Night::cycles, SleepCycles::cycleCount);
  }

  @Override
  public List<SpanLayer> layers() {
    return CycleLayers.ALL;
  }

  @Override
  public void describe(Paragraph methods) {
    if (!methods.isScored()) {
      return;
    }
    CycleSettings used = CycleOptions.read(methods.settings());
    methods.cite(
        "Blume C, Cajochen C (2021). 'SleepCycles' package for R: a free software tool for the detection of sleep cycles from sleep staging. MethodsX 8:101318.");
    methods.cite(
        "Feinberg I, Floyd TC (1979). Systematic trends across the night in human sleep cycles. Psychophysiology 16(3):283–291.");
    methods
        .night()
        .flatMap(Night::cycles)
        .ifPresent(
            cycles ->
                methods.add(
                    "Sleep was scored in epochs of "
                        + Numbers.plain(cycles.hypnogram().epochSeconds())
                        + " s."));
    methods.add(
        "Sleep cycles followed the rules of Feinberg and Floyd (1979), as %s: the first cycle began with %s, a NREM part had to last at least 15 min, and a REM part at least %s min unless it was the first of the night. Unscored epochs counted as wake.",
        used.original()
            ? "the program SleepCycles 1.1.4 applies them (Blume and Cajochen, 2021)"
            : "described by Blume and Cajochen (2021)",
        used.sleepStart() == Stage.N1 ? "any NREM stage" : "N2",
        used.minRemMinutes());
    if (used.dropIncomplete()) {
      methods.add("A last part that the end of the night cut short was dropped.");
    }
    describeSplits(methods, used.split());
    methods.add(
        "NREM periods were found separately, as at least %s min of N2 and N3 that ended with %s min of continuous REM sleep or wake, or with the night.",
        used.nremMinMinutes(), used.nremEndMinutes());
  }

  private static void describeSplits(Paragraph methods, Split split) {
    long first = methods.count(night -> night.get(CycleOptions.SPLIT).equals(Split.FIRST));
    long byHand = methods.count(night -> night.get(CycleOptions.SPLIT).rule() == Split.Rule.AT);
    if (first + byHand == 0) {
      methods.add("Long NREM parts were not split.");
    }
    if (first > 0) {
      methods.add(
          "%s NREM part of over 120 min was split at the first suggested return to N3.",
          first == methods.nights() ? "Any" : "In " + Phrases.counted(first, "night") + ", any");
    }
    if (byHand > 0 && methods.night().isPresent()) {
      methods.add(
          "A new cycle was started by hand at %s %s.",
          split.epochs().size() == 1 ? "epoch" : "epochs",
          Phrases.list(split.epochs().stream().map(String::valueOf).toList()));
    } else if (byHand > 0) {
      methods.add(
          "In %s, NREM parts were split at epochs chosen by hand.",
          Phrases.counted(byHand, "night"));
    }
  }

  @Override
  public void restore(Night night, Recording recording) {
    restore(night);
  }

  /** Cycles need no recording. */
  public static void restore(Night night) {
    List<Row> epochs = night.rows(EPOCHS);
    if (epochs.isEmpty()) {
      return;
    }
    List<Stage> stages = epochs.stream().map(row -> Stage.ofSymbol(row.text("stage"))).toList();
    double offset = epochs.get(0).number("start_s");
    double seconds =
        epochs.size() == 1
            ? night.get(ScoringFileOptions.EPOCH).orElse(Hypnogram.USUAL_EPOCH_SECONDS)
            : Math.rint(
                    1e6
                        * (epochs.get(epochs.size() - 1).number("start_s") - offset)
                        / (epochs.size() - 1))
                / 1e6;
    Row summary = night.rows(TableKind.SUMMARY).get(0);
    SleepCycles cycles =
        new SleepCycles(
            new Hypnogram(stages, seconds, offset, OptionalDouble.empty(), OptionalDouble.empty()),
            night.rows(CYCLES).stream().map(CycleStep::period).toList(),
            epochs.stream().map(row -> row.count("percentile")).toList(),
            night.rows(NREM).stream()
                .map(
                    row ->
                        new NremPeriod(
                            row.count("nrem_period"),
                            row.count("first_epoch"),
                            row.count("last_epoch"),
                            row.count("epochs")))
                .toList(),
            new SleepStatistics(
                summary.figure("in_bed_min"),
                summary.figure("sleep_latency_min"),
                summary.figure("sleep_period_min"),
                summary.number("total_sleep_min"),
                summary.number("n1_min"),
                summary.number("n2_min"),
                summary.number("n3_min"),
                summary.number("rem_min"),
                summary.figure("waso_min"),
                summary.figure("efficiency_pct"),
                summary.figure("rem_latency_min"),
                summary.figure(PersistentSleepStep.COLUMN)),
            Remarks.NONE);
    night.keep(SleepCycles.class, List.of(cycles));
  }

  private static double percentile(SleepCycles cycles, int epoch) {
    return cycles.periodOf(epoch).isPresent() ? cycles.percentiles().get(epoch - 1) : Double.NaN;
  }

  private static Period period(Row row) {
    return new Period(
        row.count("cycle"),
        Period.Part.valueOf(row.text("part")),
        row.count("first_epoch"),
        row.count("last_epoch"),
        OptionType.items(row.text("split_suggestions").replace(' ', ',')).stream()
            .map(Integer::valueOf)
            .toList());
  }
}
