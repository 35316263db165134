package org.remscope.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Stage;

/** A made-up night of 7.5 h with five cycles: deep sleep early, and more REM towards morning. */
final class DemoHypnogram {
  static final int EPOCH_SECONDS = 30;

  /** A line a cycle, as stage*epochs. */
  private static final String RUNS =
      """
      W*24 N1*5 W*1 N1*4 N2*22 N3*6 N2*2 N3*62 W*1 N1*2 N2*24 R*14
      N1*2 N2*38 N3*10 N2*3 N3*34 N2*18 W*2 N1*3 N2*24 R*36 W*3
      N1*4 N2*52 N3*22 N2*16 W*1 N1*2 N2*34 R*26 W*1 N1*2 R*22 W*12
      N1*6 N2*48 N3*8 N2*26 W*2 N1*3 N2*32 R*54
      N1*3 W*2 N1*4 N2*46 W*1 N1*2 N2*44 R*34 N1*2 R*30 N1*3 W*16
      """;

  private DemoHypnogram() {}

  static Hypnogram create() {
    List<Stage> stages = new ArrayList<>();
    for (String run : RUNS.strip().split("\\s+", -1)) {
      int star = run.indexOf('*');
      int epochs = Integer.parseInt(run.substring(star + 1));
      stages.addAll(Collections.nCopies(epochs, Stage.valueOf(run.substring(0, star))));
    }
    return Hypnogram.of(stages, EPOCH_SECONDS);
  }
}
