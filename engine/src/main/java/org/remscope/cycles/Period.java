package org.remscope.cycles;

import java.util.List;

/**
 * The NREM or the REM part of a cycle. Epochs count from 1, and both ends are included.
 *
 * @param cycle from 1; a REM part before the first NREM part is cycle 0
 * @param splitSuggestions the suggested epochs that lie in this period
 */
public record Period(
    int cycle, Part part, int firstEpoch, int lastEpoch, List<Integer> splitSuggestions) {
  /** The two parts of a cycle. */
  public enum Part {
    NREM,
    REM
  }

  public Period {
    splitSuggestions = List.copyOf(splitSuggestions);
  }

  public int epochs() {
    return lastEpoch - firstEpoch + 1;
  }

  public boolean contains(int epoch) {
    return epoch >= firstEpoch && epoch <= lastEpoch;
  }
}
