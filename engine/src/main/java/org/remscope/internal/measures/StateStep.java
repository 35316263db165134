package org.remscope.internal.measures;

import org.remscope.base.Unit;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.StateRow;
import org.remscope.internal.step.Step;
import org.remscope.internal.step.Tables;

/** The time and the runs of each state, to which the later steps add their measures. */
final class StateStep implements Step {
  @Override
  public void tabulate(Night night, Tables tables) {
    tables
        .of(StateRow.TABLE)
        .number("bout", "Bout", Unit.COUNT, StateRow::bout)
        .text("state", "State", row -> row.state().text())
        .number("duration_s", "Length", Unit.SECONDS, StateRow::seconds)
        .number("runs", "Runs", Unit.COUNT, StateRow::runs)
        .number("mean_run_s", "Mean run", Unit.SECONDS, row -> row.seconds() / row.runs());
  }
}
