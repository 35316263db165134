package org.remscope.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Event;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.Trend;
import org.remscope.microstructure.Variation;

/** The tables whose rows come from the bouts. */
final class BoutTables {
  static final int PERCENT_DECIMALS = 4;
  private static final int FIGURE_DECIMALS = 6;

  private BoutTables() {}

  private record InBout<T>(int bout, T item) {}

  private static <T> List<InBout<T>> all(List<Bout> bouts, Function<Bout, List<T>> items) {
    List<InBout<T>> rows = new ArrayList<>();
    for (Bout bout : bouts) {
      for (T item : items.apply(bout)) {
        rows.add(new InBout<>(bout.number(), item));
      }
    }
    return rows;
  }

  /** Adds pct_1 to pct_4. */
  static <T> void addShares(TableBuilder<T> table, Function<T, Optional<Shares>> shares) {
    for (SubStage subStage : SubStage.values()) {
      table.optionalDecimal(
          "pct_" + subStage.number(),
          PERCENT_DECIMALS,
          row -> figure(shares.apply(row), found -> found.percent(subStage)));
    }
  }

  static <T> void addPhasicShare(TableBuilder<T> table, Function<T, Optional<Shares>> shares) {
    table.optionalDecimal(
        "pct_phasic", PERCENT_DECIMALS, row -> figure(shares.apply(row), Shares::phasicPercent));
  }

  private static <T> OptionalDouble figure(Optional<T> source, ToDoubleFunction<T> value) {
    return source.isPresent()
        ? OptionalDouble.of(value.applyAsDouble(source.get()))
        : OptionalDouble.empty();
  }

  static Table bouts(List<Bout> bouts, List<CustomSubStage> custom) {
    TableBuilder<Bout> table =
        Table.of("bouts", bouts)
            .integer("bout", Bout::number)
            .optionalInteger("cycle", Bout::cycle)
            .seconds("start_s", bout -> bout.span().startSeconds())
            .seconds("end_s", bout -> bout.span().endSeconds())
            .seconds("duration_s", bout -> bout.span().durationSeconds());
    addShares(table, Bout::shares);
    addPhasicShare(table, Bout::shares);
    for (String band : List.of(Band.SEM, Band.REM)) {
      table.optionalInteger(
          band + "_events",
          bout ->
              bout.shares().isPresent()
                  ? OptionalInt.of(bout.events(band).size())
                  : OptionalInt.empty());
    }
    addVariation(table, Band.SEM, Bout::semVariation);
    addVariation(table, Band.REM, Bout::remVariation);
    table
        .optionalDecimal("sigma_ratio", FIGURE_DECIMALS, Bout::sigmaRatio)
        .text("note", Bout::noteText);
    for (CustomSubStage subStage : custom) {
      table.optionalDecimal(
          "pct_" + subStage.name(),
          PERCENT_DECIMALS,
          bout -> figure(bout.shares(), analyzed -> percent(subStage, bout)));
    }
    return table.build();
  }

  private static void addVariation(
      TableBuilder<Bout> table, String band, Function<Bout, Optional<Variation>> variation) {
    table
        .optionalDecimal(
            band + "_mean_power_uv2",
            FIGURE_DECIMALS,
            bout -> figure(variation.apply(bout), Variation::meanPowerUv2))
        .optionalDecimal(
            band + "_central_frequency_hz",
            FIGURE_DECIMALS,
            bout ->
                variation
                    .apply(bout)
                    .map(Variation::centralFrequencyHz)
                    .orElse(OptionalDouble.empty()));
  }

  private static double percent(CustomSubStage subStage, Bout bout) {
    return subStage.stretches().stream()
            .filter(stretch -> stretch.bout() == bout.number())
            .mapToDouble(stretch -> stretch.span().durationSeconds())
            .sum()
        * 100
        / bout.span().durationSeconds();
  }

  static Table substages(List<Bout> bouts) {
    return Table.of("substages", all(bouts, Bout::runs))
        .integer("bout", InBout::bout)
        .seconds("start_s", row -> row.item().span().startSeconds())
        .seconds("end_s", row -> row.item().span().endSeconds())
        .integer("substage", row -> row.item().subStage().number())
        .build();
  }

  static Table events(List<Bout> bouts) {
    return Table.of("events", BoutTables.<Event>all(bouts, Bout::events))
        .integer("bout", InBout::bout)
        .text("trace", row -> row.item().trace())
        .text("band", row -> row.item().band())
        .seconds("start_s", row -> row.item().span().startSeconds())
        .seconds("end_s", row -> row.item().span().endSeconds())
        .decimal("peak", FIGURE_DECIMALS, row -> row.item().peak())
        .build();
  }

  static Table eegPower(List<Bout> bouts) {
    return Table.of("eeg_power", all(bouts, Bout::powers))
        .integer("bout", InBout::bout)
        .text("trace", row -> row.item().trace())
        .text("band", row -> row.item().band())
        .integer("substage", row -> row.item().subStage().number())
        .seconds("duration_s", row -> row.item().durationSeconds())
        .optionalDecimal("power_uv2", FIGURE_DECIMALS, row -> row.item().powerUv2())
        .build();
  }

  static Table customSubStages(List<CustomSubStage> custom) {
    record Row(String name, CustomSubStage.Stretch stretch) {}
    List<Row> rows =
        custom.stream()
            .flatMap(named -> named.stretches().stream().map(part -> new Row(named.name(), part)))
            .toList();
    return Table.of("custom_substages", rows)
        .text("name", Row::name)
        .integer("bout", row -> row.stretch().bout())
        .seconds("start_s", row -> row.stretch().span().startSeconds())
        .seconds("end_s", row -> row.stretch().span().endSeconds())
        .build();
  }

  static Table trends(List<Trend> trends) {
    record Row(Trend trend, Trend.Point point) {}
    List<Row> rows =
        trends.stream()
            .flatMap(trend -> trend.points().stream().map(point -> new Row(trend, point)))
            .toList();
    return Table.of("trends", rows)
        .integer("epoch", row -> row.point().epoch())
        .seconds("time_s", row -> row.point().timeSeconds())
        .text("trace", row -> row.trend().trace())
        .text("band", row -> row.trend().band())
        .decimal("amplitude_uv", FIGURE_DECIMALS, row -> row.point().amplitudeUv())
        .build();
  }
}
