package org.remscope.viewer.split;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.remscope.chart.plot.Palette;
import org.remscope.cycles.SleepCycles;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.track.HypnogramPainter;
import org.remscope.viewer.track.Ruler;
import org.remscope.viewer.track.Tracks;
import org.remscope.viewer.widget.Drawing;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** The hypnogram of the split dialog, with the suggested and the chosen epochs marked. */
@SuppressWarnings("serial")
final class SplitChart extends Drawing {
  static final int MARGIN = 40;

  private static final int TOP = 44;
  private static final int HYPNOGRAM_HEIGHT = 130;
  private static final int CYCLES_HEIGHT = 18;
  private static final int SNAP = 6;

  private final SleepCycles cycles;
  private final SplitChoice choice;
  private OptionalInt pointed = OptionalInt.empty();

  /** The listener gets the clicked epoch, and whether Shift was down. */
  SplitChart(SleepCycles cycles, SplitChoice choice, BiConsumer<Integer, Boolean> clicked) {
    this.cycles = cycles;
    this.choice = choice;
    setName("hypnogram");
    setPreferredSize(new Dimension(900, TOP + HYPNOGRAM_HEIGHT + CYCLES_HEIGHT + Ruler.HEIGHT));
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            epochAt(event.getX()).ifPresent(epoch -> clicked.accept(epoch, event.isShiftDown()));
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            pointed = epochAt(event.getX());
            repaint();
          }

          @Override
          public void mouseExited(MouseEvent event) {
            pointed = OptionalInt.empty();
            repaint();
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  private TimeAxis axis() {
    return TimeAxis.of(
        cycles.hypnogram().span(1, cycles.hypnogram().epochs()), this, MARGIN, MARGIN);
  }

  private double x(int epoch) {
    return axis().x(cycles.hypnogram().startSeconds(epoch));
  }

  /** A marked epoch near this place, else the epoch at it. */
  private OptionalInt epochAt(int x) {
    if (!axis().covers(x)) {
      return OptionalInt.empty();
    }
    return marked().stream()
        .filter(epoch -> Math.abs(x(epoch) - x) <= SNAP)
        .min(Comparator.comparingDouble(epoch -> Math.abs(x(epoch) - x)))
        .map(OptionalInt::of)
        .orElse(cycles.hypnogram().epochAt(axis().secondsAt(x + 0.5)));
  }

  private List<Integer> marked() {
    return Stream.concat(choice.epochs().stream(), choice.suggestions().stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public void draw(Graphics2D g) {
    clear(g, Theme.PAPER);
    TimeAxis axis = axis();
    int cyclesTop = getHeight() - Ruler.HEIGHT - CYCLES_HEIGHT;
    g.setColor(Palette.tint(Theme.ACCENT, 0.08));
    choice
        .longPeriods()
        .forEach(period -> g.fill(axis.box(cycles.span(period), TOP, cyclesTop - TOP)));
    HypnogramPainter.paint(g, axis, cycles.hypnogram(), TOP, cyclesTop - TOP);
    Tracks.cycles(cycles).paint(g, axis, cyclesTop + 1);
    Ruler.paint(g, axis, TimeLabels.ELAPSED, cyclesTop + CYCLES_HEIGHT);
    double freeX = 0;
    for (int epoch : marked()) {
      boolean isChosen = choice.epochs().contains(epoch);
      paintMark(g, x(epoch), cyclesTop + CYCLES_HEIGHT, isChosen);
      String text = Integer.toString(epoch);
      g.setFont(isChosen ? Theme.BOLD : Theme.SMALL);
      double left = Math.max(freeX, x(epoch) - Texts.width(g, text) / 2.0);
      Texts.left(g, text, left, TOP - 18);
      freeX = left + Texts.width(g, text) + 4;
    }
    pointed.ifPresent(epoch -> paintPointer(g, epoch, cyclesTop));
  }

  private static void paintMark(Graphics2D g, double x, int bottom, boolean isChosen) {
    g.setColor(isChosen ? Theme.INK : Palette.SPLIT_SUGGESTION);
    for (int y = TOP; y < bottom; y += 6) {
      g.fill(
          new Rectangle2D.Double(x, y, isChosen ? 2 : 1, Math.min(bottom - y, isChosen ? 6 : 3)));
    }
    double tip = x + (isChosen ? 1 : 0.5);
    fillCap(g, tip, tip, TOP - 9, TOP);
  }

  private void paintPointer(Graphics2D g, int epoch, int bottom) {
    g.setColor(Theme.FAINT_INK);
    g.fill(new Rectangle2D.Double(x(epoch), TOP, 1, bottom - TOP));
    g.setFont(Theme.SMALL);
    String text = "epoch " + epoch + ", " + Tracks.stageName(cycles.hypnogram().stage(epoch));
    double half = Texts.width(g, text) / 2.0;
    Texts.centred(g, text, Math.max(half, Math.min(getWidth() - half, x(epoch))), 8);
  }
}
