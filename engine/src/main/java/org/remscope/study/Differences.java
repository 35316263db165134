package org.remscope.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.remscope.base.Table;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.message.Message;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.settings.Option;

/** Finds where the nights of a study were not treated alike, or are too alike. */
final class Differences {

  private Differences() {}

  static List<Message> among(List<StudyNight> nights, Set<String> versions) {
    List<Message> mixed = new ArrayList<>();
    for (Option<?> option : Steps.options()) {
      if (option.changesResults()) {
        contrast(nights, night -> night.settings().values().spelled(option))
            .ifPresent(
                values ->
                    mixed.add(
                        Message.of(
                            "The nights were analyzed with different settings: ",
                            option,
                            " is " + values + ". Analyze them alike before you compare them.")));
      }
    }
    List<String> warnings = new ArrayList<>();
    if (versions.size() > 1) {
      warnings.add(
          "The nights were analyzed by different releases of REMscope: "
              + String.join(", ", versions)
              + ".");
    }
    contrast(nights, night -> night.summary().column("eog").get(0).text())
        .ifPresent(
            labels ->
                warnings.add(
                    "The EOG is " + labels + ". Check that these are the same derivation."));
    warnings.addAll(ofGroups(nights));
    twins(nights).ifPresent(warnings::add);
    mixed.addAll(Remarks.plain(warnings));
    return mixed;
  }

  /** "5 in 30 nights; 4 in n7.edf", the commonest first; empty where all nights agree. */
  private static Optional<String> contrast(
      List<StudyNight> nights, Function<StudyNight, String> value) {
    Map<String, List<String>> names = new TreeMap<>();
    for (StudyNight night : nights) {
      names.computeIfAbsent(value.apply(night), key -> new ArrayList<>()).add(night.name());
    }
    names.remove("");
    if (names.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        names.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .map(entry -> entry.getKey() + " in " + Names.some(entry.getValue()))
            .collect(Collectors.joining("; ")));
  }

  /** A backup or an annotated copy beside its source would weigh twice in every mean. */
  private static Optional<String> twins(List<StudyNight> nights) {
    Map<List<List<Table.Cell>>, String> firstWithBouts = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (StudyNight night : nights) {
      String first = firstWithBouts.putIfAbsent(night.bouts().rows(), night.name());
      if (first != null && night.shares().isPresent()) {
        pairs.add(night.name() + " (as " + first + ")");
      }
    }
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Some nights have exactly the bouts and results of another, so a recording may count twice: "
                + Names.some(pairs)
                + ". Remove any copies from the study.");
  }

  private static List<String> ofGroups(List<StudyNight> nights) {
    Map<String, Set<String>> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    nights.forEach(
        night ->
            spellings.computeIfAbsent(night.group(), group -> new TreeSet<>()).add(night.group()));
    return spellings.values().stream()
        .filter(groups -> groups.size() > 1)
        .map(
            groups ->
                "The groups "
                    + String.join(" and ", groups)
                    + " differ only in case, and are kept apart. Spell them alike if they are one group.")
        .toList();
  }
}
