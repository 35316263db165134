package org.remscope.scoring;

import static org.remscope.scoring.internal.ScoringFileOptions.OFFSET;

import java.util.Arrays;
import java.util.List;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;

/** Puts the rows of a list in the places that their epoch numbers give them. */
final class Numbering {
  private Numbering() {}

  /**
   * The labels, one an epoch, with unscored ones where numbers are skipped.
   *
   * @param numbers NaN for a row that has none
   */
  static List<Label> place(List<Label> labels, double[] numbers, Notes notes) {
    Label[] placed = placed(labels, numbers, notes);
    Label hole = Vocabulary.label("?");
    int holes = 0;
    for (int i = 0; i < placed.length; i++) {
      holes += placed[i] == null ? 1 : 0;
      placed[i] = placed[i] == null ? hole : placed[i];
    }
    if (holes > 0) {
      notes.warn(
          "it skips %s, which REMscope counts as unscored.", Phrases.counted(holes, "epoch"));
    }
    return Arrays.asList(placed);
  }

  /** The labels, one an epoch, with each lasting until the next one's number. */
  static List<Label> untilNext(List<Label> labels, double[] numbers, Notes notes) {
    Label[] placed = placed(labels, numbers, notes);
    for (int i = 1; i < placed.length; i++) {
      placed[i] = placed[i] == null ? placed[i - 1] : placed[i];
    }
    return Arrays.asList(placed);
  }

  /** The greatest number of rows that divides every run of a label but the last; 0 for one run. */
  static long commonRun(List<Label> labels) {
    long divisor = 0;
    for (int row = 1; row < labels.size() && divisor != 1; row++) {
      if (!labels.get(row).text().equals(labels.get(row - 1).text())) {
        divisor = commonDivisor(divisor, row);
      }
    }
    return divisor;
  }

  static long commonDivisor(long one, long other) {
    return other == 0 ? one : commonDivisor(other, one % other);
  }

  private static Label[] placed(List<Label> labels, double[] numbers, Notes notes) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < numbers.length; row++) {
      if (!Double.isNaN(numbers[row])) {
        lowest = Math.min(lowest, numbers[row]);
        highest = Math.max(highest, numbers[row]);
      }
    }
    Limits.checkLength(notes.file(), highest - lowest + 1, 1);
    Label[] placed = new Label[(int) Math.round(highest - lowest) + 1];
    for (int row = 0; row < numbers.length; row++) {
      if (Double.isNaN(numbers[row])) {
        continue;
      }
      int index = (int) Math.round(numbers[row] - lowest);
      Label label = labels.get(row);
      Label earlier = placed[index];
      if (earlier == null || (!isStage(earlier) && label.isEpoch())) {
        placed[index] = label;
      } else if (isStage(label)
          && (label.stage() != earlier.stage()
              || (label.isNumber() && label.number() != earlier.number()))) {
        throw notes.refuse(
            "it scores epoch %s twice, as %s and as %s. Keep one night and one scorer in a file.",
            Numbers.plain(numbers[row]),
            Phrases.quoted(earlier.text()),
            Phrases.quoted(label.text()));
      }
    }
    return placed;
  }

  /** Says that a list which leaves out its first epochs still starts with the recording. */
  static void warnOfLateStart(
      double epochsBefore, Epochs epochs, ScoringOptions options, Notes notes) {
    if (epochsBefore >= 1
        && options.offsetSeconds().isEmpty()
        && epochs.axis().kind() == TimeAxis.Kind.LIST) {
      notes.warn(
          "its first row is numbered as epoch %s, but a list without times starts with the recording. If the earlier epochs were recorded too, pass %s.",
          Numbers.plain(epochsBefore + 1),
          OFFSET.as(Numbers.plain(epochsBefore * epochs.epochSeconds())));
    }
  }

  private static boolean isStage(Label label) {
    return label.isScored() || label.kind() == Label.Kind.CODE;
  }
}
