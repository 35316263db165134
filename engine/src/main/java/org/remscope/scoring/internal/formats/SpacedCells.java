package org.remscope.scoring.internal.formats;

import java.util.ArrayList;
import java.util.List;
import org.remscope.internal.text.Decimals;
import org.remscope.internal.text.Words;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Vocabulary;
import org.remscope.scoring.internal.time.ClockTime;

/** Where spaces separate the cells, puts together again the cells that hold spaces. */
final class SpacedCells {
  private static final int MOST_WORDS = 4;
  private static final int MOST_IN_LINE = 20_000;
  private static final List<String> PHRASES =
      Words.list(
          "sleepstage sleepstages starttime endtime clocktime epochnumber epochno epochnr datetime datumzeit datumuhrzeit dateheure unknownposition");

  private SpacedCells() {}

  static List<String> join(List<String> words) {
    if (words.size() < 2 || words.size() > MOST_IN_LINE) {
      return words;
    }
    List<String> cells = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      int to = Math.min(words.size(), from + MOST_WORDS);
      while (to > from + 1 && !isOneCell(words.subList(from, to))) {
        to--;
      }
      cells.add(to == from + 1 ? words.get(from) : String.join(" ", words.subList(from, to)));
      from = to;
    }
    return cells;
  }

  /** In "22.30.00 22.30.30" the first is no date. */
  private static boolean isDateOrHalf(String first, String last) {
    return last.equalsIgnoreCase("am")
        || last.equalsIgnoreCase("pm")
        || ClockTime.parse(first).isEmpty()
        || last.contains(":");
  }

  private static boolean isOneCell(List<String> words) {
    String first = words.get(0);
    String last = words.get(words.size() - 1);
    if (!Character.isLetter(first.charAt(0))) {
      // A date and its time, or a time and AM or PM. A plain number is a cell of its own.
      return !Decimals.isNumber(first)
          && !Decimals.isNumber(last)
          && (words.size() == 2 || (words.size() == 3 && last.length() == 2))
          && isDateOrHalf(first, last)
          && ClockTime.parse(String.join(" ", words)).isPresent();
    }
    if (Words.key(last).isEmpty() || (first.length() <= 2 && Vocabulary.label(first).isEpoch())) {
      return false;
    }
    String text = String.join(" ", words);
    Label label = Vocabulary.label(text);
    if (words.size() == 2 && (last.startsWith("[") || last.startsWith("("))) {
      return true;
    }
    // Two columns, as in "Stage 3 4", are likelier than one stage that is written so.
    if (Decimals.isNumber(last) && Decimals.isNumber(words.get(words.size() - 2))) {
      return false;
    }
    // "SleepStage 2" is a marker's type and its code.
    if (Words.key(first).equals("sleepstage")) {
      return false;
    }
    boolean isLabel =
        label.isLights() || (label.isEpoch() && label.kind() != Label.Kind.UNKNOWN_STAGE);
    return isLabel || PHRASES.contains(Words.key(text));
  }
}
