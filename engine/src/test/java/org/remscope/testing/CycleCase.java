package org.remscope.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.remscope.cycles.SleepCycles;

/** A night's stages and options, with its expected cycles. */
public record CycleCase(String stages, String options, Answer expected) {
  /** In the notation of {@link Nights}. */
  public record Answer(
      String periods,
      String suggestions,
      String originalPeriods,
      String originalSuggestions,
      String nremPeriods) {}

  public static List<CycleCase> madeUp() {
    return read(
        Prerequisites.project("engine/src/test/resources/org/remscope/cycles/cycles-made-up.tsv"),
        UnaryOperator.identity());
  }

  public static List<CycleCase> real() {
    return read(Prerequisites.shared("data/expected/cycles-real.tsv"), CycleCase::stagesOf);
  }

  public static String stagesOf(String scoringFile) {
    try {
      return Files.readString(Prerequisites.shared("data/scoring/" + scoringFile + ".stages"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<CycleCase> read(Path file, UnaryOperator<String> stages) {
    return SubStageCase.rows(file).stream()
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                new CycleCase(
                    stages.apply(cells[0]),
                    cells[1],
                    new Answer(cells[2], cells[3], cells[4], cells[5], cells[6])))
        .toList();
  }

  public Answer found() {
    SleepCycles described = Nights.detect(stages, options);
    SleepCycles original = Nights.detect(stages, options + " --original");
    return new Answer(
        Nights.periods(described),
        Nights.suggestions(described),
        Nights.periods(original),
        Nights.suggestions(original),
        Nights.nremPeriods(described));
  }
}
