package org.remscope.viewer;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.remscope.base.Numbers;
import org.remscope.chart.ResultWords;
import org.remscope.chart.plot.Palette;
import org.remscope.microstructure.Bout;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Span;
import org.remscope.scoring.Stage;
import org.remscope.viewer.model.Navigator;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.Tooltips;
import org.remscope.viewer.track.ArtefactBands;
import org.remscope.viewer.track.Gaps;
import org.remscope.viewer.track.HypnogramPainter;
import org.remscope.viewer.track.Tracks;
import org.remscope.viewer.widget.Drawing;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;
import org.remscope.viewer.widget.WheelSteps;

/** The whole night: hypnogram, cycles and phasic REM, with a marker on the page. */
@SuppressWarnings("serial")
final class OverviewPanel extends Drawing {
  private static final int HEAD = 18;
  private static final int TOP = HEAD + 16;
  private static final int FUNNEL_HEIGHT = 9;
  private static final int LABEL_ROOM = 70;
  private static final int HYPNOGRAM_HEIGHT = 44;
  private static final int UNSCORED_HEIGHT = 20;
  private static final int CYCLES_HEIGHT = 16;
  private static final int PHASIC_HEIGHT = 20;
  private static final int MARGIN = 8;

  /** What the picture of the night depends on, besides the model's content. */
  private record Look(TimeAxis axis, int height, TimeLabels times) {}

  private final ViewerModel model;
  private final DisplayChoices display;
  private Optional<Look> drawn = Optional.empty();
  private BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

  OverviewPanel(ViewerModel model, DisplayChoices display, Navigator navigator) {
    this.model = model;
    this.display = display;
    setName("overview");

    setToolTipText("");
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    model.listen(
        change -> {
          if (change == ViewerModel.Change.CONTENT) {
            drawn = Optional.empty();
          }
        });
    MouseAdapter mouse = new Mouse(navigator);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(0, bottom() + FUNNEL_HEIGHT);
  }

  private int cyclesTop() {
    return TOP + (model.scoring().isPresent() ? HYPNOGRAM_HEIGHT : UNSCORED_HEIGHT);
  }

  private int phasicTop() {
    return cyclesTop() + (model.cycles().isPresent() ? CYCLES_HEIGHT : 0);
  }

  private int bottom() {
    return phasicTop() + (model.result().isPresent() ? PHASIC_HEIGHT : 0);
  }

  private TimeAxis axis() {
    return TimeAxis.of(model.night(), this);
  }

