package org.remscope.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.remscope.base.Table;
import org.remscope.internal.measures.EegStep;
import org.remscope.internal.statistics.Measure;
import org.remscope.internal.statistics.NightValues;
import org.remscope.internal.statistics.Subject;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.State;
import org.remscope.internal.step.StateRow;
import org.remscope.internal.step.TableKind;
import org.remscope.microstructure.SubStage;

/** Takes what a study compares from a night's tables. */
final class ValueReader {
  private ValueReader() {}

  static NightValues read(
      Subject subject,
      String group,
      Optional<Percentages> shares,
      Map<Integer, Percentages> sharesByCycle,
      List<Table> tables) {
    Map<Measure, Double> whole = new HashMap<>();
    shares.ifPresent(found -> whole.putAll(values(found)));
    for (Row night : rows(TableKind.SUMMARY, tables)) {
      put(whole, Measure.DENSITY, night.number(Measure.DENSITY.column()));
    }
    List<Row> bouts = rows(TableKind.BOUTS, tables);
    NavigableMap<Integer, Map<Measure, Double>> cycles = new TreeMap<>();
    sharesByCycle.forEach(
        (cycle, found) -> {
          Map<Measure, Double> values = values(found);
          List<Row> own =
              bouts.stream().filter(bout -> bout.text("cycle").equals(cycle.toString())).toList();
          put(values, Measure.DENSITY, pooled(own, Measure.DENSITY.column()));
          cycles.put(cycle, Map.copyOf(values));
        });
    return new NightValues(
        subject,
        group,
        Map.copyOf(whole),
        cycles,
        inState(State.PHASIC, tables),
        inState(State.TONIC, tables));
  }

  private static Map<Measure, Double> values(Percentages shares) {
    Map<Measure, Double> values = new HashMap<>();
    for (SubStage subStage : SubStage.values()) {
      put(values, Measure.SHARES.get(subStage.number() - 1), shares.percent(subStage));
    }
    put(values, Measure.PHASIC, shares.phasicPercent());
    return values;
  }

  private static Map<Measure, Double> inState(State state, List<Table> tables) {
    Map<Measure, Double> values = new LinkedHashMap<>();
    for (Row row : rows(StateRow.TABLE, tables)) {
      if (row.text("bout").isEmpty() && row.text("state").equals(state.text())) {
        put(values, Measure.HEART_RATE, row.number(Measure.HEART_RATE.column()));
        put(values, Measure.RMSSD, row.number(Measure.RMSSD.column()));
      }
    }
    List<String> members =
        Stream.of(SubStage.values())
            .filter(state::holds)
            .map(each -> Integer.toString(each.number()))
            .toList();
    Map<Measure, List<Row>> powers = new LinkedHashMap<>();
    for (Row row : rows(EegStep.POWER, tables)) {
      if (members.contains(row.text("substage"))) {
        powers
            .computeIfAbsent(
                Measure.power(row.text("trace"), row.text("band")), key -> new ArrayList<>())
            .add(row);
      }
    }
    powers.forEach((measure, rows) -> put(values, measure, Math.log10(pooled(rows, "power_uv2"))));
    return values;
  }

  /** The mean of the rows that have this figure, each weighted by its kept time; NaN for none. */
  private static double pooled(List<Row> rows, String column) {
    double sum = 0;
    double seconds = 0;
    for (Row row : rows) {
      if (row.figure(column).isPresent()) {
        double kept = row.number("duration_s") - row.figure("excluded_s").orElse(0);
        sum += kept * row.number(column);
        seconds += kept;
      }
    }
    return sum / seconds;
  }

  private static void put(Map<Measure, Double> values, Measure measure, double value) {
    if (Double.isFinite(value)) {
      values.put(measure, value);
    }
  }

  private static List<Row> rows(TableKind<?> kind, List<Table> tables) {
    return Table.named(kind.name(), tables).map(Row::of).orElse(List.of());
  }
}
