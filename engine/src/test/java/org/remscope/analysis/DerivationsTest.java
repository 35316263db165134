package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Trace;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Runs;

class DerivationsTest {
  private static final String SPAN = "--rem 0-120";

  private static double scalp(double t) {
    return 9 * MadeRecording.sine(10.3, t) * (1 + 4 * MadeRecording.bump(50, 3, t));
  }

  private static double left(double t) {
    return 7 * MadeRecording.sine(2.1, t) * (1 + 4 * MadeRecording.bump(80, 3, t));
  }

  private static double right(double t) {
    return 5 * MadeRecording.sine(13, t);
  }

  private static MadeRecording eog() {
    return new MadeRecording(120).with("EOG", 100, MadeRecording::eyes);
  }

  private static MadeRecording raw() {
    return eog()
        .with("C4", 100, DerivationsTest::scalp)
        .with("M1", 100, DerivationsTest::left)
        .with("M2", 100, DerivationsTest::right);
  }

  private static MadeRecording labelled(String labels) {
    MadeRecording recording = eog();
    for (String label : labels.split(";", -1)) {
      recording = recording.with(label, 100, DerivationsTest::scalp);
    }
    return recording;
  }

  @Test
  void aDifferenceEqualsAFileThatHasTheChannel() {
    NightResult derived = Runs.spans(raw(), SPAN, "--eeg C4-M1");
    NightResult recorded =
        Runs.spans(eog().with("C4-M1", 100, t -> scalp(t) - left(t)), SPAN, "--eeg C4-M1");
    assertThat(derived.bouts().get(0).powers()).isNotEmpty();
    assertThat(derived.tables()).isEqualTo(recorded.tables());
  }

  @Test
  void severalReferencesGiveTheirMean() {
    MadeRecording recording = raw();
    Trace trace = Runs.spans(recording, SPAN, "--eeg C4", "--eeg-ref M1,M2").eeg().get(0);
    assertThat(trace.label()).isEqualTo("C4 minus mean of M1 and M2");
    assertThat(ChannelChoice.eeg(recording, List.of(trace.label()))).containsExactly(trace);
    double[] values = trace.read(recording, 0, 12_000).values();
    for (int i = 0; i < values.length; i++) {
      double t = i / 100.0;
      assertThat(values[i]).isCloseTo(scalp(t) - (left(t) + right(t)) / 2, within(1e-9));
    }
  }

  @Test
  void allLeavesOutAChannelThatIsItsOwnReference() {
    assertThat(Runs.spans(labelled("EEG C4;EEG M1"), SPAN, "--eeg all", "--eeg-ref M1").eeg())
        .map(Trace::label)
        .containsExactly("EEG C4 minus EEG M1");
  }

  @ParameterizedTest
  @CsvSource({
    "FC4;C4;M1,C4;M1",
    "EEG C4-Ref;EEG M1-Ref,EEG C4-Ref;EEG M1-Ref",
    "C4-M2;C4-Cz;M1-Cz,C4-Cz;M1-Cz",
    "C4-M2;M1-M2,C4-M2;M1-M2",
    "FC4-M1;C4;M1,C4;M1",
    "C4;M1;C4:M1,C4:M1",
    "C4;M1;EEG C4-M1,EEG C4-M1"
  })
  void findsTheElectrodes(String labels, String used) {
    assertThat(ChannelChoice.eeg(labelled(labels), List.of("C4-M1")).get(0).channels())
        .map(Channel::label)
        .containsExactly(used.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource({"C4-M2;M1", "FC4;M1", "C4;M10", "C4-Cz;M1-Fz"})
  void refusesChannelsThatWouldGiveAnotherSignal(String labels) {
    assertThatThrownBy(() -> ChannelChoice.eeg(labelled(labels), List.of("C4-M1")))
        .hasMessageContaining("no channel \"C4-M1\"");
  }

  @Test
  void warnsOfReferencesThatDoNotCancel() {
    assertThat(Runs.spans(labelled("C4-M1;M2"), SPAN, "--eeg all", "--eeg-ref M2").warnings())
        .anyMatch(text -> text.contains("different references"));
    assertThat(Runs.spans(raw(), SPAN, "--eeg C4", "--eeg-ref M1").warnings())
        .noneMatch(text -> text.contains("references"));
    assertThat(Runs.spans(raw(), SPAN, "--eeg-ref M1").warnings())
        .anyMatch(text -> text.contains("--eeg-ref does nothing"));
  }

  @Test
  void refusesAReferenceOfAnotherRate() {
    assertThatThrownBy(
            () ->
                Runs.spans(
                    raw().with("Cz", 50, DerivationsTest::left),
                    SPAN,
                    "--eeg C4",
                    "--eeg-ref M1,Cz"))
        .hasMessageContaining("different sampling rates");
  }
}
