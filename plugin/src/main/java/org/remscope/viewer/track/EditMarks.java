package org.remscope.viewer.track;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.remscope.chart.plot.Palette;
import org.remscope.recording.Span;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.viewer.model.EpochGrid;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** Draws the edits on the page as soon as they are made, and the epoch that a key would score. */
public final class EditMarks {
  private static final Color KEPT = new Color(0x117733);
  private static final int STRIP = 4;
  private static final int BAND = 15;
  private static final int BANNER = 20;

  private EditMarks() {}

  public static void paint(Graphics2D g, TimeAxis axis, ViewerModel model, int height) {
    g.setFont(Theme.SMALL);
    List<Edit> rows = model.edits().rows();
    List<Edit> inView = rows.stream().filter(edit -> axis.shows(edit.span())).toList();
    Edits shown = new Edits(inView, Optional.empty());
    for (Span span : shown.time(Edit.Kind.EXCLUDE).spans()) {
      paintTime(g, axis.visibleBox(span, 0, height), Theme.FAINT_INK, "excluded");
    }
    for (Span span : shown.time(Edit.Kind.KEEP).spans()) {
      paintTime(g, axis.visibleBox(span, 0, height), KEPT, "kept");
    }
    if (shown.hasStages()) {
      paintRescored(g, axis, model, height);
    }
    if (model.isScoring()) {
      paintMode(g, axis, model, height);
    }
  }

  private static void paintTime(Graphics2D g, Rectangle2D box, Color colour, String word) {
    g.setColor(Theme.translucent(colour, 0.1));
    g.fill(box);
    tag(g, box, 0, 0, colour, word);
  }

  private static void paintRescored(Graphics2D g, TimeAxis axis, ViewerModel model, int height) {
    EpochGrid grid = EpochGrid.of(model);
    List<Stage> before =
        model.uneditedScoring().map(scoring -> scoring.hypnogram().stages()).orElse(List.of());
    for (int epoch = Math.max(1, grid.at(axis.span().startSeconds()));
        epoch <= grid.at(axis.span().endSeconds());
        epoch++) {
      Stage was = epoch <= before.size() ? before.get(epoch - 1) : Stage.UNSCORED;
      Stage now = EpochGrid.stage(model, epoch);
      if (now != was && axis.shows(grid.span(epoch))) {
        tag(
            g,
            axis.visibleBox(grid.span(epoch), 0, height),
            height - STRIP,
            height - BAND,
            Palette.of(now),
            was == Stage.UNSCORED
                ? "scored " + now.symbol()
                : now.symbol() + ", was " + was.symbol());
      }
    }
  }

  private static void paintMode(Graphics2D g, TimeAxis axis, ViewerModel model, int height) {
    EpochGrid grid = EpochGrid.of(model);
    int epoch = grid.on(model.page());
    Rectangle2D box = axis.visibleBox(model.selection().orElse(grid.span(epoch)), 0, height);
    g.setColor(Theme.ACCENT);
    for (int inset = 0; inset < 2; inset++) {
      g.draw(
          new Rectangle2D.Double(
              box.getX() + inset + 0.5,
              inset + 0.5,
              box.getWidth() - 2 * inset - 1,
              height - 2 * inset - 1));
    }
    String what =
        model.selection().isPresent()
            ? "the selection"
            : epoch < 1
                ? "starts later"
                : "epoch "
                    + epoch
                    + ", now "
                    + EpochGrid.stage(model, epoch).symbol().replace("?", "unscored");
    String text = "Scoring " + what + ".   Keys: W 1 2 3 R ?   M ends the scoring mode.";
    g.setFont(Theme.BOLD);
    int width = Texts.width(g, text) + BANNER;
    band(
        g,
        new Rectangle2D.Double((axis.left() + axis.right() - width) / 2, 0, width, BANNER),
        Theme.ACCENT,
        text);
  }

  /** A strip along the span and a label at its start, so that little of the signal is hidden. */
  private static void tag(
      Graphics2D g, Rectangle2D box, int stripTop, int labelTop, Color colour, String text) {
    g.setColor(colour);
    g.fill(new Rectangle2D.Double(box.getX(), stripTop, box.getWidth(), STRIP));
    int width = Texts.width(g, text) + 2 * STRIP;
    if (width <= box.getWidth()) {
      band(g, new Rectangle2D.Double(box.getX(), labelTop, width, BAND), colour, text);
    }
  }

  private static void band(Graphics2D g, Rectangle2D box, Color colour, String text) {
    g.setColor(colour);
    g.fill(box);
    g.setColor(Palette.textOn(colour));
    Texts.centred(g, text, box.getCenterX(), box.getCenterY());
  }
}
