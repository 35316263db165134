package org.remscope.scoring.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.UnknownLabels;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.Numbering;

/** A table with a row only where the stage changes, placed by the number of the epoch. */
final class StageChanges {
  private final DataRows table;
  private final List<Label> labels;
  private final double[] numbers;
  private final int[] rows;

  StageChanges(DataRows table, List<Label> labels, double[] numbers) {
    this.table = table;
    this.labels = labels;
    this.numbers = numbers;
    rows =
        IntStream.range(0, numbers.length)
            .filter(row -> labels.get(row).isEpoch() && !Double.isNaN(numbers[row]))
            .toArray();
  }

  /** Whether the numbers skip epochs, and hardly a row says again what the epoch before it says. */
  boolean areListed() {
    int skips = 0;
    int repeats = 0;
    int neighbours = 0;
    for (int i = 1; i < rows.length; i++) {
      double step = numbers[rows[i]] - numbers[rows[i - 1]];
      if (step < 0 || step != Math.rint(step)) {
        return false;
      }
      boolean same = labels.get(rows[i]).text().equals(labels.get(rows[i - 1]).text());
      skips += step > rows[i] - rows[i - 1] ? 1 : 0;
      repeats += same && step > 0 ? 1 : 0;
      neighbours += same && step == 1 ? 1 : 0;
    }
    return skips > 0 && 10 * neighbours <= skips && 2 * repeats < rows.length;
  }

  /** Whether another column gives each stage's last epoch, or how many epochs it lasts. */
  boolean haveLengths() {
    return lastEpochs().length > 0;
  }

  /** One label an epoch. */
  List<Label> spread(Reading reading) {
    double[] lasts = lastEpochs();
    List<Label> marks = new ArrayList<>();
    double[] places = new double[2 * rows.length];
    for (int i = 0; i < rows.length; i++) {
      places[marks.size()] = numbers[rows[i]];
      marks.add(labels.get(rows[i]));
      boolean isLast = i + 1 == rows.length;
      if (lasts.length > 0 && lasts[i] >= numbers[rows[i]]) {
        if (isLast || lasts[i] + 1 < numbers[rows[i + 1]]) {
          places[marks.size()] = isLast ? lasts[i] : lasts[i] + 1;
          marks.add(isLast ? labels.get(rows[i]) : Vocabulary.label("?"));
        }
      }
    }
    UnknownLabels unknown = new UnknownLabels();
    for (int row = 0; row < numbers.length; row++) {
      if (labels.get(row).kind() == Label.Kind.OTHER && !Double.isNaN(numbers[row])) {
        unknown.add(labels.get(row));
      }
    }
    unknown.warn(reading, "passed over");
    reading.choose(
        "The rows are changes of stage: each lasts %s",
        lasts.length > 0 ? "as long as it says." : "until the next, and the last one epoch.");
    return Numbering.untilNext(marks, Arrays.copyOf(places, marks.size()), reading);
  }

  double firstNumber() {
    return numbers[rows[0]];
  }

  /** From the column that mostly leads to the next row: as a last epoch, an end or a count. */
  private double[] lastEpochs() {
    double[] best = new double[0];
    int most = Math.max(1, (rows.length - 1) / 2);
    for (int column = 0; column < table.width(); column++) {
      double[] values = new TimeCells(table, new int[0]).seconds(column);
      for (int kind = 0; kind < 3 && !Arrays.equals(values, numbers); kind++) {
        double[] lasts = new double[rows.length];
        int fits = 0;
        for (int i = 0; i < rows.length; i++) {
          lasts[i] = values[rows[i]] + (kind == 0 ? 0 : kind == 1 ? -1 : numbers[rows[i]] - 1);
          fits += i + 1 < rows.length && lasts[i] + 1 == numbers[rows[i + 1]] ? 1 : 0;
        }
        if (fits > most && !isStages(column)) {
          most = fits;
          best = lasts;
        }
      }
    }
    return best;
  }

  private boolean isStages(int column) {
    return Arrays.stream(rows)
        .allMatch(row -> table.cell(row, column).equals(labels.get(row).text()));
  }
}
