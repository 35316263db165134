package org.remscope.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.State;
import org.remscope.internal.step.StateRow;
import org.remscope.internal.step.TableKind;

/** REM density and the heart as a night's tables hold them. A value that it lacks is NaN. */
public final class DensityAndHeart {
  public static final String DENSITY = "rem_density_per_min";
  public static final String HEART_RATE = "heart_rate_bpm";

  private final List<Row> rows;
  private final List<Row> summary;

  public DensityAndHeart(NightResult night) {
    rows = night.table(StateRow.TABLE.name()).map(Row::of).orElse(List.of());
    summary = night.table(TableKind.SUMMARY.name()).map(Row::of).orElse(List.of());
  }

  /** The whole night's row for a state. */
  public Optional<Row> ofNight(State state) {
    return rows(state).filter(row -> row.figure("bout").isEmpty()).findFirst();
  }

  public double ofNight(State state, String column) {
    return ofNight(state).map(row -> row.number(column)).orElse(Double.NaN);
  }

  /** Each bout's value, in order. */
  double[] ofBouts(State state, String column) {
    return rows(state)
        .filter(row -> row.figure("bout").isPresent())
        .mapToDouble(row -> row.number(column))
        .toArray();
  }

  public boolean has(String column) {
    return !Double.isNaN(ofNight(State.ALL, column));
  }

  boolean hasBothStates() {
    return ofNight(State.TONIC, "runs") > 0 && ofNight(State.PHASIC, "runs") > 0;
  }

  /** One on REM density and one on the heart, where the night has them. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (has(DENSITY)) {
      double share = summary.get(0).number("rem_density_pct");
      sentences.add(
          "REM density: "
              + compared(DENSITY, "eye movements a minute")
              + (Double.isNaN(share)
                  ? "."
                  : "; " + ResultWords.percent(share) + " of the 3 s mini-epochs hold one."));
    }
    if (has(HEART_RATE)) {
      sentences.add(
          "Heart rate: "
              + compared(HEART_RATE, "bpm")
              + (has("rmssd_ms") ? "; RMSSD " + compared("rmssd_ms", "ms") : "")
              + ".");
    }
    return sentences;
  }

  /** "63.1 bpm (tonic 62.4, phasic 66.0)". */
  private String compared(String column, String unit) {
    StringJoiner states = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (State state : List.of(State.TONIC, State.PHASIC)) {
      if (hasBothStates() && !Double.isNaN(ofNight(state, column))) {
        states.add(state.text() + " " + Numbers.fixed(ofNight(state, column), 1));
      }
    }
    return Numbers.fixed(ofNight(State.ALL, column), 1) + " " + unit + states;
  }

  private Stream<Row> rows(State state) {
    return rows.stream().filter(row -> row.text("state").equals(state.text()));
  }
}
