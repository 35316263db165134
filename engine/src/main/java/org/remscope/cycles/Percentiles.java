package org.remscope.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Cuts each period into ten parts, so that nights can be averaged by place in the period. */
final class Percentiles {
  private static final int PARTS = 10;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private Percentiles() {}

  /** For each epoch its percentile, or 0 outside the periods. */
  static List<Integer> of(int epochs, List<Period> periods, CycleSettings settings) {
    List<Integer> percentiles = new ArrayList<>(Collections.nCopies(epochs, 0));
    for (Period period : periods) {
      int[] sizes = sizes(period, settings);
      int index = period.firstEpoch() - 1;
      for (int part = 0; part < sizes.length; part++) {
        for (int i = 0; i < sizes[part]; i++) {
          percentiles.set(index++, part + 1);
        }
      }
    }
    return percentiles;
  }

  private static int[] sizes(Period period, CycleSettings settings) {
    if (settings.original() && period.epochs() < PARTS) {
      return new int[] {period.epochs()};
    }
    // A draw of its own for each period, so that splitting one leaves the others as they were.
    // Random's sequence is fixed by the Java specification, so it is the same on every machine.
    Random random = new Random((settings.seed() * SPREAD + period.firstEpoch()) * SPREAD);
    int[] sizes = new int[PARTS];
    int spare = period.epochs() % PARTS;
    for (int part = 0; part < PARTS; part++) {
      int extra = random.nextInt(PARTS - part) < spare ? 1 : 0;
      sizes[part] = period.epochs() / PARTS + extra;
      spare -= extra;
    }
    return sizes;
  }
}
