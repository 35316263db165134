package org.remscope.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.remscope.analysis.Settings;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.study.Percentages;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** A study's shares by group and by cycle. A night gives one value to each, however long it is. */
public final class Comparison {
  /** A share that is compared: the phasic one, or that of a sub-stage. */
  public record Measure(String name, String title, ToDoubleFunction<Percentages> of) {}

  /** The shares of a group's nights, in one cycle or in the whole night. */
  public record Sample(String group, OptionalInt cycle, List<Percentages> nights) {
    double[] values(Measure measure) {
      return nights.stream().mapToDouble(measure.of()).toArray();
    }

    public Optional<Estimate> estimate(Measure measure) {
      return Estimate.of(values(measure));
    }
  }

  private final Study study;
  private final List<String> groups;

  public Comparison(Study study) {
    this.study = study;
    groups = study.groups();
  }

  public Study study() {
    return study;
  }

  /** The names of the groups as they are shown. */
  List<String> groupLabels() {
    return groups.stream().map(this::label).toList();
  }

  int groupIndex(StudyNight night) {
    return groups.indexOf(night.group());
  }

  public boolean hasGroups() {
    return groups.stream().anyMatch(group -> !group.isEmpty());
  }

  /** The settings that name the sub-stages: three of them only if every night has three. */
  public Settings naming() {
    boolean threeWay =
        study.nights().stream().allMatch(night -> night.settings().get(SubStageOptions.THREE_WAY));
    return Settings.defaults().with(SubStageOptions.THREE_WAY, Boolean.toString(threeWay));
  }

  /** The phasic share first. */
  public List<Measure> measures() {
    Settings naming = naming();
    List<Measure> measures = new ArrayList<>();
    measures.add(new Measure("Phasic", "Phasic", Percentages::phasicPercent));
    for (SubStage subStage : ResultWords.subStages(naming)) {
      measures.add(
          new Measure(
              "Sub-stage " + subStage.number(),
              "Sub-stage " + ResultWords.label(subStage, naming),
              shares -> shares.percent(subStage)));
    }
    return measures;
  }

  /** One sample for each group, in order, even if none of its nights has shares. */
  public List<Sample> byGroup() {
    return groups.stream()
        .map(
            group ->
                new Sample(
                    label(group),
                    OptionalInt.empty(),
                    members(group).stream().flatMap(night -> night.shares().stream()).toList()))
        .toList();
  }

  /** For each group in order, a sample for each cycle that any of its nights has shares for. */
  public List<List<Sample>> byGroupAndCycle() {
    return groups.stream().map(group -> byCycle(label(group), members(group))).toList();
  }

  /** The same for all nights as one group. */
  public List<Sample> byCycle() {
    return byCycle("All nights", study.nights());
  }

  private static List<Sample> byCycle(String group, List<StudyNight> nights) {
    Map<Integer, List<Percentages>> cycles = new TreeMap<>();
    for (StudyNight night : nights) {
      night
          .sharesByCycle()
          .forEach(
              (cycle, shares) ->
                  cycles.computeIfAbsent(cycle, key -> new ArrayList<>()).add(shares));
    }
    return cycles.entrySet().stream()
        .map(cycle -> new Sample(group, OptionalInt.of(cycle.getKey()), cycle.getValue()))
        .toList();
  }

  private List<StudyNight> members(String group) {
    return study.nights().stream().filter(night -> night.group().equals(group)).toList();
  }

  private String label(String group) {
    if (!group.isEmpty()) {
      return group;
    }
    return groups.size() == 1 ? "All nights" : "(no group)";
  }
}
