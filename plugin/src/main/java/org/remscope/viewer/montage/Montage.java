package org.remscope.viewer.montage;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The signals of a page, in order. It names channels, so it suits any recording that has them.
 *
 * @param slowWaveLines whether the EEG has lines at 37.5 µV above and below zero
 */
public record Montage(List<MontageLine> lines, boolean negativeUp, boolean slowWaveLines) {
  public Montage {
    Set<List<String>> seen = new HashSet<>();
    lines = lines.stream().filter(line -> seen.add(line.names())).toList();
  }

  public Montage withLines(List<MontageLine> changed) {
    return new Montage(changed, negativeUp, slowWaveLines);
  }

  public Montage withEach(UnaryOperator<MontageLine> change) {
    return withLines(lines.stream().map(change).toList());
  }

  public Montage withNegativeUp(boolean on) {
    return new Montage(lines, on, slowWaveLines);
  }

  public Montage withSlowWaveLines(boolean on) {
    return new Montage(lines, negativeUp, on);
  }
}
