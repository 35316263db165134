package org.remscope.viewer.track;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.IntStream;
import org.remscope.analysis.NightResult;
import org.remscope.base.InputException;
import org.remscope.base.Numbers;
import org.remscope.chart.plot.Palette;
import org.remscope.internal.heart.HeartStep;
import org.remscope.internal.heart.Pulse;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.viewer.model.TimeAxis;

/** The beats that the analysis found, drawn on the ECG in which it found them. */
public record BeatMarks(Trace ecg, Pulse pulse) {
  public static final String ABNORMAL_KEY = "heart interval not normal";
  private static final double DOT = 5;

  /** Empty for a result without beats, or one whose ECG the recording at hand lacks. */
  public static Optional<BeatMarks> of(Recording recording, NightResult result) {
    Pulse pulse = new Pulse(result.night().rows(HeartStep.BEATS));
    try {
      return pulse.beats() == 0
          ? Optional.empty()
          : HeartStep.trace(recording, result.settings().values())
              .map(ecg -> new BeatMarks(ecg, pulse));
    } catch (InputException noSuchChannel) {
      return Optional.empty();
    }
  }

  public boolean belongTo(Trace trace) {
    return trace.channels().equals(ecg.channels());
  }

  /** A mark over each beat where they can be told apart, and a band behind what is not normal. */
  public void paint(Graphics2D g, TimeAxis axis, int top, int height) {
    boolean hasRoom = axis.secondsPerUnit() * DOT < 0.7;
    for (int beat : onPage(pulse, axis)) {
      if (pulse.isAbnormal(beat) && axis.shows(pulse.interval(beat))) {
        g.setColor(Palette.ABNORMAL_INTERVAL);
        g.fill(axis.visibleBox(pulse.interval(beat), top, height));
      }
    }
    g.setColor(Palette.HEART);
    for (int beat : onPage(pulse, axis)) {
      if (hasRoom && axis.span().contains(pulse.seconds(beat))) {
        g.fill(new Rectangle2D.Double(axis.x(pulse.seconds(beat)) - 1, top, 3, DOT));
      }
    }
  }

  public boolean hasAbnormalOn(TimeAxis axis) {
    return IntStream.of(onPage(pulse, axis)).anyMatch(pulse::isAbnormal);
  }

  /** The beats whose interval may reach into the page. */
  static int[] onPage(Pulse pulse, TimeAxis axis) {
    return IntStream.range(
            pulse.after(axis.span().startSeconds()),
            Math.min(pulse.beats(), pulse.after(axis.span().endSeconds()) + 1))
        .toArray();
  }

  /** The interval that holds this time. */
  public static Optional<String> describe(Pulse pulse, double seconds) {
    int beat = pulse.after(seconds);
    if (beat == pulse.beats() || Double.isNaN(pulse.intervalMs(beat))) {
      return Optional.empty();
    }
    return Optional.of(
        "Heart interval: "
            + Numbers.fixed(pulse.intervalMs(beat), 0)
            + " ms, "
            + (pulse.isAbnormal(beat)
                ? "not normal, so it does not count"
                : Numbers.fixed(pulse.bpm(beat), 1) + " bpm"));
  }
}
