package org.remscope.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.remscope.base.FileNames;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.EyeMovements;
import org.remscope.microstructure.Shares;
import org.remscope.recording.Span;

/** A result as the tables that every output shows. A table's name is that of its CSV file. */
public final class ResultTables {
  private ResultTables() {}

  /** Every table that the night has. */
  public static List<Table> all(NightResult night) {
    List<Table> tables =
        new ArrayList<>(List.of(summary(night), bouts(night), substages(night), events(night)));
    if (night.cycles().isPresent()) {
      tables.add(cycles(night));
      tables.add(CycleTables.epochs(night.cycles().get()));
      tables.add(CycleTables.nremPeriods(night.cycles().get()));
    }
    if (!night.eeg().isEmpty()) {
      tables.add(eegPower(night));
      tables.add(BoutTables.trends(night.trends()));
    }
    if (!night.customSubStages().isEmpty()) {
      tables.add(BoutTables.customSubStages(night.customSubStages()));
    }
    return tables;
  }

  public static List<Table> all(CyclesResult scored) {
    return List.of(
        summary(scored),
        cycles(scored),
        CycleTables.epochs(scored.cycles()),
        CycleTables.nremPeriods(scored.cycles()));
  }

  /** The summary, the bouts and the cycles with the columns that every night has, and no rows. */
  public static List<Table> headers() {
    TableBuilder<Period> cycles = CycleTables.periods(List.of(), period -> new Span(0, 0));
    BoutTables.addShares(cycles, period -> Optional.empty());
    return List.of(
        new Table("summary", summary("", Optional.empty(), Optional.empty()).columns(), List.of()),
        BoutTables.bouts(List.of(), List.of()),
        cycles.build());
  }

  public static Table summary(NightResult night) {
    return summary(FileNames.name(night.recording()), night.cycles(), Optional.of(night));
  }

  /** With the columns of a night's summary; those that need a recording are empty. */
  public static Table summary(CyclesResult scored) {
    return summary(
        FileNames.name(scored.scoring().source()), Optional.of(scored.cycles()), Optional.empty());
  }

  private static Table summary(
      String name, Optional<SleepCycles> cycles, Optional<NightResult> night) {
    Optional<Shares> shares = night.flatMap(NightResult::shares);
    TableBuilder<String> table =
        Table.of("summary", List.of(name))
            .text("recording", row -> name)
            .text("eog", row -> night.isPresent() ? night.get().eog().label() : "");
    CycleTables.addStatistics(table, cycles);
    table
        .optionalInteger(
            "bouts",
            row ->
                night.isPresent()
                    ? OptionalInt.of(night.get().bouts().size())
                    : OptionalInt.empty())
        .optionalDecimal(
            "analyzed_s",
            6,
            row ->
                night.isPresent()
                    ? OptionalDouble.of(night.get().analyzedSeconds())
                    : OptionalDouble.empty());
    BoutTables.addShares(table, row -> shares);
    BoutTables.addPhasicShare(table, row -> shares);
    return table.build();
  }

  public static Table bouts(NightResult night) {
    return BoutTables.bouts(night.bouts(), night.customSubStages());
  }

  public static Table substages(NightResult night) {
    return BoutTables.substages(night.bouts());
  }

  public static Table events(NightResult night) {
    return BoutTables.events(night.bouts());
  }

  public static Table eegPower(NightResult night) {
    return BoutTables.eegPower(night.bouts());
  }

  /**
   * The periods of a night that has a scoring, each with the shares of the bouts that start in it.
   */
  public static Table cycles(NightResult night) {
    Map<Integer, List<Bout>> boutsByFirstEpoch = new HashMap<>();
    for (Bout bout : night.bouts()) {
      Optional<Period> period = EyeMovements.periodOf(night.cycles(), bout.span(), night.eog());
      if (period.isPresent()) {
        boutsByFirstEpoch.putIfAbsent(period.get().firstEpoch(), new ArrayList<>());
        boutsByFirstEpoch.get(period.get().firstEpoch()).add(bout);
      }
    }
    TableBuilder<Period> table = CycleTables.periods(night.cycles().orElseThrow());
    BoutTables.addShares(
        table, period -> Shares.of(boutsByFirstEpoch.getOrDefault(period.firstEpoch(), List.of())));
    return table.build();
  }

  public static Table cycles(CyclesResult scored) {
    return CycleTables.periods(scored.cycles()).build();
  }
}
