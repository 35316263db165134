package org.remscope.study;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.remscope.analysis.Settings;
import org.remscope.base.Table;
import org.remscope.internal.statistics.NightValues;
import org.remscope.internal.statistics.Subject;

/**
 * One night of a study.
 *
 * @param name unique in the study, and the value of the tables' column recording
 * @param folder its result folder relative to the study's, with / between names
 * @param group empty where it has none
 * @param summary its summary.csv, one row; bouts and cycles likewise hold their files
 * @param cycles empty for a night without scoring
 * @param shares of the whole night; empty if no bout could be analyzed
 * @param sharesByCycle of each cycle that has analyzed bouts, each bout weighted by its length
 * @param joined all its tables that a study joins, those three included
 * @param values what it gives to the comparisons, and its subject
 * @param hasReport whether its folder holds a report.html
 */
public record StudyNight(
    String name,
    String folder,
    String group,
    Table summary,
    Table bouts,
    Optional<Table> cycles,
    Optional<Percentages> shares,
    NavigableMap<Integer, Percentages> sharesByCycle,
    Settings settings,
    List<String> choices,
    List<String> warnings,
    boolean hasReport,
    List<Table> joined,
    NightValues values) {
  /** With no other tables than the three. */
  public StudyNight(
      String name,
      String folder,
      String group,
      Table summary,
      Table bouts,
      Optional<Table> cycles,
      Optional<Percentages> shares,
      NavigableMap<Integer, Percentages> sharesByCycle,
      Settings settings,
      List<String> choices,
      List<String> warnings,
      boolean hasReport) {
    this(
        name,
        folder,
        group,
        summary,
        bouts,
        cycles,
        shares,
        sharesByCycle,
        settings,
        choices,
        warnings,
        hasReport,
        Stream.concat(Stream.of(summary, bouts), cycles.stream()).toList(),
        ValueReader.read(
            new Subject(name, false), group, shares, sharesByCycle, List.of(summary, bouts)));
  }

  public StudyNight {
    sharesByCycle = Collections.unmodifiableNavigableMap(new TreeMap<>(sharesByCycle));
    choices = List.copyOf(choices);
    warnings = List.copyOf(warnings);
  }

  /** A number of summary.csv, such as analyzed_s; empty where the night has none. */
  public OptionalDouble figure(String column) {
    return summary.columns().stream().anyMatch(c -> c.name().equals(column))
        ? summary.column(column).get(0).number()
        : OptionalDouble.empty();
  }

  StudyNight named(String newName) {
    return new StudyNight(
        newName,
        folder,
        group,
        summary,
        bouts,
        cycles,
        shares,
        sharesByCycle,
        settings,
        choices,
        warnings,
        hasReport,
        joined,
        values);
  }
}
