package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.Progress;
import org.remscope.base.internal.Memo;
import org.remscope.edf.Recordings;
import org.remscope.internal.step.Corrections;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Scoring;
import org.remscope.scoring.internal.Edit;
import org.remscope.scoring.internal.Edits;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Runs;
import org.remscope.testing.SmallNight;

class MemoTest {
  @TempDir Path folder;

  @Test
  void anyRunOfEditsGivesWhatAFreshAnalysisGives() {
    Random random = new Random(13);
    Memo memo = new Memo();
    Settings settings = Runs.settings("--eeg HEOG", "--exclude auto");
    try (Recording recording = Recordings.open(SmallNight.write(folder.resolve("n.edf"), 1))) {
      Optional<Scoring> scoring = Analysis.scoring(recording, Optional.empty(), settings);
      List<Edit> rows = new ArrayList<>();
      for (int i = 0; i < 25; i++) {
        Corrections now = new Corrections(new Edits(rows, Optional.empty()), scoring);
        assertThat(memo.during(() -> Analysis.night(recording, now, settings, Progress.NONE)))
            .isEqualTo(Analysis.night(recording, now, settings, Progress.NONE));
        double start = (random.nextBoolean() ? 930 : 2050) + random.nextInt(2500) / 10.0;
        Edit.Kind[] kinds = Edit.Kind.values();
        rows.add(
            new Edit(
                new Span(start, start + 1 + random.nextInt(40)),
                kinds[random.nextInt(kinds.length)],
                ""));
      }
    }
  }

  @Test
  void anEditReadsOnlyItsOwnBout() {
    List<Double> read = new CopyOnWriteArrayList<>();
    Recording recording =
        new MadeRecording(300).with("EOG", 20, t -> read.add(t) ? MadeRecording.eyes(t) : 0);
    Settings settings = Runs.settings("--rem 0-100,200-300");
    Memo memo = new Memo();
    for (List<Edit> rows :
        List.of(List.<Edit>of(), List.of(new Edit(new Span(210, 220), Edit.Kind.EXCLUDE, "")))) {
      read.clear();
      Corrections now = new Corrections(new Edits(rows, Optional.empty()), Optional.empty());
      memo.during(() -> Analysis.night(recording, now, settings, Progress.NONE));
    }
    assertThat(read).isNotEmpty().allMatch(seconds -> seconds >= 200);
  }
}
