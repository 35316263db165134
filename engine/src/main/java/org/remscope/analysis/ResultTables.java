package org.remscope.analysis;

import java.util.List;
import org.remscope.base.Table;
import org.remscope.internal.measures.Steps;

/** A result as the tables that every output shows. A table's name is that of its CSV file. */
public final class ResultTables {
  private ResultTables() {}

  /** Every table that the night has. */
  public static List<Table> all(NightResult night) {
    return night.tables();
  }

  /** The summary has a night's columns; those that need a recording are empty. */
  public static List<Table> all(CyclesResult scored) {
    return Steps.tables(scored.night());
  }

  /** The tables that a study joins, with the columns that every night has, and no rows. */
  public static List<Table> headers() {
    return Steps.headers(true);
  }

  public static Table summary(NightResult night) {
    return named("summary", night.tables());
  }

  public static Table summary(CyclesResult scored) {
    return named("summary", all(scored));
  }

  public static Table bouts(NightResult night) {
    return named("bouts", night.tables());
  }

  public static Table substages(NightResult night) {
    return named("substages", night.tables());
  }

  public static Table events(NightResult night) {
    return named("events", night.tables());
  }

  public static Table eegPower(NightResult night) {
    return named("eeg_power", night.tables());
  }

  /** Each part of a cycle, with the shares of the bouts that start in it. */
  public static Table cycles(NightResult night) {
    return named("cycles", night.tables());
  }

  public static Table cycles(CyclesResult scored) {
    return named("cycles", all(scored));
  }

  /** One that the night lacks has its columns, and no rows. */
  private static Table named(String name, List<Table> tables) {
    return Table.named(name, tables)
        .or(() -> Table.named(name, Steps.headers(false)))
        .orElseThrow();
  }
}
