package org.remscope.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.recording.Recording;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;

/** Short ways to call the analysis. */
public final class Runs {
  private Runs() {}

  /** From options as on the command line, each its own argument: "--rem 0-60", "--original". */
  public static Settings settings(String... options) {
    Settings settings = Settings.defaults();
    for (String option : options) {
      if (!option.isEmpty()) {
        String[] parts = option.split(" ", 2);
        settings =
            settings.with(
                parts[0].substring(2).replace('-', '_'), parts.length == 1 ? "true" : parts[1]);
      }
    }
    return settings;
  }

  public static NightResult spans(Recording recording, String... options) {
    return Analysis.night(recording, Optional.empty(), settings(options), Progress.NONE);
  }

  /** With a scoring given as runs of 30 s epochs: "N2*4 R*2". */
  public static NightResult scored(
      Recording recording, String runs, double offset, String... options) {
    List<Stage> stages = new ArrayList<>();
    for (String run : runs.split(" ")) {
      String[] parts = run.split("\\*");
      stages.addAll(Collections.nCopies(Integer.parseInt(parts[1]), Stage.valueOf(parts[0])));
    }
    Hypnogram hypnogram =
        new Hypnogram(stages, 30, offset, OptionalDouble.empty(), OptionalDouble.empty());
    Scoring scoring = new Scoring(Path.of("made.txt"), hypnogram, List.of(), List.of());
    return Analysis.night(recording, Optional.of(scoring), settings(options), Progress.NONE);
  }

  public static List<String> texts(Table table, String column) {
    return table.column(column).stream().map(Table.Cell::text).toList();
  }
}
