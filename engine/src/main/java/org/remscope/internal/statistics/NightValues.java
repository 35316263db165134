package org.remscope.internal.statistics;

import java.util.Map;
import java.util.NavigableMap;

/**
 * What one night gives to a study's means and tests. A value that it lacks is in no map.
 *
 * @param cycles those that have sub-stages
 */
public record NightValues(
    Subject subject,
    String group,
    Map<Measure, Double> whole,
    NavigableMap<Integer, Map<Measure, Double>> cycles,
    Map<Measure, Double> phasic,
    Map<Measure, Double> tonic) {

  public Map<Measure, Double> cycle(int number) {
    return cycles.getOrDefault(number, Map.of());
  }

  /** A single cycle is neither first nor last. */
  Map<Measure, Double> firstCycle() {
    return cycles.size() < 2 ? Map.of() : cycle(cycles.firstKey());
  }

  Map<Measure, Double> lastCycle() {
    return cycles.size() < 2 ? Map.of() : cycle(cycles.lastKey());
  }
}
