package org.remscope.internal.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.remscope.internal.step.InBout;
import org.remscope.internal.step.Night;
import org.remscope.internal.step.Row;
import org.remscope.internal.step.State;
import org.remscope.microstructure.Bout;
import org.remscope.recording.Span;
import org.remscope.recording.internal.SpanSet;

/**
 * The heart rate around the moments at which tonic REM turns phasic, from a night's tables.
 *
 * @param runs the phasic runs with a normal interval near their start
 * @param points from 20 s before to 20 s after; a moment at which no run has a rate is missing
 */
public record OnsetResponse(int runs, List<Point> points) {
  public static final int REACH_SECONDS = 20;
  public static final double STEP_SECONDS = 0.5;
  private static final int STEPS = (int) (REACH_SECONDS / STEP_SECONDS);

  /** The mean over the runs that have a rate at this moment; its error is NaN for a single one. */
  public record Point(double seconds, int runs, double meanBpm, double standardErrorBpm) {}

  public static OnsetResponse of(Night night) {
    return of(night.bouts(), night.rows(HeartStep.BEATS));
  }

  static OnsetResponse of(List<Bout> bouts, List<Row> beats) {
    Map<Integer, List<Row>> byBout = InBout.read(beats, row -> row);
    List<double[]> runs = new ArrayList<>();
    for (Bout bout : bouts) {
      Pulse pulse = new Pulse(byBout.getOrDefault(bout.number(), List.of()));
      for (double onset : onsets(bout)) {
        double[] rates = new double[2 * STEPS + 1];
        Arrays.setAll(rates, i -> pulse.bpmAt(onset + (i - STEPS) * STEP_SECONDS));
        if (DoubleStream.of(rates).anyMatch(Double::isFinite)) {
          runs.add(rates);
        }
      }
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= 2 * STEPS; i++) {
      int step = i;
      double[] rates =
          runs.stream().mapToDouble(run -> run[step]).filter(Double::isFinite).toArray();
      if (rates.length > 0) {
        points.add(point((i - STEPS) * STEP_SECONDS, rates));
      }
    }
    return new OnsetResponse(runs.size(), points);
  }

  /** A run at the start of kept time may have begun at any moment before it. */
  private static List<Double> onsets(Bout bout) {
    List<Double> onsets = new ArrayList<>();
    SpanSet tonic = State.TONIC.in(bout);
    for (Span run : State.PHASIC.in(bout).spans()) {
      if (tonic.contains(run.startSeconds() - 1e-5)) {
        onsets.add(run.startSeconds());
      }
    }
    return onsets;
  }

  private static Point point(double seconds, double[] rates) {
    int count = rates.length;
    double mean = DoubleStream.of(rates).sum() / count;
    double squares = DoubleStream.of(rates).map(rate -> (rate - mean) * (rate - mean)).sum();
    return new Point(
        seconds, count, mean, count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1) / count));
  }
}
