package org.remscope.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.ResultTables;
import org.remscope.edf.Recordings;
import org.remscope.recording.Recording;

/** A stretch of signal with its expected sub-stages: a row of the reference files' cases.tsv. */
public record SubStageCase(
    String file, String signal, double rateHz, String span, String options, List<String> percents) {
  public static final String ANSWERS = "data/expected/microstructure/";

  public static List<SubStageCase> all() {
    return rows(Prerequisites.shared(ANSWERS + "cases.tsv")).stream()
        .map(line -> List.of(line.split("\t")))
        .map(
            cells ->
                new SubStageCase(
                    cells.get(0),
                    cells.get(1),
                    Double.parseDouble(cells.get(2)),
                    cells.get(3) + "-" + cells.get(4),
                    cells.get(5),
                    cells.subList(6, 10)))
        .toList();
  }

  public List<String> expectedRuns() {
    return rows(Prerequisites.shared(ANSWERS + file));
  }

  public NightResult analyze() {
    return analyze(signal, rateHz, span, options);
  }

  /** The signal is "formula", or a recording and its trace: "night.edf ROC minus LOC". */
  public static NightResult analyze(String signal, double rate, String span, String options) {
    if (signal.equals("formula")) {
      return Runs.spans(
          new MadeRecording(300).with("EOG", rate, MadeRecording::eyes), "--rem " + span, options);
    }
    String[] words = signal.split(" ");
    try (Recording recording =
        Recordings.open(Prerequisites.shared("data/recordings/" + words[0]))) {
      return Runs.spans(
          recording,
          "--rem " + span,
          options,
          "--eog " + words[1],
          words.length > 2 ? "--eog-ref " + words[3] : "");
    }
  }

  /** In the notation of the answers. */
  public static List<String> runs(NightResult night) {
    return ResultTables.substages(night).rows().stream()
        .map(row -> row.get(1).text() + "," + row.get(2).text() + "," + row.get(3).text())
        .toList();
  }

  /** The lines below the header. */
  public static List<String> rows(Path file) {
    try {
      return Files.readAllLines(file).stream().skip(1).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
