package org.remscope.scoring.internal.time;

import static org.remscope.scoring.internal.ScoringFileOptions.OFFSET;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.scoring.internal.Reading;
import org.remscope.scoring.internal.ScoringLimits;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;

/** Puts the rows of a list in the places that their epoch numbers give them. */
public final class Numbering {
  private Numbering() {}

  /**
   * The labels, one an epoch, with unscored ones where numbers are skipped.
   *
   * @param numbers NaN for a row that has none
   */
  public static List<Label> place(List<Label> labels, double[] numbers, Reading reading) {
    List<Label> epochs = Arrays.asList(placed(labels, numbers, reading));
    int holes = Collections.frequency(epochs, null);
    Collections.replaceAll(epochs, null, Vocabulary.label("?"));
    if (holes > 0) {
      reading.warn(
          "it skips %s, which REMscope counts as unscored.", Phrases.counted(holes, "epoch"));
    }
    return epochs;
  }

  /** The labels, one an epoch, with each lasting until the next one's number. */
  public static List<Label> untilNext(List<Label> labels, double[] numbers, Reading reading) {
    Label[] placed = placed(labels, numbers, reading);
    for (int i = 1; i < placed.length; i++) {
      placed[i] = placed[i] == null ? placed[i - 1] : placed[i];
    }
    return Arrays.asList(placed);
  }

  /** The greatest number of rows that divides every run of a label but the last; 0 for one run. */
  public static long commonRun(List<Label> labels) {
    long divisor = 0;
    for (int row = 1; row < labels.size() && divisor != 1; row++) {
      if (!labels.get(row).text().equals(labels.get(row - 1).text())) {
        divisor = commonDivisor(divisor, row);
      }
    }
    return divisor;
  }

  public static long commonDivisor(long one, long other) {
    return other == 0 ? one : commonDivisor(other, one % other);
  }

  /** Of the numbers that are not NaN. */
  public static DoubleSummaryStatistics range(double[] numbers) {
    return Arrays.stream(numbers).filter(number -> !Double.isNaN(number)).summaryStatistics();
  }

  /** The first row of each epoch, where an epoch has several. */
  public static <T> List<T> firstOfEach(List<T> rows, int rowsAnEpoch) {
    return IntStream.range(0, rows.size())
        .filter(row -> row % rowsAnEpoch == 0)
        .mapToObj(rows::get)
        .toList();
  }

  private static Label[] placed(List<Label> labels, double[] numbers, Reading reading) {
    DoubleSummaryStatistics range = range(numbers);
    double lowest = range.getMin();
    double highest = range.getMax();
    ScoringLimits.checkLength(reading.file(), highest - lowest + 1, 1);
    Label[] placed = new Label[(int) Math.round(highest - lowest) + 1];
    for (int row = 0; row < numbers.length; row++) {
      if (Double.isNaN(numbers[row])) {
        continue;
      }
      int index = (int) Math.round(numbers[row] - lowest);
      Label label = labels.get(row);
      Label earlier = placed[index];
      if (earlier == null || (!earlier.mayBeScored() && label.isEpoch())) {
        placed[index] = label;
      } else if (label.mayBeScored()
          && (label.stage() != earlier.stage()
              || (label.isNumber() && label.number() != earlier.number()))) {
        throw reading.refuse(
            "it scores epoch %s twice, as %s and as %s. Keep one night and one scorer in a file.",
            numbers[row], Phrases.quoted(earlier.text()), Phrases.quoted(label.text()));
      }
    }
    return placed;
  }

  /** Says that a list which leaves out its first epochs still starts with the recording. */
  public static void warnOfLateStart(double epochsBefore, Epochs epochs, Reading reading) {
    if (epochsBefore >= 1
        && reading.options().offsetSeconds().isEmpty()
        && epochs.axis().kind() == TimeOrigin.Kind.LIST) {
      reading.warn(
          "its first row is numbered as epoch %s, but a list without times starts with the recording. If the earlier epochs were recorded too, pass %s.",
          epochsBefore + 1, OFFSET.as(Numbers.plain(epochsBefore * epochs.epochSeconds())));
    }
  }
}
