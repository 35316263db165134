package org.remscope.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.InputException;
import org.remscope.edf.Recordings;
import org.remscope.testing.HandMadeEdf;

class ChannelChoiceTest {
  @TempDir Path folder;

  /** Labels between semicolons. One may end in @ and a rate, in ! if dead, or in % if in ohms. */
  private Recording with(String labels) {
    HandMadeEdf edf = new HandMadeEdf(1);
    for (String label : labels.split(";", -1)) {
      edf.signal(
          label.replaceAll("@.*|[!%]", ""),
          label.contains("@") ? Integer.parseInt(label.replaceAll(".*@", "")) : 4,
          i -> 0);
      HandMadeEdf.Signal signal = edf.signals.get(edf.signals.size() - 1);
      signal.digitalMin = label.endsWith("!") ? signal.digitalMax : signal.digitalMin;
      signal.unit = label.endsWith("%") ? "kOhm" : "uV";
    }
    try (Recording recording = Recordings.open(edf.write(folder.resolve("night.edf")))) {
      return recording;
    }
  }

  private String eog(String labels, String label, String reference) {
    return ChannelChoice.eog(
            with(labels), Optional.ofNullable(label), Optional.ofNullable(reference))
        .label();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOC | ROC
          E1 | E2
          EOG(L) | EOG(R)
          LEOG | REOG
          EOG-L | EOG-R
          EOGl:A2 | EOGr:A1
          L-EOG | R-EOG
          LOC / A2 | ROC / A1
          LOCA2 | ROCA1
          E1M2 | E2M2
          eog e1-m2 | EOG E2:M2
          EEG LOC-REF | EEG ROC-REF
          POL E1 | POL E2
          E1-Fpz | E2-Fpz
          Lefteye | RightEye
          EOG Left Horiz | EOG Right Horiz
          HEOGL | HEOGR
          LHEOG | RHEOG
          EOG_LEFT | EOG_RIGHT
          EOG li | EOG re
          EOG gauche | EOG droit
          EOG sin | EOG dx
          EOG1 | EOG2
          EOG1:A2 | EOG2:A1
          EOG1 (R) | EOG2 (L)
          """)
  void rightMinusLeft(String one, String other) {
    String expected = one.endsWith("(R)") ? one + " minus " + other : other + " minus " + one;
    assertThat(eog("C3-A2;" + one + ";Leg L;Leg R;Clock;" + other + ";EOG vertical", null, null))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOC;ROC;ROC-LOC                    | ROC-LOC
          LOC;ROC;LOC-ROC                    | LOC-ROC
          E1;E2;E1-E2                        | E1-E2
          EOG vertical;EOG horizontal        | EOG horizontal
          VEOG;HEOG                          | HEOG
          EOGv;EOGh                          | EOGh
          EOG R-L;EOG L;EOG R                | EOG R-L
          E1;E2;E1-M2;E2-M1                  | E2-M1 minus E1-M2
          E1-M2 (Imp);E2-M1 (Imp);E1;E2      | E2 minus E1
          E1-M2%;E2-M1%;E1;E2                | E2 minus E1
          E1;E2;E2-M1                        | E2 minus E1
          LOC;E1;E2;ROC                      | E2 minus E1
          ROC-LOC!;LOC;ROC                   | ROC minus LOC
          LOC@2;ROC;E1;E2                    | E2 minus E1
          E1;E2;E3;E10;EOG                   | EOG
          E1;E2;E37;E104;EOG                 | EOG
          E1;E2;E3;E4;EOG                    | E2 minus E1
          C3;EOG;EOG Imp                     | EOG
          C3;LOC-A2                          | LOC-A2
          """)
  void orderOfPreference(String labels, String expected) {
    assertThat(eog(labels, null, null)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          eog;EOG;EOG 2      | EOG           |     | EOG
          EOG Left;EOG Left2 | eogleft       |     | EOG Left
          EOG RIGHT;C3       | right         |     | EOG RIGHT
          Fp1;Fp2            | fp2           | 1   | Fp2 minus Fp1
          LOC;ROC            | LOC minus ROC |     | LOC minus ROC
          EOG;EOG            | #2            | EOG | EOG #2 minus EOG
          """)
  void namedChannels(String labels, String label, String reference, String expected) {
    assertThat(eog(labels, label, reference)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C3;Clock;Leg R | |       | no EOG channel was found. Name the channel with --eog
          C3;Clock;Leg R | |       | C3, Clock, Leg R
          EOG;EOG        | |       | several EOG channels
          LOC@2;ROC      | |       | "ROC" (4 Hz) and "LOC" (2 Hz) have different sampling rates
          LOC!;ROC       | |       | "LOC" cannot be used
          LOC;ROC        | OC  |     | matches several channels: LOC, ROC
          LOC;ROC        | E1  |     | no channel "E1"
          LOC;ROC        | ROC | roc | minus itself
          LOC;ROC        |     | LOC | Name that with --eog
          """)
  void refusals(String labels, String label, String reference, String cause) {
    assertThatThrownBy(() -> eog(labels, label, reference))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("night.edf", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C3;C3 Imp;C3-M2;C3-M2 (Imp);M2;E1-M2;Fz;Pulse;Flow;F | all      | C3-M2;Fz
          EEG;EEG(sec);EOG(L);ECG;EEG2                         | ALL      | EEG;EEG(sec);EEG2
          EEG Fpz-Cz;EEG LOC-REF;EEG EKG1-REF;C4A1;O1!;TP10    | all      | EEG Fpz-Cz;C4A1;TP10
          C3;C4;EMG                                            | emg;all;c3 | EMG;C3;C4
          """)
  void eeg(String labels, String asked, String expected) {
    assertThat(ChannelChoice.eeg(with(labels), List.of(asked.split(";", -1))))
        .extracting(Trace::label)
        .containsExactly(expected.split(";", -1));
  }

  @Test
  void allOfNoEegIsAnError() {
    assertThatThrownBy(() -> ChannelChoice.eeg(with("LOC;ROC"), List.of("all")))
        .hasMessageContainingAll("--eeg", "LOC, ROC");
  }
}
