package org.remscope.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.remscope.cycles.CycleDetection;
import org.remscope.cycles.CycleSettings;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.Split;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** Nights and results in the notation of the expected answers. */
public final class Nights {
  private Nights() {}

  /** From runs such as "W*3 N2*40 R". */
  public static Hypnogram of(String runs) {
    List<Stage> stages = new ArrayList<>();
    for (String run : runs.strip().split("\\s+", -1)) {
      String[] parts = run.split("\\*", -1);
      Stage stage = parts[0].equals("?") ? Stage.UNSCORED : Stage.valueOf(parts[0]);
      stages.addAll(Collections.nCopies(parts.length > 1 ? Integer.parseInt(parts[1]) : 1, stage));
    }
    return Hypnogram.of(stages, 30);
  }

  public static CycleSettings settings(String options) {
    List<String> words = List.of(options.split(" ", -1));
    String split = value(words, "--split", "");
    return new CycleSettings(
        Stage.valueOf(value(words, "--sleep-start", "N1")),
        Double.parseDouble(value(words, "--min-rem", "5")),
        words.contains("--drop-incomplete"),
        switch (split) {
          case "" -> Split.UNDECIDED;
          case "first" -> Split.FIRST;
          case "none" -> Split.NONE;
          default -> Split.at(Stream.of(split.split(",", -1)).map(Integer::valueOf).toList());
        },
        Long.parseLong(value(words, "--seed", "1")),
        Double.parseDouble(value(words, "--nrem-min", "15")),
        Double.parseDouble(value(words, "--nrem-end", "5")),
        words.contains("--original"));
  }

  private static String value(List<String> words, String option, String otherwise) {
    return words.contains(option) ? words.get(words.indexOf(option) + 1) : otherwise;
  }

  public static SleepCycles detect(String runs, String options) {
    return CycleDetection.detect(of(runs), settings(options));
  }

  public static String periods(SleepCycles cycles) {
    return cycles.periods().stream()
        .map(p -> p.cycle() + ":" + p.part() + ":" + p.firstEpoch() + "-" + p.lastEpoch())
        .collect(Collectors.joining(" "));
  }

  public static String suggestions(SleepCycles cycles) {
    return cycles.periods().stream()
        .flatMap(period -> period.splitSuggestions().stream())
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  public static String nremPeriods(SleepCycles cycles) {
    return cycles.nremPeriods().stream()
        .map(p -> p.firstEpoch() + "-" + p.lastEpoch() + ":" + p.epochs())
        .collect(Collectors.joining(" "));
  }
}
