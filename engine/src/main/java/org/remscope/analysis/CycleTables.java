package org.remscope.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.cycles.NremPeriod;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.SleepStatistics;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;

/** The tables whose rows come from the scoring. */
final class CycleTables {
  private static final int MINUTE_DECIMALS = 4;

  private CycleTables() {}

  /** Adds the sleep statistics and the number of cycles, which are empty without a scoring. */
  static <T> void addStatistics(TableBuilder<T> table, Optional<SleepCycles> cycles) {
    Optional<SleepStatistics> all = cycles.map(SleepCycles::statistics);
    add(table, "in_bed_min", all.map(SleepStatistics::inBedMinutes));
    add(table, "sleep_latency_min", all.map(SleepStatistics::sleepLatencyMinutes));
    add(table, "sleep_period_min", all.map(SleepStatistics::sleepPeriodMinutes));
    add(table, "total_sleep_min", all.map(found -> OptionalDouble.of(found.totalSleepMinutes())));
    add(table, "n1_min", all.map(found -> OptionalDouble.of(found.n1Minutes())));
    add(table, "n2_min", all.map(found -> OptionalDouble.of(found.n2Minutes())));
    add(table, "n3_min", all.map(found -> OptionalDouble.of(found.n3Minutes())));
    add(table, "rem_min", all.map(found -> OptionalDouble.of(found.remMinutes())));
    add(table, "waso_min", all.map(SleepStatistics::wasoMinutes));
    add(table, "efficiency_pct", all.map(SleepStatistics::efficiencyPercent));
    add(table, "rem_latency_min", all.map(SleepStatistics::remLatencyMinutes));
    table.optionalInteger(
        "cycles",
        row ->
            cycles.isPresent() ? OptionalInt.of(cycles.get().cycleCount()) : OptionalInt.empty());
  }

  private static <T> void add(
      TableBuilder<T> table, String column, Optional<OptionalDouble> value) {
    table.optionalDecimal(column, MINUTE_DECIMALS, row -> value.orElse(OptionalDouble.empty()));
  }

  static TableBuilder<Period> periods(SleepCycles cycles) {
    return periods(cycles.periods(), cycles::span);
  }

  static TableBuilder<Period> periods(List<Period> periods, Function<Period, Span> span) {
    return Table.of("cycles", periods)
        .integer("cycle", Period::cycle)
        .text("part", period -> period.part().name())
        .integer("first_epoch", Period::firstEpoch)
        .integer("last_epoch", Period::lastEpoch)
        .seconds("start_s", period -> span.apply(period).startSeconds())
        .seconds("end_s", period -> span.apply(period).endSeconds())
        .decimal(
            "duration_min", MINUTE_DECIMALS, period -> span.apply(period).durationSeconds() / 60)
        .text("split_suggestions", CycleTables::suggestions);
  }

  private static String suggestions(Period period) {
    StringJoiner epochs = new StringJoiner(" ");
    for (int epoch : period.splitSuggestions()) {
      epochs.add(Integer.toString(epoch));
    }
    return epochs.toString();
  }

  static Table epochs(SleepCycles cycles) {
    record Row(int epoch, Optional<Period> period, Optional<NremPeriod> nremPeriod) {}
    Hypnogram hypnogram = cycles.hypnogram();
    List<Row> rows = new ArrayList<>();
    for (int epoch = 1; epoch <= hypnogram.epochs(); epoch++) {
      rows.add(new Row(epoch, cycles.periodOf(epoch), cycles.nremPeriodOf(epoch)));
    }
    return Table.of("epochs", rows)
        .integer("epoch", Row::epoch)
        .seconds("start_s", row -> hypnogram.startSeconds(row.epoch()))
        .text("stage", row -> hypnogram.stage(row.epoch()).symbol())
        .optionalInteger("cycle", row -> number(row.period(), Period::cycle))
        .text("part", row -> row.period().isPresent() ? row.period().get().part().name() : "")
        .optionalInteger(
            "percentile",
            row -> number(row.period(), period -> cycles.percentiles().get(row.epoch() - 1)))
        .optionalInteger("nrem_period", row -> number(row.nremPeriod(), NremPeriod::number))
        .build();
  }

  private static <T> OptionalInt number(Optional<T> source, ToIntFunction<T> value) {
    return source.isPresent()
        ? OptionalInt.of(value.applyAsInt(source.get()))
        : OptionalInt.empty();
  }

  static Table nremPeriods(SleepCycles cycles) {
    return Table.of("nrem_periods", cycles.nremPeriods())
        .integer("nrem_period", NremPeriod::number)
        .integer("first_epoch", NremPeriod::firstEpoch)
        .integer("last_epoch", NremPeriod::lastEpoch)
        .integer("epochs", NremPeriod::epochs)
        .build();
  }
}
