package org.remscope.microstructure;

import java.util.List;

/**
 * The 64 s amplitude of one EEG band through the night, at the middle of each epoch with signal.
 */
public record Trend(String trace, String band, List<Point> points) {
  /** One epoch's value. */
  public record Point(int epoch, double timeSeconds, double amplitudeUv) {}

  public Trend {
    points = List.copyOf(points);
  }
}
