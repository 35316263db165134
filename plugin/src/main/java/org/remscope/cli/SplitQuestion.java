package org.remscope.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Settings;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.Split;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;

/** Asks on a terminal where long NREM parts are split, showing the night as text. */
final class SplitQuestion {
  private static final int WIDTH = 72;
  private static final String MARGIN = "      ";

  private SplitQuestion() {}

  /** The settings with the user's answer; as they are where there is nothing or nobody to ask. */
  static Settings settle(Scoring scoring, Settings settings, Terminal terminal) {
    if (!terminal.canAsk() || settings.cycles().split().rule() != Split.Rule.UNDECIDED) {
      return settings;
    }
    SleepCycles cycles = Analysis.cycles(scoring, settings).cycles();
    List<Period> suggesting =
        cycles.periods().stream().filter(period -> !period.splitSuggestions().isEmpty()).toList();
    if (suggesting.isEmpty()) {
      return settings;
    }
    terminal.note(
        FileNames.name(scoring.source()) + "\n" + picture(cycles.hypnogram(), suggesting));
    for (Period period : suggesting) {
      terminal.note(
          "The NREM part of cycle "
              + period.cycle()
              + " (epochs "
              + period.firstEpoch()
              + " to "
              + period.lastEpoch()
              + ") is long. Deep sleep returns (^) at epoch "
              + period.splitSuggestions().stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(" and "))
              + ".");
    }
    while (true) {
      Optional<String> answer =
          terminal.ask(
              "Split where? Type epochs (any inside a NREM part), first, or none [none]: ");
      if (answer.isEmpty()) {
        return settings;
      }
      try {
        Settings chosen =
            settings.with(CycleOptions.SPLIT, answer.get().isBlank() ? "none" : answer.get());
        String split = Analysis.cycles(scoring, chosen).settings().cycles().split().text();
        terminal.note(
            "To run this again without the question, add " + CycleOptions.SPLIT.as(split));
        return chosen;
      } catch (InputException e) {
        terminal.note(e.getMessage());
      }
    }
  }

  private static String picture(Hypnogram hypnogram, List<Period> suggesting) {
    int perColumn = (hypnogram.epochs() + WIDTH - 1) / WIDTH;
    StringJoiner lines = new StringJoiner("\n");
    for (Stage stage : List.of(Stage.W, Stage.R, Stage.N1, Stage.N2, Stage.N3)) {
      int[] counts = new int[WIDTH];
      for (int epoch = 1; epoch <= hypnogram.epochs(); epoch++) {
        counts[(epoch - 1) / perColumn] += hypnogram.stage(epoch) == stage ? 1 : 0;
      }
      StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%4s |", stage.symbol()));
      for (int count : counts) {
        line.append(count == 0 ? ' ' : 2 * count >= perColumn ? '#' : '.');
      }
      lines.add(line.toString().stripTrailing());
    }
    char[] marks = " ".repeat(WIDTH).toCharArray();
    suggesting.stream()
        .flatMap(period -> period.splitSuggestions().stream())
        .forEach(epoch -> marks[(epoch - 1) / perColumn] = '^');
    StringBuilder axis = new StringBuilder("epoch ");
    for (int column = 0; column * perColumn < hypnogram.epochs(); column += 10) {
      axis.append(String.format(Locale.ROOT, "%-10d", column * perColumn + 1));
    }
    return lines
        .add(MARGIN + new String(marks).stripTrailing())
        .add(axis.toString().strip())
        .toString();
  }
}
