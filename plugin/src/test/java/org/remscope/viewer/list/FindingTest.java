package org.remscope.viewer.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.remscope.recording.Annotation;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.Edit;

class FindingTest {
  @Test
  void aLineMustHoldEveryWordInAnyOrderAndCase() {
    Finding arousal = Finding.of(new Annotation(5, 3, "Arousal (EEG)"));
    Finding edit = Finding.of(new Edit(new Span(30, 60), Edit.Kind.N2, "after an arousal"));
    List<Finding> all = List.of(arousal, edit);
    assertThat(Finding.matching(all, "")).isEqualTo(all);
    assertThat(Finding.matching(all, " AROUSAL ")).isEqualTo(all);
    assertThat(Finding.matching(all, "n2 edit")).containsExactly(edit);
    assertThat(Finding.matching(all, "(eeg")).containsExactly(arousal);
    assertThat(Finding.matching(all, "eeg n2")).isEmpty();
  }
}
