package org.remscope.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.remscope.analysis.CyclesResult;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.chart.DensityAndHeart;
import org.remscope.chart.ResultWords;
import org.remscope.cycles.SleepStatistics;
import org.remscope.internal.step.State;
import org.remscope.microstructure.Shares;
import org.remscope.viewer.model.ViewerModel;

/** The night's main numbers in one line. */
final class NightHeadline {
  private NightHeadline() {}

  /** The weightiest first, so that a narrow window can drop the last. */
  static List<String> of(ViewerModel model) {
    List<String> figures = new ArrayList<>();
    Shares.of(model.bouts())
        .ifPresent(shares -> figures.add("Phasic " + ResultWords.percent(shares.phasicPercent())));
    if (model.result().isPresent()) {
      double seconds =
          model.bouts().stream().mapToDouble(bout -> bout.span().durationSeconds()).sum();
      figures.add(Phrases.counted(model.bouts().size(), "bout") + ", " + Phrases.duration(seconds));
    }
    double excluded = model.artefacts().excluded().seconds();
    if (excluded > 0) {
      figures.add(Phrases.duration(excluded) + " left out");
    }
    model
        .result()
        .map(result -> new DensityAndHeart(result).ofNight(State.ALL, DensityAndHeart.DENSITY))
        .filter(Double::isFinite)
        .ifPresent(density -> figures.add("REM density " + Numbers.fixed(density, 1) + " /min"));
    Shares.of(model.bouts())
        .ifPresent(
            shares ->
                figures.add(
                    ResultWords.subStages(model.result().orElseThrow().settings()).stream()
                        .map(subStage -> Numbers.fixed(shares.percent(subStage), 1))
                        .collect(Collectors.joining(" / ", "sub-stages ", " %"))));
    model
        .cycles()
        .map(CyclesResult::cycles)
        .ifPresent(
            cycles -> {
              SleepStatistics night = cycles.statistics();
              figures.add(Phrases.counted(cycles.cycleCount(), "cycle"));
              figures.add("sleep " + ResultWords.minutes(night.totalSleepMinutes()));
              night
                  .efficiencyPercent()
                  .ifPresent(value -> figures.add("efficiency " + ResultWords.percent(value)));
              night
                  .remLatencyMinutes()
                  .ifPresent(value -> figures.add("REM latency " + ResultWords.minutes(value)));
            });
    return figures;
  }
}
