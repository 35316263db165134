package org.remscope.scoring.internal.table;

import static org.remscope.scoring.internal.ScoringFileOptions.OFFSET;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.remscope.base.FileNames;
import org.remscope.base.Phrases;
import org.remscope.internal.text.Decimals;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Convention;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.time.Epochs;
import org.remscope.scoring.internal.time.Numbering;
import org.remscope.scoring.internal.time.StageList;

/**
 * Reads Zurich's .vis: an offset; an epoch's number, its stage and perhaps artefact letters, at
 * changes and artefacts only; "e" on the last epoch; and a summary.
 */
final class ZurichFile {
  private static final double EPOCH_SECONDS = 20;
  private static final int MOST_SUMMARY_ROWS = 50;

  private ZurichFile() {}

  static boolean is(Grid grid, Reading reading) {
    boolean isNamed = FileNames.name(reading.file()).toLowerCase(Locale.ROOT).endsWith(".vis");
    return grid.size() > 2
        && grid.width(1) > 1
        && Decimals.isNumber(grid.cell(1, 0))
        && stage(grid, 1).length() == 1
        && ((isNamed && grid.width(0) == 1) || endRow(grid) < grid.size());
  }

  static Epochs read(Grid grid, Codes given, Reading reading) {
    reading.choose("Format: Zurich's list of the changes of stage.");
    int first = grid.width(0) > 1 && Decimals.isNumber(grid.cell(0, 0)) ? 0 : 1;
    int end = endRow(grid);
    if (end == grid.size()) {
      throw reading.refuse(
          "has no line with \"e\" for its last epoch. Save the whole scoring again.");
    }
    if (Decimals.ofCell(grid.cell(0, 0)) != 0 && grid.width(0) == 1) {
      reading.warn(
          "its first line, %s, was not used. If the scoring starts after the recording, pass %s.",
          Phrases.quoted(grid.cell(0, 0)), OFFSET);
    }
    Codes codes = given.orElse(Convention.REM5, "of Zurich's format");
    List<Label> labels = new ArrayList<>();
    double[] numbers = new double[end + 1 - first];
    for (int row = first; row <= end; row++) {
      double number = Decimals.ofCell(grid.cell(row, 0));
      if (!(number >= (row == first ? 0 : numbers[row - first - 1]))) {
        throw reading.refuse(
            "line %s does not begin with a later epoch's number. Correct it.", grid.line(row));
      }
      numbers[row - first] = number;
      labels.add(row == end ? labels.get(labels.size() - 1) : codes.label(stage(grid, row)));
    }
    List<String> summary = new ArrayList<>(grid.comments());
    for (int row = end; row < grid.size(); row++) {
      summary.add(String.join(" ", grid.cells(row)));
    }
    OptionalDouble stated = new Preamble(summary).epochSeconds();
    Epochs epochs =
        new StageList(codes, reading)
            .read(
                Numbering.untilNext(labels, numbers, reading),
                stated.isPresent() || reading.options().epochSeconds().isPresent()
                    ? stated
                    : OptionalDouble.of(EPOCH_SECONDS));
    Numbering.warnOfLateStart(numbers[0] - 1, epochs, reading);
    return epochs;
  }

  /** The row with "e", which only the summary follows; else the number of rows. */
  private static int endRow(Grid grid) {
    for (int row = grid.size() - 1; row > Math.max(1, grid.size() - MOST_SUMMARY_ROWS); row--) {
      if (stage(grid, row).equalsIgnoreCase("e") && Decimals.isNumber(grid.cell(row, 0))) {
        return row;
      }
    }
    return grid.size();
  }

  private static String stage(Grid grid, int row) {
    return grid.cell(row, 1).split(" ", 2)[0];
  }
}
