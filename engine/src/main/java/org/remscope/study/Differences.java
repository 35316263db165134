package org.remscope.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Numbers;
import org.remscope.base.Table;

/** Finds where the nights of a study were not treated alike, or are too alike. */
final class Differences {
  /** The others say how to read a night's files, or what to write. */
  private static final Set<Setting.Group> OF_THE_METHOD =
      EnumSet.of(Setting.Group.MICROSTRUCTURE, Setting.Group.BOTH_METHODS, Setting.Group.CYCLES);

  private Differences() {}

  static List<String> among(List<StudyNight> nights, Set<String> versions) {
    List<String> warnings = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      if (OF_THE_METHOD.contains(setting.group())) {
        contrast(nights, night -> value(night.settings(), setting))
            .ifPresent(
                values ->
                    warnings.add(
                        "The nights were analyzed with different settings: "
                            + setting.option()
                            + " is "
                            + values
                            + ". Analyze them alike before you compare them."));
      }
    }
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
    return warnings;
  }

  /** A setting in one spelling; empty where the night has no say in it. */
  private static String value(Settings settings, Setting setting) {
    return switch (setting) {
      // Chosen epochs belong to their night, and so cannot differ from another's.
      case SPLIT ->
          switch (settings.cycles().split().rule()) {
            case AT -> "";
            case FIRST -> "first";
            case NONE, UNDECIDED -> "none";
          };
      case SEM_BAND -> settings.microstructure().semBand().range();
      case REM_BAND -> settings.microstructure().remBand().range();
      case THRESHOLDS ->
          Numbers.plain(settings.microstructure().lowThreshold())
              + ","
              + Numbers.plain(settings.microstructure().highThreshold());
      case BRIDGE -> Numbers.plain(settings.bridgeSeconds());
      case STAGE -> settings.stage().symbol();
      case SLEEP_START -> settings.cycles().sleepStart().symbol();
      case MIN_REM -> Numbers.plain(settings.cycles().minRemMinutes());
      case NREM_MIN -> Numbers.plain(settings.cycles().nremMinMinutes());
      case NREM_END -> Numbers.plain(settings.cycles().nremEndMinutes());
      default -> {
        String text = settings.textInEffect(setting).toLowerCase(Locale.ROOT);
        yield setting.isFlag()
            ? (settings.isOn(setting) ? "on" : "off")
            : text.isEmpty() ? "not given" : text;
      }
    };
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
            "Some nights have exactly the bouts and figures of another, so a recording may count twice: "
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
