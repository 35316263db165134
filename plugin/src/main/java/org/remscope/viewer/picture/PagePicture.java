package org.remscope.viewer.picture;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.remscope.base.Progress;
import org.remscope.chart.ResultWords;
import org.remscope.chart.plot.Hatch;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Picture;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.TimeLabels;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.model.Waveform;
import org.remscope.viewer.model.WaveformReader;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.Pen;
import org.remscope.viewer.page.SignalRow;
import org.remscope.viewer.page.Tooltips;
import org.remscope.viewer.page.TraceRow;
import org.remscope.viewer.track.BeatMarks;
import org.remscope.viewer.track.Gaps;
import org.remscope.viewer.track.Ruler;
import org.remscope.viewer.track.Track;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** A stretch of the night with every row that is chosen, whatever the size of the window. */
public final class PagePicture implements Picture {
  private static final int WIDTH = 1000;
  private static final int MARGIN = 8;
  private static final int ROW_HEIGHT = 40;
  private static final int CAPTION_HEIGHT = 18;
  private static final int KEY_HEIGHT = 20;

  private final List<Span> gaps;
  private final TimeAxis axis;
  private final TimeLabels times;
  private final List<Track> tracks;
  private final List<SignalRow> rows;
  private final Map<String, Color> keys = new LinkedHashMap<>();
  private final List<Waveform> waveforms;

  /** Reads all of the span. The choices are a copy that nothing else uses. */
  public PagePicture(ViewerModel model, DisplayChoices display, Span span, Progress progress) {
    int columns = WIDTH - TimeAxis.LABEL_WIDTH - TimeAxis.SCALE_WIDTH;
    axis =
        new TimeAxis(
            span, TimeAxis.LABEL_WIDTH * DOTS_PER_PIXEL, columns * DOTS_PER_PIXEL, DOTS_PER_PIXEL);
    gaps = model.recording().gaps();
    times = display.times();
    tracks = display.shownTracks();
    boolean hasBout =
        model.bouts().stream()
            .anyMatch(bout -> bout.shares().isPresent() && axis.shows(bout.span()));
    rows = display.rows().stream().filter(row -> hasBout || row instanceof TraceRow).toList();
    if (hasBout) {
      for (SubStage subStage : ResultWords.subStages(model.result().orElseThrow().settings())) {
        keys.put(subStage.number() + " " + Tooltips.meaning(subStage, model), Palette.of(subStage));
      }
    }
    if (model.artefacts().excluded().spans().stream().anyMatch(axis::shows)) {
      keys.put("left out", Palette.EXCLUDED);
    }
    if (model.artefacts().counted().spans().stream().anyMatch(axis::shows)) {
      keys.put("artefact", Palette.ARTEFACT);
    }
    if (rows.stream()
        .anyMatch(
            row ->
                row instanceof TraceRow trace
                    && trace.beats().filter(beats -> beats.hasAbnormalOn(axis)).isPresent())) {
      keys.put(BeatMarks.ABNORMAL_KEY, Palette.ABNORMAL_INTERVAL);
    }
    waveforms =
        WaveformReader.readWhole(rows.stream().map(SignalRow::source).toList(), axis, progress);
  }

  @Override
  public Dimension size() {
    int content =
        tracks.stream().mapToInt(Track::height).sum()
            + rows.stream().mapToInt(PagePicture::height).sum();
    return new Dimension(
        WIDTH,
        2 * MARGIN + content + Ruler.HEIGHT + CAPTION_HEIGHT + (keys.isEmpty() ? 0 : KEY_HEIGHT));
  }

  private static int height(SignalRow row) {
    return (int) Math.round(ROW_HEIGHT * row.weight());
  }

  @Override
  public void paint(Graphics2D g) {
    Theme.prepare(g);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setColor(Color.WHITE);
    g.fill(new Rectangle(size()));
    int top = MARGIN;
    for (Track track : tracks) {
      g.setFont(Theme.SMALL);
      g.setColor(Theme.INK);
      Texts.left(
          g,
          Texts.fitted(g, track.name(), axis.left() - 1.5 * MARGIN),
          MARGIN,
          top + track.height() / 2.0);
      track.paint(g, axis, top);
      top += track.height();
    }
    Pen pen = new PathPen(axis.scale());
    for (int i = 0; i < rows.size(); i++) {
      SignalRow row = rows.get(i);
      SignalRow.Place place = new SignalRow.Place(g, pen, axis, top, height(row));
      row.paintBackground(place);
      g.setColor(Theme.GRID);
      for (double tick : times.ticks(axis.span(), Ruler.stepSeconds(axis))) {
        g.fill(axis.upright(tick, top, place.height()));
      }
      Gaps.paint(g, axis, gaps, top, place.height());
      row.paintLabel(place);
      row.paintSignal(place, waveforms.get(i));
      top += place.height();
    }
    Ruler.paint(g, axis, times, top);
    top += Ruler.HEIGHT;
    g.setColor(Theme.INK);
    Texts.centred(
        g,
        Texts.capitalized(times.name()) + " (h:mm:ss)",
        (axis.left() + axis.right()) / 2,
        top + CAPTION_HEIGHT / 2.0);
    paintKeys(g, top + CAPTION_HEIGHT);
  }

  private void paintKeys(Graphics2D g, int top) {
    int x = (int) axis.left();
    for (Map.Entry<String, Color> key : keys.entrySet()) {
      Hatch.fill(g, new Rectangle(x, top + 5, 11, 11), key.getValue());
      g.setColor(Theme.INK);
      Texts.left(g, key.getKey(), x + 2 * MARGIN, top + KEY_HEIGHT / 2.0);
      x += 4 * MARGIN + Texts.width(g, key.getKey());
    }
  }
}
