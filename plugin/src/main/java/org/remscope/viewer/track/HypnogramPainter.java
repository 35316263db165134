package org.remscope.viewer.track;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToIntFunction;
import org.remscope.chart.plot.Palette;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** Draws a hypnogram as a staircase, each stage in its colour, with the stages' names beside it. */
public final class HypnogramPainter {
  private static final List<Stage> LEVELS = List.of(Stage.W, Stage.R, Stage.N1, Stage.N2, Stage.N3);

  private HypnogramPainter() {}

  public static void paint(Graphics2D g, TimeAxis axis, Hypnogram hypnogram, int top, int height) {
    int step = height / LEVELS.size();
    int thickness = Math.min(10, step - 4);
    ToIntFunction<Stage> middle = stage -> top + LEVELS.indexOf(stage) * step + step / 2;
    g.setFont(Theme.TINY);
    for (Stage stage : LEVELS) {
      g.setColor(Theme.GRID);
      g.fill(axis.level(middle.applyAsInt(stage)));
      g.setColor(Theme.FAINT_INK);
      Texts.right(g, stage.symbol(), axis.left() - 6, middle.applyAsInt(stage));
    }
    List<Hypnogram.Run> runs = hypnogram.runs();
    g.setColor(Palette.mix(Theme.RULE, Theme.FAINT_INK, 0.25));
    for (int i = 1; i < runs.size(); i++) {
      Stage before = runs.get(i - 1).stage();
      Stage after = runs.get(i).stage();
      double seconds = hypnogram.startSeconds(runs.get(i).firstEpoch());
      if (before != Stage.UNSCORED && after != Stage.UNSCORED && axis.span().contains(seconds)) {
        int from = middle.applyAsInt(before);
        int to = middle.applyAsInt(after);
        g.fill(axis.upright(seconds, Math.min(from, to), Math.abs(to - from)));
      }
    }
    for (Hypnogram.Run run : runs) {
      Span span = hypnogram.span(run.firstEpoch(), run.lastEpoch());
      if (run.stage() != Stage.UNSCORED && axis.shows(span)) {
        Rectangle2D box =
            axis.visibleBox(span, middle.applyAsInt(run.stage()) - thickness / 2.0, thickness);
        g.setColor(Palette.of(run.stage()));
        g.fill(box);
      }
    }
  }
}
