package org.remscope.viewer.montage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.internal.InputOptions;
import org.remscope.testing.MadeRecording;
import org.remscope.testing.Prerequisites;
import org.remscope.viewer.model.ViewerModel;
import org.remscope.viewer.page.DisplayChoices;
import org.remscope.viewer.page.SignalRow;
import org.remscope.viewer.page.TraceRow;

class MontageTest {
  private static Recording with(String... labels) {
    MadeRecording recording = new MadeRecording(60);
    for (int i = 0; i < labels.length; i++) {
      double size = 150 * (i + 1);
      recording.with(labels[i], 128, t -> size * MadeRecording.sine(2, t));
    }
    return recording;
  }

  private static Montage of(String... channels) {
    return new Montage(
        Stream.of(channels).map(name -> MontageLine.of(name, List.of())).toList(), false, false);
  }

  @Test
  void labelsTellTheKind() {
    Electrodes electrodes =
        new Electrodes(
            with(
                "E1-M2",
                "ROC",
                "EOG horizontal",
                "C4-M1",
                "EEG Fpz-Cz",
                "M1",
                "Chin1-Chin2",
                "1-F",
                "EEG EMG1",
                "Left Leg",
                "EKG",
                "Movement",
                "C3 Impedance",
                "SpO2"));
    assertThat(electrodes.all().stream().map(electrodes::kind).map(Enum::name))
        .containsExactly(
            "EOG EOG EOG EEG EEG EEG EMG EMG EMG EMG ECG OTHER OTHER OTHER".split(" ", -1));
  }

  @Test
  void theFirstViewPrefersTheChinToALeg() {
    assertThat(first(with("EMG LAT", "F3", "F4", "C3", "C4", "O1", "O2", "EMG Chin", "LOC", "ROC")))
        .containsExactly("ROC minus LOC", "ROC", "LOC", "F3", "F4", "EMG Chin");
  }

  @Test
  void theFirstViewOfRealFilesHasEyesBrainAndChin() {
    for (String name : List.of("nox-a1.edf", "psg-ipa.edf", "sleep-edf-5min.edf")) {
      try (Recording recording = Recordings.open(Prerequisites.shared("data/recordings/" + name))) {
        assertThat(first(recording))
            .anyMatch(label -> label.matches("(?i).*(chin|submental|1-2|1-F).*"));
        DisplayChoices display = new DisplayChoices(new ViewerModel(recording));
        assertThat(display.montage().lines().stream().map(display.electrodes()::kind))
            .contains(SignalKind.EOG, SignalKind.EEG, SignalKind.EMG);
      }
    }
  }

  private static List<String> first(Recording recording) {
    return new DisplayChoices(new ViewerModel(recording))
        .rows().stream().map(SignalRow::title).toList();
  }

  @Test
  void signalsOfOneKindShareAScaleThatAnAnalysisLeavesAlone() {
    ViewerModel model = new ViewerModel(with("LOC", "ROC", "C3", "C4"));
    DisplayChoices display = new DisplayChoices(model);
    List<Double> before = ranges(display);
    assertThat(before.get(1)).isEqualTo(before.get(2)).isGreaterThanOrEqualTo(600);
    assertThat(before.get(3)).isEqualTo(before.get(4)).isGreaterThanOrEqualTo(1200);
    model.setResult(
        Analysis.night(
            model.recording(),
            Optional.empty(),
            Settings.defaults().with(InputOptions.REM, "0-60"),
            Progress.NONE));
    assertThat(ranges(display)).isEqualTo(before);
    display.amplify(2);
    assertThat(display.montage().lines().get(1).scale()).hasValue(before.get(1) / 2);
  }

  private static List<Double> ranges(DisplayChoices display) {
    List<TraceRow> rows =
        display.rows().stream()
            .filter(TraceRow.class::isInstance)
            .map(TraceRow.class::cast)
            .toList();
    rows.forEach(row -> row.source().prepare());
    return rows.stream().map(TraceRow::range).toList();
  }

  @Test
  void aDerivationIsTheChannelLessTheMeanAndTheAnalysisReadsItsLabel() {
    Recording recording = with("M1", "M2", "C4");
    DisplayChoices display = new DisplayChoices(new ViewerModel(recording));
    display.setMontage(of().withLines(List.of(MontageLine.of("c4", List.of("M1", "M2")))));
    TraceRow row = (TraceRow) display.rows().get(0);
    assertThat(row.source().read(16, 1)).containsExactly(450 - (150 + 300) / 2.0);
    assertThat(ChannelChoice.eeg(recording, display.eegDerivations()))
        .containsExactly(row.source().trace());
  }

  @Test
  void whatIsMissingIsNamedAndALabelThatComesTwiceIsNumbered() {
    Electrodes electrodes = new Electrodes(with("EMG", "EMG"));
    Montage montage = of("Cz", "EMG #2");
    assertThat(electrodes.faults(montage)).containsExactly("there is no channel \"Cz\"");
    assertThat(electrodes.fit(montage).lines())
        .map(line -> electrodes.trace(line).channel().index())
        .containsExactly(1);
  }

  @Test
  void eachSetOfLabelsGetsItsOwnMontageBack() {
    MontageMemory small = new MontageMemory(new Electrodes(with("C3", "C4")));
    MontageMemory large = new MontageMemory(new Electrodes(with("C3", "C4", "O1")));
    String stored = small.remember(large.remember("damaged\n1 {", of("O1")), of("C4"));
    assertThat(large.recall(stored)).contains(of("O1"));
    assertThat(small.recall(stored)).contains(of("C4"));
    assertThat(new MontageMemory(new Electrodes(with("C4", "Pulse"))).recall(stored))
        .contains(of("C4"));
    assertThat(new MontageMemory(new Electrodes(with("Fz"))).recall(stored)).isEmpty();
  }
}
