package org.remscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Runs;

class LeadsTest {
  private static MadeRecording with(String labels) {
    MadeRecording recording = new MadeRecording(100);
    for (String label : labels.split(";", -1)) {
      recording = recording.with(label, 50, MadeRecording::eyes);
    }
    return recording;
  }

  /** The electrodes are at 3 (right) and -2 (left) times the signal, so the difference is 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M1:E1      | 2  | E2:M1      | 3  | false
      E1-M2      | -2 | M2-E2      | -3 | false
      A2-LOC     | 2  | A1-ROC     | -3 | false
      EOG A2-LOC | 2  | EOG ROC-A1 | 3  | false
      A2LOC      | 2  | ROCA1      | 3  | false
      A2-EOGl    | 2  | EOGr-A1    | 3  | false
      M2-LEOG    | 2  | REOG-M1    | 3  | false
      EOG A2-L   | 2  | EOG R-A1   | 3  | false
      A2-EOG1    | 2  | EOG2-A1    | 3  | false
      Fpz-E1     | 2  | E2-Fpz     | 3  | false
      REF-LOC    | 2  | ROC-REF    | 3  | false
      EOG L M2-E1| 2  | EOG R E2-M1| 3  | false
      M1:E1      | 2  | E2:M1      | 3  | true
      M1-F7      | 2  | F8-M1      | 3  | true
      E1-M2      | -2 | E2-M1      | 3  | false
      M1-M2      | -2 | M1-E2      | 3  | true
      HEOG1      | -2 | HEOG2      | 3  | false
      EOG H1     | -2 | EOG H2     | 3  | false
      HEOG-      | -2 | HEOG+      | 3  | false
      """)
  void leadsAreSubtractedTheRightWayUp(
      String left, int leftGain, String right, int rightGain, boolean named) {
    MadeRecording recording =
        new MadeRecording(60)
            .with(left, 50, t -> leftGain * MadeRecording.eyes(t))
            .with(right, 50, t -> rightGain * MadeRecording.eyes(t));
    NightResult night =
        Runs.spans(
            recording,
            "--rem 0-60",
            named ? "--eog " + right : "",
            named ? "--eog-ref " + left : "");
    double[] values = night.eog().read(recording, 0, 3000).values();
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i] - 5 * MadeRecording.eyes(i / 50.0)).isBetween(-1e-9, 1e-9);
    }
    boolean turned = (leftGain > 0 || rightGain < 0);
    assertThat(night.warnings().toString().contains("turned over")).isEqualTo(turned);
  }

  @ParameterizedTest
  @CsvSource({
    "VEOG,vertical",
    "EOG verticale,vertical",
    "EOG-V;C3,vertical",
    "VEOG1,vertical",
    "HEOG1,one of a pair",
    "HEOG1;VEOG1,one of a pair",
    "HEOG2;EOG,one of a pair",
    "LOC-A2,one of a pair",
    "A2-LOC,turned over"
  })
  void aDoubtfulEogGetsAWarning(String labels, String warning) {
    assertThat(Runs.spans(with(labels), "--rem 0-60").warnings())
        .anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource({"EOG", "HEOG;VEOG", "ROC-LOC", "HEOG 1-2", "HEOG1;HEOG", "EOG horizontal"})
  void aHorizontalEogGetsNone(String labels) {
    assertThat(Runs.spans(with(labels), "--rem 0-100").warnings())
        .noneMatch(text -> text.contains("EOG"));
  }

  @Test
  void allOfNoEegIsAWarning() {
    NightResult night = Runs.spans(with("EOG"), "--rem 0-60", "--eeg all");
    assertThat(night.bouts()).hasSize(1);
    assertThat(night.warnings()).anyMatch(text -> text.contains("No EEG channel"));
  }
}
