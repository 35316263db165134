package org.remscope.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.remscope.analysis.Settings;
import org.remscope.internal.statistics.Estimate;
import org.remscope.internal.statistics.Measure;
import org.remscope.internal.statistics.NightValues;
import org.remscope.internal.statistics.Side;
import org.remscope.microstructure.SubStage;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.study.Study;
import org.remscope.study.StudyNight;

/** A study's values by group and by cycle. A subject gives one value to each. */
public final class StudyMeans {
  /** A group's nights, in one cycle or as a whole. */
  public record Sample(String group, OptionalInt cycle, List<NightValues> nights) {
    public Side side(Measure measure) {
      return Side.of(
          group,
          nights,
          night -> cycle.isPresent() ? night.cycle(cycle.getAsInt()) : night.whole(),
          measure);
    }

    public Optional<Estimate> estimate(Measure measure) {
      return Estimate.of(side(measure).values());
    }
  }

  private final Study study;
  private final List<String> groups;
  private final List<NightValues> nights;

  public StudyMeans(Study study) {
    this.study = study;
    groups = study.groups().stream().sorted().toList();
    nights = study.nights().stream().map(StudyNight::values).toList();
  }

  public Study study() {
    return study;
  }

  public List<NightValues> nights() {
    return nights;
  }

  public boolean hasSubjects() {
    return nights.stream().anyMatch(night -> night.subject().isNamed());
  }

  /** What a point stands for. */
  String unit() {
    return hasSubjects() ? "subject" : "night";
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

  /** The phasic share, REM density if any night has it, and the sub-stages that can occur. */
  public List<Measure> measures() {
    List<Measure> measures = new ArrayList<>(List.of(Measure.PHASIC));
    if (nights.stream().anyMatch(night -> night.whole().containsKey(Measure.DENSITY))) {
      measures.add(Measure.DENSITY);
    }
    measures.addAll(Measure.SHARES.subList(0, ResultWords.subStages(naming()).size()));
    return measures;
  }

  String title(Measure measure) {
    int share = Measure.SHARES.indexOf(measure);
    return share < 0
        ? measure.name()
        : "Sub-stage " + ResultWords.label(SubStage.numbered(share + 1), naming());
  }

  /** One sample for each group, in order of name, even if none of its nights has shares. */
  public List<Sample> byGroup() {
    return groups.stream()
        .map(group -> new Sample(label(group), OptionalInt.empty(), members(group)))
        .toList();
  }

  /** For each group in order, a sample for each cycle that any of its nights has shares for. */
  public List<List<Sample>> byGroupAndCycle() {
    return groups.stream().map(group -> byCycle(label(group), members(group))).toList();
  }

  /** The same for all nights as one group. */
  public List<Sample> byCycle() {
    return byCycle("All nights", nights);
  }

  private static List<Sample> byCycle(String group, List<NightValues> members) {
    return members.stream()
        .flatMap(night -> night.cycles().keySet().stream())
        .distinct()
        .sorted()
        .map(cycle -> new Sample(group, OptionalInt.of(cycle), members))
        .toList();
  }

  private List<NightValues> members(String group) {
    return nights.stream().filter(night -> night.group().equals(group)).toList();
  }

  private String label(String group) {
    if (!group.isEmpty()) {
      return group;
    }
    return groups.size() == 1 ? "All nights" : "(no group)";
  }
}
