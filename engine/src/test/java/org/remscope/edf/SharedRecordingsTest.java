package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.microstructure.Shares;
import org.remscope.microstructure.SubStage;
import org.remscope.recording.Channel;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.testing.OtherReaders;
import org.remscope.testing.Prerequisites;

class SharedRecordingsTest {
  static List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Prerequisites.shared(folder))) {
      return files.filter(file -> file.toString().endsWith("df")).sorted().toList();
    }
  }

  @Test
  void everyOddFileGivesTheSameSubStages() throws IOException {
    assertThat(files("data/odd-edf"))
        .hasSize(22)
        .allSatisfy(file -> hasTheStatedShares(file, "0-120"));
  }

  @Test
  void theSignalAfterAGapIsAtItsTimeAndASpanInTheGapIsRefused() {
    Path file = Prerequisites.shared("data/odd-edf/gap.edf");
    hasTheStatedShares(file, "420-540");
    assertThatThrownBy(() -> hasTheStatedShares(file, "200-300"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("gap", "120-420");
  }

  @ParameterizedTest
  @CsvSource({
    "count-unknown,how many records", "cut-off,cut off", "spare-bytes,after the last record",
        "latin1-header,Latin-1", "utf8-unit,UTF-8",
    "decimal-comma,decimal commas", "dead-channels,cannot be used", "bad-date,not a date",
        "nul-padding,NUL", "two-annotation-signals,Latin-1"
  })
  void eachRepairIsReported(String name, String repair) {
    try (Recording recording =
        Recordings.open(Prerequisites.shared("data/odd-edf/" + name + ".edf"))) {
      recording.annotations();
      assertThat(recording.warnings()).anyMatch(warning -> warning.contains(repair));
    }
  }

  @Test
  void everySignalOfTheRealRecordingsReadsAsInMne() throws IOException {
    List<Path> files = files("data/recordings");
    Map<Path, List<OtherReaders.MneSignal>> expected = OtherReaders.mneSignals(files);
    assertThat(files)
        .hasSize(7)
        .allSatisfy(
            file -> {
              try (Recording recording = Recordings.open(file)) {
                assertThat(recording.channels()).hasSameSizeAs(expected.get(file));
                for (Channel channel : recording.channels()) {
                  OtherReaders.MneSignal mne = expected.get(file).get(channel.index());
                  assertThat(recording.durationSeconds() * channel.rateHz())
                      .isCloseTo(mne.samples(), within(1e-6));
                  double factor = channel.unit().equals("µV") ? 1e6 : 1;
                  double[] values = recording.read(channel, 0, mne.samples());
                  double tolerance = 1e-12 * (channel.highestValue() - channel.lowestValue());
                  assertThat(DoubleStream.of(values).map(Math::abs).average().orElseThrow())
                      .as(channel.label())
                      .isCloseTo(factor * mne.meanSize(), within(tolerance));
                  for (int i = 0; i < mne.first().size(); i++) {
                    assertThat(values[i])
                        .as(channel.label())
                        .isCloseTo(factor * mne.first().get(i), within(tolerance));
                  }
                }
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "nox-a1.edf,E2-M1 minus E1-M2,6",
    "psg-ipa.edf,EOG E2-M2 minus EOG E1-M2,3",
    "sleep-edf-5min.edf,EOG horizontal,2"
  })
  void channelsAreChosen(String name, String eog, int eegTraces) {
    try (Recording recording = open(name)) {
      assertThat(ChannelChoice.eog(recording, Optional.empty(), Optional.empty()).label())
          .isEqualTo(eog);
      assertThat(ChannelChoice.eeg(recording, List.of("all"))).hasSize(eegTraces);
    }
  }

  @Test
  void theValuesThatAreKnown() {
    for (String name : List.of("sleep-edf-5min.edf", "sleep-edf-5min.bdf")) {
      try (Recording recording = open(name)) {
        assertThat(recording.read(ChannelChoice.byLabel(recording, "temp"), 0, 1)[0])
            .isCloseTo(37.206, within(0.001));
      }
    }
    try (Recording recording = open("utf8-subsecond.edf")) {
      assertThat(recording.annotations())
          .hasSize(5)
          .anyMatch(a -> a.onsetSeconds() == 119.6054688 && a.text().matches(".*\\p{IsHan}.*"));
      assertThat(recording.annotations().get(0).onsetSeconds()).isEqualTo(1.5566407);
    }
    try (Recording recording = open("nox-a1.edf")) {
      assertThat(recording.channels()).extracting(Channel::label).contains("E1 Impédance");
    }
    assertThatThrownBy(
            () ->
                Recordings.open(
                    Prerequisites.shared("data/scoring/sleep-edf/SC4001EC-Hypnogram.edf")))
        .hasMessageContaining("only annotations");
  }

  private static Recording open(String name) {
    return Recordings.open(Prerequisites.shared("data/recordings/" + name));
  }

  private static void hasTheStatedShares(Path file, String span) {
    try (Recording recording = Recordings.open(file)) {
      Shares shares =
          Analysis.night(
                  recording,
                  Optional.empty(),
                  Settings.defaults().with(Setting.REM, span),
                  Progress.NONE)
              .shares()
              .orElseThrow();
      assertThat(Stream.of(SubStage.values()).mapToDouble(shares::percent).toArray())
          .as("%s", file)
          .containsExactly(new double[] {51.699, 13.607, 14.577, 20.117}, within(0.0005));
    }
  }
}
