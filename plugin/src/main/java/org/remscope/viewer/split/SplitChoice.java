package org.remscope.viewer.split;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.remscope.cycles.Period;
import org.remscope.cycles.SleepCycles;

/** The epochs at which the user wants NREM parts split, so far. */
final class SplitChoice {
  private final SleepCycles cycles;
  private final Set<Integer> epochs = new TreeSet<>();

  SplitChoice(SleepCycles cycles) {
    this.cycles = cycles;
  }

  List<Integer> epochs() {
    return List.copyOf(epochs);
  }

  List<Period> longPeriods() {
    return cycles.periods().stream()
        .filter(period -> !period.splitSuggestions().isEmpty())
        .toList();
  }

  List<Integer> suggestions() {
    return longPeriods().stream().flatMap(period -> period.splitSuggestions().stream()).toList();
  }

  /** Why no NREM part can begin at this epoch, if none can. */
  Optional<String> objection(int epoch) {
    Optional<Period> period =
        cycles.periodOf(epoch).filter(found -> found.part() == Period.Part.NREM);
    if (period.isEmpty()) {
      return Optional.of("Epoch " + epoch + " is not in a NREM part.");
    }
    return period.orElseThrow().firstEpoch() == epoch
        ? Optional.of("Epoch " + epoch + " already begins a NREM part.")
        : Optional.empty();
  }

  /**
   * Takes back a chosen epoch, or chooses it: beside the others of its period, or in their place.
   */
  void toggle(int epoch, boolean keepOthers) {
    if (!epochs.remove(epoch)) {
      Period period = cycles.periodOf(epoch).orElseThrow();
      epochs.removeIf(other -> !keepOthers && period.contains(other));
      epochs.add(epoch);
    }
  }

  /** Takes the epochs that were typed, and says what is wrong with the first that is of no use. */
  Optional<String> type(String text) {
    epochs.clear();
    for (String word :
        Pattern.compile("[,;\\s]+").splitAsStream(text).filter(part -> !part.isEmpty()).toList()) {
      Optional<String> problem =
          word.matches("[0-9]{1,9}")
              ? objection(Integer.parseInt(word))
              : Optional.of("“" + word + "” is not the number of an epoch.");
      if (problem.isPresent()) {
        epochs.clear();
        return problem;
      }
      epochs.add(Integer.parseInt(word));
    }
    return Optional.empty();
  }
}
