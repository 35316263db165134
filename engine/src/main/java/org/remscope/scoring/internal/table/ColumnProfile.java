package org.remscope.scoring.internal.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.codes.Codes;
import org.remscope.scoring.internal.codes.Label;
import org.remscope.scoring.internal.codes.Label.Kind;

/** How much one column looks like stages. */
final class ColumnProfile {
  private static final int HIGHEST_CODE = 6;

  private final BitSet distinctCodes = new BitSet();
  private final Set<Stage> distinctStages = new HashSet<>();
  private int filled;
  private int words;
  private int codes;
  private int unscored;
  private int rises;
  private int falls;
  private int steps;
  private int numbers;

  ColumnProfile(DataRows table, int column, Codes meanings) {
    double before = Double.NaN;
    for (int row = 0; row < table.size(); row++) {
      Label label = meanings.label(table.cell(row, column));
      filled += label.kind() == Kind.MISSING ? 0 : 1;
      if (label.isNumber()) {
        numbers++;
        rises += label.number() > before ? 1 : 0;
        falls += label.number() < before ? 1 : 0;
        steps += label.number() == before + 1 ? 1 : 0;
        before = label.number();
      }
      if (label.isScored()) {
        distinctStages.add(label.stage());
        words += label.isNumber() ? 0 : 1;
        codes += label.isNumber() ? 1 : 0;
      } else if (label.kind() == Kind.CODE
          && label.number() >= 0
          && label.number() <= HIGHEST_CODE) {
        distinctCodes.set((int) label.number());
        codes++;
      } else if (label.isEpochWord() || (label.isEpoch() && Math.abs(label.number()) < 10)) {
        unscored++;
      }
    }
  }

  /** How many cells name wake or a stage of sleep in words. */
  int words() {
    return words;
  }

  /** How many cells can be wake or a stage of sleep. */
  int stages() {
    return words + codes;
  }

  int distinct() {
    return distinctCodes.cardinality() + distinctStages.size();
  }

  boolean isMostlyStages() {
    return stages() > 0 && 2 * (stages() + unscored) > filled;
  }

  boolean isAllStages() {
    return stages() > 0 && stages() + unscored >= 0.9 * filled;
  }

  boolean isCounter() {
    return words == 0 && numbers > 1 && falls == 0 && steps >= 0.8 * (numbers - 1);
  }

  /** A stage usually lasts several epochs. */
  boolean hasRuns() {
    return 3 * (rises + falls) <= 2 * numbers;
  }

  /** Like the number of a cycle or a night, and unlike sleep. */
  boolean neverFalls() {
    return words == 0 && falls == 0 && rises > 0;
  }
}
