package org.remscope.viewer.page;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.remscope.chart.plot.Palette;
import org.remscope.recording.Span;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.track.BarTrack;
import org.remscope.viewer.track.Track;
import org.remscope.viewer.widget.Drawing;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** The overlay tracks above the signals. */
@SuppressWarnings("serial")
public final class TrackPanel extends Drawing {
  private static final int PADDING = 3;
  private static final int MARGIN = 8;

  private final ViewerModel model;
  private final DisplayChoices display;

  public TrackPanel(ViewerModel model, DisplayChoices display) {
    this.model = model;
    this.display = display;
    setName("tracks");

    setToolTipText("");
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(0, PADDING + display.shownTracks().stream().mapToInt(Track::height).sum());
  }

  public Optional<Track> trackAt(int y) {
    int bottom = PADDING;
    for (Track track : display.shownTracks()) {
      bottom += track.height();
      if (y < bottom) {
        return Optional.of(track);
      }
    }
    return Optional.empty();
  }

  @Override
  public void draw(Graphics2D g) {
    clear(g, Theme.PAPER);
    TimeAxis axis = TimeAxis.of(model.page(), this);
    int top = PADDING;
    for (Track track : display.shownTracks()) {
      g.setFont(Theme.SMALL);
      g.setColor(Theme.INK);
      Texts.left(
          g,
          Texts.fitted(g, track.name(), axis.left() - 1.5 * MARGIN),
          MARGIN,
          top + track.height() / 2.0);
      g.setColor(Palette.tint(Theme.CHROME, 0.7));
      g.fill(axis.box(axis.span(), top + 1, track.height() - 2));
      track.paint(g, axis, top);
      outlineTarget(g, axis, track, top);
      top += track.height();
    }
  }

  /** Shows which event a key went to. */
  private void outlineTarget(Graphics2D g, TimeAxis axis, Track track, int top) {
    if (track instanceof BarTrack bars && bars.keepsTiny() && model.target().isPresent()) {
      Span target = model.target().orElseThrow();
      if (bars.bars().stream().anyMatch(bar -> bar.span().equals(target))) {
        Rectangle2D box = axis.visibleBox(target, top, track.height());
        g.setColor(Theme.INK);
        g.draw(
            new Rectangle2D.Double(
                box.getX() + 0.5, top + 0.5, box.getWidth() - 1, track.height() - 1));
      }
    }
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    TimeAxis axis = TimeAxis.of(model.page(), this);
    Optional<Track> track = trackAt(event.getY());
    if (!axis.covers(event.getX())) {
      return track
          .map(under -> Texts.html(List.of(under.name(), "Right-click to hide or show tracks.")))
          .orElse(null);
    }
    double seconds = axis.secondsAt(event.getX());
    return Tooltips.at(
        model,
        seconds,
        axis,
        track.map(under -> under.describe(seconds, 2 * axis.secondsPerUnit())).orElse(List.of()));
  }
}