  @Override
  public void draw(Graphics2D g) {
    TimeAxis axis = axis();
    Optional<Look> look = Optional.of(new Look(axis, getHeight(), display.times()));
    if (!look.equals(drawn)) {
      picture =
          new BufferedImage(
              (int) Math.ceil(getWidth() * axis.scale()),
              (int) Math.ceil(getHeight() * axis.scale()),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D night = picture.createGraphics();
      night.scale(axis.scale(), axis.scale());
      paintNight(night, axis);
      night.dispose();
      drawn = look;
    }

    g.drawImage(
        picture, AffineTransform.getScaleInstance(1 / axis.scale(), 1 / axis.scale()), null);
    Rectangle2D page = axis.visibleBox(model.page(), TOP, bottom() - TOP);
    paintMarker(g, page);
    paintFunnel(g, axis, page);
  }

  private void paintNight(Graphics2D g, TimeAxis axis) {
    Theme.prepare(g);
    clear(g, Theme.CHROME);
    g.setColor(Theme.PAPER);
    g.fill(axis.box(axis.span(), TOP, bottom() - TOP));
    paintFigures(g, axis);
    Gaps.paint(g, axis, model.recording().gaps(), TOP, bottom() - TOP);
    model
        .hypnogram()
        .ifPresent(hypnogram -> HypnogramPainter.paint(g, axis, hypnogram, TOP, HYPNOGRAM_HEIGHT));
    if (model.scoring().isEmpty() && model.recording().gaps().isEmpty()) {
      g.setColor(Theme.FAINT_INK);
      Texts.centred(
          g,
          "The hypnogram appears here when a scoring is loaded.",
          (axis.left() + axis.right()) / 2,
          TOP + UNSCORED_HEIGHT / 2.0);
    }
    if (model.cycles().isPresent()) {
      label(g, "Cycles", cyclesTop() + CYCLES_HEIGHT / 2.0);
      Tracks.cycles(model.cycles().orElseThrow().cycles()).paint(g, axis, cyclesTop());
    }
    if (model.result().isPresent()) {
      boolean isRem = model.result().orElseThrow().settings().stage() == Stage.R;
      label(g, isRem ? "Phasic REM" : "Phasic", phasicTop() + PHASIC_HEIGHT / 2.0);
      paintPhasic(g, axis);
    }
    paintHours(g, axis);
  }

  private void paintFigures(Graphics2D g, TimeAxis axis) {
    g.setColor(Theme.INK);
    g.setFont(Theme.BOLD);
    Texts.left(g, "Whole night", MARGIN, HEAD / 2.0 + 1);
    double x = axis.left();
    for (String figure : NightHeadline.of(model)) {
      if (x + Texts.width(g, figure) > getWidth()) {
        break;
      }
      Texts.left(g, figure, x, HEAD / 2.0 + 1);
      x += Texts.width(g, figure) + 2.5 * MARGIN;
      g.setFont(Theme.FONT);
    }
  }

  /** Above the night and without seconds, where the page's axis is below it and has them. */
  private void paintHours(Graphics2D g, TimeAxis axis) {
    double step = TimeLabels.stepSeconds(axis, LABEL_ROOM);
    g.setFont(Theme.TINY);
    g.setColor(Theme.FAINT_INK);
    for (double tick : display.times().ticks(axis.span(), step)) {
      g.fill(axis.upright(tick, TOP - 3, 3));
      Texts.centred(g, tickText(display.times(), tick, step), axis.x(tick), TOP - 9);
    }
  }

  private static String tickText(TimeLabels times, double seconds, double step) {
    if (step < 60) {
      return Numbers.plain(Math.rint(seconds * 10) / 10) + " s";
    }
    if (times.clockAtStart().isPresent()) {
      return times.text(seconds, 0).substring(0, "00:00".length());
    }
    return step < 1800
        ? Numbers.plain(seconds / 60) + " min"
        : Numbers.plain(seconds / 3600) + " h";
  }

  /** Widens the marker to the page below, which is that stretch enlarged. */
  private void paintFunnel(Graphics2D g, TimeAxis axis, Rectangle2D page) {
    Path2D funnel = new Path2D.Double();
    funnel.moveTo(page.getX(), bottom());
    funnel.lineTo(page.getMaxX(), bottom());
    funnel.lineTo(axis.right(), getHeight());
    funnel.lineTo(axis.left(), getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(Palette.tint(Theme.ACCENT, 0.35));
    g.fill(funnel);
  }

  /** Each bout, and in it the share of each pixel's time that is phasic. */
  private void paintPhasic(Graphics2D g, TimeAxis axis) {
    int height = PHASIC_HEIGHT - 2;
    double[] seconds = new double[axis.columns() + 1];
    g.setColor(Palette.tint(Palette.of(SubStage.NONE), 0.7));
    for (Bout bout : model.bouts()) {
      g.fill(axis.visibleBox(bout.span(), phasicTop() + 2, height));
      bout.runs().stream()
          .filter(run -> run.subStage().isPhasic())
          .forEach(run -> spread(run.span(), axis, seconds));
    }
    g.setColor(Palette.PHASIC);
    for (int column = 0; column < axis.columns(); column++) {
      double bar = Math.ceil(height * Math.min(1, seconds[column] / axis.secondsPerColumn()));
      g.fill(new Rectangle2D.Double(axis.columnX(column), bottom() - bar, 1 / axis.scale(), bar));
    }
    ArtefactBands.paint(g, axis, model.artefacts(), phasicTop() + 2, height);
    g.setFont(Theme.TINY);
    g.setColor(Theme.FAINT_INK);
    Texts.left(g, "0-100 %", axis.right() + 6, phasicTop() + PHASIC_HEIGHT / 2.0);
  }

  private static void spread(Span run, TimeAxis axis, double[] seconds) {
    double width = axis.secondsPerColumn();
    for (int column = axis.column(run.startSeconds());
        column <= axis.column(run.endSeconds());
        column++) {
      seconds[column] +=
          run.intersection(new Span(column * width, (column + 1) * width))
              .map(Span::durationSeconds)
              .orElse(0.0);
    }
  }

  private static void label(Graphics2D g, String text, double y) {
    g.setFont(Theme.SMALL);
    g.setColor(Theme.INK);
    Texts.left(g, text, MARGIN, y);
  }

  private static void paintMarker(Graphics2D g, Rectangle2D page) {
    g.setColor(Theme.translucent(Theme.ACCENT, 0.08));
    g.fill(page);
    g.setColor(Theme.INK);
    g.fill(new Rectangle2D.Double(page.getX(), TOP, 1, page.getHeight()));
    g.fill(new Rectangle2D.Double(page.getMaxX() - 1, TOP, 1, page.getHeight()));
    fillCap(g, page.getX(), page.getMaxX(), TOP - 5, TOP);
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    TimeAxis axis = axis();
    if (!axis.covers(event.getX())) {
      return "Click or drag in the night to go there.";
    }
    double seconds = axis.secondsAt(event.getX());
    List<String> phasic = new ArrayList<>();
    for (Bout bout : model.bouts()) {
      if (bout.span().contains(seconds) && bout.shares().isPresent()) {
        String share = ResultWords.percent(bout.shares().get().phasicPercent());
        phasic.add("Bout " + bout.number() + " is " + share + " phasic");
      }
    }
    return Tooltips.at(model, seconds, axis, phasic);
  }

  private final class Mouse extends MouseAdapter {
    private final Navigator navigator;
    private final WheelSteps wheel = new WheelSteps();

    Mouse(Navigator navigator) {
      this.navigator = navigator;
    }

    @Override
    public void mousePressed(MouseEvent event) {
      if (axis().covers(event.getX())) {
        // On a page that is the whole night there is nowhere to go but in.
        if (model.page().equals(model.night()) && SwingUtilities.isLeftMouseButton(event)) {
          navigator.showEpoch();
        }
        mouseDragged(event);
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (SwingUtilities.isLeftMouseButton(event)) {
        navigator.centreOn(axis().secondsAt(event.getX() + 0.5));
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      wheel.step(event).ifPresent(step -> navigator.zoom(step < 0));
    }
  }
}
