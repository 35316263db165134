package org.remscope.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.internal.SpanSet;

/**
 * A state in one bout, or in the whole night.
 *
 * @param bout NaN for the night
 * @param bouts those of its bouts that have sub-stages
 */
public record StateRow(double bout, State state, List<Bout> bouts, int runs, double seconds) {
  public static final TableKind<StateRow> TABLE =
      TableKind.of("by_substage", Night::hasSignal, StateRow::all).inStudy();

  private static List<StateRow> all(Night night) {
    List<StateRow> rows = new ArrayList<>();
    for (Bout bout : night.bouts()) {
      add(rows, bout.number(), List.of(bout));
    }
    add(rows, Double.NaN, night.bouts());
    return rows;
  }

  private static void add(List<StateRow> rows, double number, List<Bout> given) {
    List<Bout> bouts = new ArrayList<>(given);
    bouts.removeIf(bout -> bout.shares().isEmpty());
    for (State state : State.values()) {
      int runs = 0;
      double seconds = 0;
      for (Bout bout : bouts) {
        SpanSet time = state.in(bout);
        runs += time.spans().size();
        seconds += time.seconds();
      }
      rows.add(new StateRow(number, state, bouts, runs, seconds));
    }
  }

  /** Whether something in this bout and sub-stage counts here. */
  public boolean holds(int number, SubStage subStage) {
    return (Double.isNaN(bout) || bout == number) && state.holds(subStage);
  }
}
