package org.remscope.viewer.track;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.remscope.chart.plot.Palette;
import org.remscope.internal.heart.Pulse;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.widget.Texts;
import org.remscope.viewer.widget.Theme;

/** The rate of each normal interval, on one scale for the night. */
final class HeartTrack implements Track {
  private static final int HEIGHT = 26;
  private static final double OUTER_SHARE = 0.002;
  private static final int ROUND_BPM = 5;

  private final Pulse pulse;
  private final int lowBpm;
  private final int highBpm;

  HeartTrack(Pulse pulse) {
    this.pulse = pulse;
    double[] rates =
        IntStream.range(0, pulse.beats())
            .mapToDouble(pulse::bpm)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int outer = (int) (OUTER_SHARE * rates.length);
    lowBpm = rates.length == 0 ? 0 : ROUND_BPM * (int) (rates[outer] / ROUND_BPM);
    highBpm =
        rates.length == 0
            ? 100
            : ROUND_BPM * (int) (rates[rates.length - 1 - outer] / ROUND_BPM + 1);
  }

  @Override
  public String name() {
    return "Heart rate";
  }

  @Override
  public int height() {
    return HEIGHT;
  }

  @Override
  public void paint(Graphics2D g, TimeAxis axis, int top) {
    g.setColor(Palette.HEART);
    double before = Double.NaN;
    for (int beat : BeatMarks.onPage(pulse, axis)) {
      double share = Math.max(0, Math.min(1, (pulse.bpm(beat) - lowBpm) / (highBpm - lowBpm)));
      double y = Math.rint(top + 1 + (1 - share) * (HEIGHT - 4));
      if (!Double.isNaN(y)) {
        Rectangle2D step = axis.visibleBox(pulse.interval(beat), y, 2);
        g.fill(step);
        if (!Double.isNaN(before)) {
          g.fill(
              new Rectangle2D.Double(
                  step.getX(), Math.min(y, before), 1, Math.abs(y - before) + 2));
        }
      }
      before = y;
    }
    g.setFont(Theme.TINY);
    g.setColor(Theme.FAINT_INK);
    Texts.left(g, lowBpm + "-" + highBpm + " bpm", axis.right() + 6, top + HEIGHT / 2.0);
  }

  @Override
  public List<String> describe(double seconds, double toleranceSeconds) {
    return BeatMarks.describe(pulse, seconds).stream().toList();
  }
}
