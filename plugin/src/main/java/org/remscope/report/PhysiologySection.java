package org.remscope.report;

import java.util.ArrayList;
import java.util.List;
import org.remscope.analysis.NightResult;
import org.remscope.base.Numbers;
import org.remscope.base.Table;
import org.remscope.base.TableBuilder;
import org.remscope.chart.Charts;
import org.remscope.chart.DensityAndHeart;
import org.remscope.chart.ResultWords;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.step.State;
import org.remscope.microstructure.SubStage;

/** What a night's report says about single eye movements and the heart. */
final class PhysiologySection {
  private final NightResult night;
  private final DensityAndHeart values;

  PhysiologySection(NightResult night) {
    this.night = night;
    values = new DensityAndHeart(night);
  }

  List<Html.Tile> tiles() {
    return values.has(DensityAndHeart.DENSITY)
        ? List.of(
            new Html.Tile(
                Numbers.fixed(values.ofNight(State.ALL, DensityAndHeart.DENSITY), 1) + " /min",
                "REM density"))
        : List.of();
  }

  void addTo(Html page, Plots plots) {
    if (!(values.ofNight(State.ALL, "duration_s") > 0)) {
      return;
    }
    boolean isHeartAsked = night.settings().get(HeartStep.ECG).isPresent();
    page.section(isHeartAsked ? "Eye movements and the heart" : "Eye movements");
    values.sentences().forEach(page::paragraph);
    if (isHeartAsked && !values.has(DensityAndHeart.HEART_RATE)) {
      page.paragraph("There is no heart rate, because too few heart beats were found, or none.");
    }
    page.table(byState());
    page.note(
        "A run is an unbroken stretch of one state. Eye movements are single ones; a REM event, which makes time phasic, may hold several."
            + (values.has(DensityAndHeart.HEART_RATE)
                ? " Each measure of the heart needs 10 normal intervals. SDNN grows with the time that it covers, so compare states by RMSSD."
                : "")
            + " The file by_substage.csv has each bout.");
    Charts.states(night)
        .ifPresentOrElse(
            figure -> plots.show(figure, page, ""),
            () ->
                page.paragraph(
                    "There is no %s run, so tonic and phasic time cannot be compared."
                        .formatted(values.ofNight(State.PHASIC, "runs") > 0 ? "tonic" : "phasic")));
    Charts.heartAtOnset(night)
        .ifPresent(
            figure ->
                plots.show(
                    figure,
                    page,
                    "Only kept time within the run's own bout counts. The 20 s on each side may hold other runs, so the runs are not independent and the band is only a guide."));
  }

  private Table byState() {
    List<State> states = new ArrayList<>(List.of(State.values()));
    if (ResultWords.subStages(night.settings()).size() < SubStage.values().length) {
      states.remove(State.BOTH);
    }
    TableBuilder<State> table =
        Table.of("by_state", states)
            .text("State", PhysiologySection::name)
            .decimal("Time (min)", 1, state -> values.ofNight(state, "duration_s") / 60);
    add(table, "Runs", 0, "runs");
    add(table, "Mean run (s)", 1, "mean_run_s");
    add(table, "Eye movements", 0, "eye_movements");
    add(table, "REM density (/min)", 1, DensityAndHeart.DENSITY);
    if (values.has(DensityAndHeart.HEART_RATE)) {
      add(table, "Normal intervals", 0, "intervals");
      add(table, "Heart rate (bpm)", 1, DensityAndHeart.HEART_RATE);
      add(table, "SDNN (ms)", 1, "sdnn_ms");
      add(table, "RMSSD (ms)", 1, "rmssd_ms");
    }
    return table.build();
  }

  private void add(TableBuilder<State> table, String heading, int decimals, String column) {
    table.decimal(heading, decimals, state -> values.ofNight(state, column));
  }

  private static String name(State state) {
    return switch (state) {
      case TONIC -> "Tonic";
      case PHASIC -> "Phasic";
      case ALL -> "All";
      default -> "Sub-stage " + state.text();
    };
  }
}
