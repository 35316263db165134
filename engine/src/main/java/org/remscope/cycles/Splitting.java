package org.remscope.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.cycles.Period.Part;
import org.remscope.cycles.StageSequence.Kind;
import org.remscope.cycles.internal.CycleOptions;
import org.remscope.internal.message.Message;
import org.remscope.scoring.Stage;

/** Suggests where long NREM parts hide a skipped REM part, and splits them. */
final class Splitting {
  private static final double LONG_MINUTES = 120;
  private static final double LIGHTENING_MINUTES = 12;

  private Splitting() {}

  /**
   * Adds the suggestions.
   *
   * @param lastOpening the first epoch of the last period that was opened, even if it was dropped
   */
  static List<Period> suggest(
      StageSequence night, List<Period> periods, int lastOpening, boolean original) {
    List<Period> result = new ArrayList<>();
    for (Period period : periods) {
      List<Integer> epochs = List.of();
      if (!original && isLong(night, period)) {
        epochs = returnsOfN3(night, period, night.epochsIn(LIGHTENING_MINUTES) + 1, false);
      } else if (original && period.firstEpoch() < lastOpening && isLongInOriginal(night, period)) {
        epochs = returnsOfN3(night, period, night.epochsIn(LIGHTENING_MINUTES), true);
        epochs = epochs.subList(Math.min(1, epochs.size()), epochs.size());
      }
      result.add(
          new Period(
              period.cycle(), period.part(), period.firstEpoch(), period.lastEpoch(), epochs));
    }
    return result;
  }

  private static boolean isLong(StageSequence night, Period period) {
    return period.part() == Part.NREM
        && night.count(Kind.SLEEP, period.firstEpoch(), period.lastEpoch())
            > night.epochsIn(LONG_MINUTES);
  }

  private static boolean isLongInOriginal(StageSequence night, Period period) {
    return period.part() == Part.NREM && period.epochs() >= night.epochsIn(LONG_MINUTES);
  }

  /** The N3 epochs that follow at least so many other epochs. */
  private static List<Integer> returnsOfN3(
      StageSequence night, Period period, int gap, boolean fromStart) {
    List<Integer> epochs = new ArrayList<>();
    boolean counting = fromStart;
    int others = 0;
    for (int epoch = period.firstEpoch(); epoch <= period.lastEpoch(); epoch++) {
      if (night.stage(epoch) != Stage.N3) {
        others++;
        continue;
      }
      if (counting && others >= gap) {
        epochs.add(epoch);
      }
      counting = true;
      others = 0;
    }
    return epochs;
  }

  /** Splits the periods and numbers the cycles anew. */
  static List<Period> split(List<Period> periods, Split split) {
    Deque<Integer> cuts = new ArrayDeque<>(split.epochs());
    if (split.rule() == Split.Rule.FIRST) {
      for (Period period : periods) {
        if (!period.splitSuggestions().isEmpty()) {
          cuts.add(period.splitSuggestions().get(0));
        }
      }
    }
    List<Period> result = new ArrayList<>();
    int cycle = 0;
    for (Period period : periods) {
      Deque<Integer> suggestions = new ArrayDeque<>(period.splitSuggestions());
      int first = period.firstEpoch();
      while (first <= period.lastEpoch()) {
        int last = period.lastEpoch();
        if (!cuts.isEmpty() && cuts.peek() <= last) {
          if (period.part() == Part.REM || cuts.peek() <= first) {
            throw refusal(cuts.peek(), periods);
          }
          last = cuts.remove() - 1;
        }
        List<Integer> inside = new ArrayList<>();
        while (!suggestions.isEmpty() && suggestions.peek() <= last) {
          inside.add(suggestions.remove());
        }
        cycle += period.part() == Part.NREM ? 1 : 0;
        result.add(new Period(cycle, period.part(), first, last, inside));
        first = last + 1;
      }
    }
    if (!cuts.isEmpty()) {
      throw refusal(cuts.peek(), periods);
    }
    return result;
  }

  private static InputException refusal(int epoch, List<Period> periods) {
    StringJoiner ranges = new StringJoiner(", ");
    String cause = "it is not inside a NREM part";
    for (Period period : periods) {
      if (period.part() == Part.NREM) {
        ranges.add((period.firstEpoch() + 1) + "-" + period.lastEpoch());
        cause = period.firstEpoch() == epoch ? "a NREM part already starts there" : cause;
      }
    }
    Message advice =
        ranges.length() == 0
            ? Message.of("This night has no NREM part, so leave out ", CycleOptions.SPLIT, ".")
            : Message.of("Give ", CycleOptions.SPLIT, " an epoch in " + ranges + ".");
    return InputException.of("cannot split at epoch " + epoch + ", as " + cause + ". ", advice);
  }

  /** A sentence for each long period that was left whole without the user saying so. */
  static List<Message> warnings(StageSequence night, List<Period> periods, Split split) {
    List<Message> warnings = new ArrayList<>();
    if (split.rule() != Split.Rule.UNDECIDED) {
      return warnings;
    }
    for (Period period : periods) {
      if (!period.splitSuggestions().isEmpty()) {
        StringJoiner epochs = new StringJoiner(" or ");
        for (int epoch : period.splitSuggestions()) {
          epochs.add(Integer.toString(epoch));
        }
        warnings.add(
            Message.of(
                "The NREM part of cycle "
                    + period.cycle()
                    + " lasts "
                    + Numbers.plain(night.minutes(period.epochs())),
                " min and may hide a skipped REM part. It was not split. To split it, give ",
                CycleOptions.SPLIT,
                " with epoch " + epochs + ", or ",
                CycleOptions.SPLIT.as("first"),
                "; to keep it whole, give ",
                CycleOptions.SPLIT.as("none"),
                "."));
      }
    }
    return warnings;
  }
}
