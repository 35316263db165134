package org.remscope.cycles;

import java.util.ArrayList;
import java.util.List;
import org.remscope.scoring.Stage;

/** The second definition: N2 and N3 epochs collected up to a long run of REM or of wake. */
final class NremPeriods {
  private NremPeriods() {}

  static boolean isMember(Stage stage) {
    return stage == Stage.N2 || stage == Stage.N3;
  }

  static List<NremPeriod> of(StageSequence night, CycleSettings settings) {
    int shortest = night.epochsIn(settings.nremMinMinutes());
    int closingRun = night.epochsIn(settings.nremEndMinutes());
    List<NremPeriod> periods = new ArrayList<>();
    int first = 0;
    int last = 0;
    int members = 0;
    int run = 0;
    Stage previous = Stage.UNSCORED;
    for (int epoch = 1; epoch <= night.epochs(); epoch++) {
      Stage stage = night.scored(epoch);
      run = stage == previous ? run + 1 : 1;
      previous = stage;
      if (isMember(stage)) {
        first = members == 0 ? epoch : first;
        last = epoch;
        members++;
      }
      boolean closes = (stage == Stage.R || stage == Stage.W) && run >= closingRun;
      if (closes || epoch == night.epochs()) {
        if (members >= shortest) {
          periods.add(new NremPeriod(periods.size() + 1, first, last, members));
        }
        members = 0;
      }
    }
    return periods;
  }
}
