package org.remscope.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.chart.ResultWords;
import org.remscope.internal.measures.CustomStep;
import org.remscope.microstructure.Band;
import org.remscope.microstructure.BandPower;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.CustomSubStage;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.Variation;

/** The tables of a night's report that are about its bouts, rounded and headed for reading. */
final class SubStageTables {
  private record Bouts(String name, List<Bout> members) {}

  private record TraceBand(String trace, String band) {}

  private final NightResult night;
  private final List<Bout> analyzed;

  SubStageTables(NightResult night) {
    this.night = night;
    analyzed = night.bouts().stream().filter(bout -> bout.shares().isPresent()).toList();
  }

  /** A row for each cycle with analyzed bouts, and one for all bouts. */
  Table byCycle() {
    Map<Integer, List<Bout>> byCycle = new TreeMap<>();
    for (Bout bout : analyzed) {
      bout.cycle()
          .ifPresent(cycle -> byCycle.computeIfAbsent(cycle, key -> new ArrayList<>()).add(bout));
    }
    List<Bouts> rows = new ArrayList<>();
    byCycle.forEach((cycle, bouts) -> rows.add(new Bouts(cycle.toString(), bouts)));
    List<Bout> outside = analyzed.stream().filter(bout -> bout.cycle().isEmpty()).toList();
    if (!rows.isEmpty() && !outside.isEmpty()) {
      rows.add(new Bouts("None", outside));
    }
    rows.add(new Bouts("All", analyzed));
    TableBuilder<Bouts> table =
        Table.of("by_cycle", rows)
            .text(night.scored().isPresent() ? "Cycle" : "", Bouts::name)
            .integer("Bouts", row -> row.members().size())
            .decimal("Analyzed (min)", 1, row -> Bout.analyzedSeconds(row.members()) / 60);
    return addShares(table, Bouts::members).build();
  }

  Table byBout() {
    TableBuilder<Bout> table = Table.of("by_bout", night.bouts()).integer("Bout", Bout::number);
    if (night.scored().isPresent()) {
      table.optionalInteger("Cycle", Bout::cycle);
    }
    table
        .text("Start", bout -> Numbers.elapsed(bout.span().startSeconds()))
        .decimal("Length (s)", 0, bout -> bout.span().durationSeconds());
    addShares(table, List::of);
    if (night.bouts().stream().anyMatch(bout -> !bout.notes().isEmpty())) {
      table.text("Note", Bout::noteText);
    }
    return table.build();
  }

  Table variations() {
    TableBuilder<Bout> table =
        Table.of("variations", analyzed)
            .integer("Bout", Bout::number)
            .integer("SEM events", bout -> bout.events(Band.SEM).size())
            .integer("REM events", bout -> bout.events(Band.REM).size());
    addVariation(table, "SEM", Bout::semVariation);
    addVariation(table, "REM", Bout::remVariation);
    if (analyzed.stream().anyMatch(bout -> bout.sigmaRatio().isPresent())) {
      table.optionalDecimal("Sigma ratio", 2, Bout::sigmaRatio);
    }
    return table.build();
  }

  /** The mean square of each trace and band in each sub-stage, over all bouts. */
  Table eegPower() {
    Map<TraceBand, List<BandPower>> powers =
        analyzed.stream()
            .flatMap(bout -> bout.powers().stream())
            .collect(
                Collectors.groupingBy(
                    power -> new TraceBand(power.trace(), power.band()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    TableBuilder<TraceBand> table =
        Table.of("eeg_power", List.copyOf(powers.keySet()))
            .text("Trace", TraceBand::trace)
            .text("Band", TraceBand::band);
    for (SubStage subStage : ResultWords.subStages(night.settings())) {
      table.optionalDecimal(
          "Sub-stage " + subStage.number() + " (µV²)", 2, row -> pooled(powers.get(row), subStage));
    }
    return table.build();
  }

  private static OptionalDouble pooled(List<BandPower> powers, SubStage subStage) {
    double energy = 0;
    double seconds = 0;
    for (BandPower power : powers) {
      if (power.subStage() == subStage && power.powerUv2().isPresent()) {
        energy += power.powerUv2().getAsDouble() * power.durationSeconds();
        seconds += power.durationSeconds();
      }
    }
    return seconds > 0 ? OptionalDouble.of(energy / seconds) : OptionalDouble.empty();
  }

  private static void addVariation(
      TableBuilder<Bout> table, String band, Function<Bout, Optional<Variation>> of) {
    table
        .optionalDecimal(
            band + " mean power (µV²)",
            2,
            bout -> of.apply(bout).stream().mapToDouble(Variation::meanPowerUv2).findFirst())
        .optionalDecimal(
            band + " central frequency (Hz)",
            3,
            bout ->
                of.apply(bout).map(Variation::centralFrequencyHz).orElse(OptionalDouble.empty()));
  }

  private <T> TableBuilder<T> addShares(TableBuilder<T> table, Function<T, List<Bout>> bouts) {
    BiConsumer<String, Function<Shares, Double>> add =
        (name, share) ->
            table.decimal(
                name + " (%)", 1, row -> Shares.of(bouts.apply(row)).map(share).orElse(Double.NaN));
    for (SubStage subStage : ResultWords.subStages(night.settings())) {
      add.accept("Sub-stage " + subStage.number(), shares -> shares.percent(subStage));
    }
    add.accept("Phasic", Shares::phasicPercent);
    for (CustomSubStage custom : night.customSubStages()) {
      table.decimal(custom.name() + " (%)", 1, row -> CustomStep.percent(custom, bouts.apply(row)));
    }
    return table;
  }
}
