package org.remscope.viewer.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.testing.MadeRecording;
import org.remscope.viewer.montage.Electrodes;
import org.remscope.viewer.montage.FirstMontage;

class MontageDraftTest {
  private final Recording recording =
      new MadeRecording(30)
          .with("EOG", 128, t -> 0)
          .with("C3", 128, t -> 0)
          .with("C4", 128, t -> 0)
          .with("Chin", 256, t -> 0);
  private final List<Channel> channels = recording.channels();
  private final Optional<Trace> eog = Optional.of(Trace.of(channels.get(0)));
  private final MontageDraft draft =
      new MontageDraft(new Electrodes(recording), eog, FirstMontage.of(recording, eog));

  private List<String> names() {
    return draft.montage().lines().stream().map(line -> String.join("-", line.names())).toList();
  }

  @Test
  void rowsMoveTogetherAndTheEogStaysFirst() {
    assertThat(draft.move(List.of(2, 3), -1)).containsExactly(1, 2);
    assertThat(draft.move(List.of(1, 2), -1)).containsExactly(1, 2);
    assertThat(draft.move(List.of(3), 1)).containsExactly(3);
    assertThat(names()).containsExactly("EOG", "C4", "Chin", "C3");
    draft.remove(List.of(0, 2));
    assertThat(names()).containsExactly("EOG", "C4", "C3");
  }

  @Test
  void aSubtractionThatOneRowRefusesChangesNone() {
    assertThatThrownBy(() -> draft.refer(List.of(1, 3), List.of(channels.get(2))))
        .hasMessageContaining("different sampling rates");
    assertThatThrownBy(() -> draft.refer(List.of(1, 2), List.of(channels.get(2))))
        .hasMessageContaining("minus itself");
    assertThat(names()).containsExactly("EOG", "C3", "C4", "Chin");
    draft.refer(List.of(1), List.of(channels.get(2)));
    draft.add(channels);
    assertThat(names()).containsExactly("EOG", "C3-C4", "C4", "Chin", "C3");
    assertThatThrownBy(() -> draft.refer(List.of(1), List.of())).hasMessageContaining("already");
  }
}
