package org.remscope.chart;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Numbers;
import org.remscope.base.Phrases;
import org.remscope.chart.plot.Blocks;
import org.remscope.chart.plot.Blocks.Block;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Figure.Heading;
import org.remscope.chart.plot.Figure.Row;
import org.remscope.chart.plot.Flags;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.chart.plot.Ticks;
import org.remscope.chart.plot.Ticks.Tick;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.Note;
import org.remscope.microstructure.SubStage;

/** The sub-stage shares of each bout as stacked bars, under the bouts' lengths. */
final class SharesChart {
  /** Among more bars than this, only the shortest numbers would fit, which looks like a choice. */
  static final int MOST_LABELLED = 22;

  private static final Shape CROSS = ShapeUtils.createDiagonalCross(3, 0.6f);
  private static final double BAR = 0.8;

  private SharesChart() {}

  static Figure of(NightResult night) {
    int count = night.bouts().size();
    // Among many thin bars, that of all bouts stays wide enough for its numbers.
    double allWidth = Math.max(1, count / 20.0);
    double all = count + 0.5 + allWidth;
    Scale bouts =
        Scale.of(
            "Bout", 0.4, all + 0.6 * allWidth, Ticks.counting(1, count).and(new Tick(all, "All")));
    List<Block> lengths = new ArrayList<>();
    List<Block> bars = new ArrayList<>();
    List<Tick> leftOut = new ArrayList<>();
    for (Bout bout : night.bouts()) {
      int at = bout.number();
      double minutes = bout.span().durationSeconds() / 60;
      lengths.add(
          new Block(at - BAR / 2, at + BAR / 2, 0, minutes, Palette.tint(Palette.MUTED, 0.6), ""));
      bout.shares()
          .ifPresentOrElse(
              shares -> bars.addAll(stack(shares::percent, at, BAR, count <= MOST_LABELLED)),
              () -> leftOut.add(new Tick(at, "")));
    }
    night
        .shares()
        .ifPresent(shares -> bars.addAll(stack(shares::percent, all, BAR * allWidth, true)));
    double longest = lengths.stream().mapToDouble(Block::high).max().orElse(1);
    Panel length =
        new Panel("", bouts, Scale.of("Length (min)", 0, longest * 1.05))
            .withoutVerticalGrid()
            .behind(new Blocks(lengths, 0.5));
    Panel share =
        new Panel("", bouts, Scale.of("Share of the bout (%)", 0, 100))
            .withoutVerticalGrid()
            .behind(new Blocks(bars, 0.5))
            .behind(new Flags(leftOut, 3, CROSS, Palette.INK));
    List<LegendItem> keys = new ArrayList<>(subStageKeys(night.settings()));
    if (!leftOut.isEmpty()) {
      keys.add(
          Style.shapeKey(
              night.bouts().stream().anyMatch(bout -> bout.notes().contains(Note.EXCLUDED))
                  ? "Flat, too short or left out"
                  : "Flat or too short",
              CROSS,
              Palette.INK));
    }
    if (count == 0) {
      share.plot().setNoDataMessage("There is no bout to show.");
    }
    String subtitle =
        "%s · %s of %s · the bar “All” weights each bout by its %s"
            .formatted(
                night.name(),
                Phrases.counted(count, "bout"),
                ResultWords.analyzed(night.settings()),
                ResultWords.weight(night));
    return new Figure(
        new Heading("shares", "Sub-stage shares by bout", subtitle),
        Panel.MARGIN,
        List.of(Row.of(90, length), Row.of(260, share)),
        Legend.of(keys));
  }

  static List<LegendItem> subStageKeys(Settings settings) {
    return ResultWords.subStages(settings).stream()
        .map(
            subStage ->
                Style.areaKey(
                    "Sub-stage " + ResultWords.label(subStage, settings), Palette.of(subStage)))
        .toList();
  }

  /** The phasic sub-stages lie at the bottom, so that the axis reads their sum. */
  static List<Block> stack(
      ToDoubleFunction<SubStage> percents, double at, double width, boolean labelled) {
    List<Block> stack = new ArrayList<>();
    double low = 0;
    for (SubStage subStage : List.of(SubStage.BOTH, SubStage.REM, SubStage.SEM, SubStage.NONE)) {
      double percent = percents.applyAsDouble(subStage);
      stack.add(
          new Block(
              at - width / 2,
              at + width / 2,
              low,
              low + percent,
              Palette.of(subStage),
              labelled ? Numbers.fixed(percent, 1) : ""));
      low += percent;
    }
    return stack;
  }
}
