package org.remscope.viewer.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.base.Table;
import org.remscope.base.internal.Memo;
import org.remscope.internal.message.Remarks;
import org.remscope.internal.step.Corrections;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.Stage;
import org.remscope.scoring.internal.Edit;
import org.remscope.testing.MadeRecording;

/** Runs of edits drawn by lot, on the model and through the analysis that follows them. */
class UndoTest {
  private static final int SECONDS = 1500;
  private final Recording recording =
      new MadeRecording(SECONDS).with("EOG", 32, MadeRecording::eyes);
  private final Memo memo = new Memo();

  @Test
  void anyRunOfEditsUndoneRestoresTheFirstResultAndRedoneTheLast() {
    List<Stage> stages = new ArrayList<>(Collections.nCopies(50, Stage.N2));
    Collections.fill(stages.subList(32, 46), Stage.R);
    Scoring scoring = new Scoring(Path.of("night.txt"), Hypnogram.of(stages, 30), Remarks.NONE);
    int changed = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random lot = new Random(seed);
      ViewerModel model = new ViewerModel(recording);
      model.setScoring(scoring);
      NightResult first = fresh(model);
      model.setResult(first);
      Span page = model.page();
      for (int step = 0; step < 8; step++) {
        double start = 900 + lot.nextInt(500_000) / 1000.0;
        switch (lot.nextInt(6)) {
          case 0 -> model.undo();
          case 1 -> model.redo();
          default ->
              model.edit(
                  new Edit(
                      new Span(start, start + 1 + lot.nextInt(70)),
                      Edit.Kind.values()[lot.nextInt(lot.nextBoolean() ? 2 : 8)],
                      ""));
        }
        follow(model);
      }
      List<Edit> rows = model.edits().rows();
      List<Table> last = fresh(model).tables();
      assertThat(model.tables()).as("seed %s", seed).isEqualTo(last);
      changed += last.equals(first.tables()) ? 0 : 1;

      rows.forEach(any -> model.undo());
      assertThat(model.scoring()).contains(scoring);
      follow(model);
      assertThat(model.tables()).as("seed %s, undone", seed).isEqualTo(first.tables());

      rows.forEach(any -> model.redo());
      follow(model);
      assertThat(model.edits().rows()).isEqualTo(rows);
      assertThat(model.tables()).as("seed %s, redone", seed).isEqualTo(last);
      assertThat(model.page()).isEqualTo(page);
    }
    assertThat(changed).isGreaterThan(8);
  }

  @Test
  void aNewEditEndsWhatCouldBeRedoneAndUndoTakesAMadeScoringAway() {
    ViewerModel model = new ViewerModel(recording);
    model.edit(new Edit(new Span(30, 60), Edit.Kind.R, ""));
    assertThat(model.hypnogram().orElseThrow().stages())
        .hasSize(50)
        .startsWith(Stage.UNSCORED, Stage.R, Stage.UNSCORED);
    model.undo();
    assertThat(model.scoring()).isEmpty();
    model.edit(new Edit(new Span(0, 1), Edit.Kind.KEEP, ""));
    assertThat(model.toRedo()).isEmpty();
  }

  private void follow(ViewerModel model) {
    model.follow(memo.during(() -> fresh(model)));
  }

  private NightResult fresh(ViewerModel model) {
    return Analysis.night(
        recording,
        new Corrections(model.edits(), model.uneditedScoring()),
        Settings.defaults().with("eog", "EOG"),
        Progress.NONE);
  }
}
