package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeEdf;

class HeaderTest {
  @TempDir Path folder;

  private Recording open(Consumer<HandMadeEdf> change) {
    return Recordings.open(HandMadeEdf.eyes(4).with(change).write(folder.resolve("night.edf")));
  }

  private void refused(Consumer<HandMadeEdf> change, String cause) {
    assertThatThrownBy(() -> open(change))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("night.edf", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "uV,1",
    "UV,1",
    "µV,1",
    "Î¼V,1",
    "ÂµV,1",
    "æV,1",
    "?V,1",
    "microV,1",
    "microvol,1",
    "muV,1",
    "[uV],1",
    "u V,1",
    "uVolts,1",
    "mV,1e3",
    "MV,1e3",
    "mv,1e3",
    "millivol,1e3",
    "V,1e6",
    "v,1e6",
    "Volt,1e6",
    "nV,1e-3"
  })
  void voltagesBecomeMicrovolts(String unit, double factor) {
    try (Recording recording = open(edf -> edf.signals.get(0).unit = unit)) {
      Channel channel = recording.channels().get(0);
      assertThat(channel.unit()).isEqualTo("µV");
      assertThat(recording.read(channel, 0, 1)[0]).isCloseTo(-100 * factor, withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "DegC", "V/s", "mmHg", "uV2", "kV", "level", "rev"})
  void otherUnitsStay(String unit) {
    try (Recording recording = open(edf -> edf.signals.get(0).unit = unit)) {
      assertThat(recording.channels().get(0).unit()).isEqualTo(unit);
      assertThat(recording.read(recording.channels().get(0), 0, 1)[0])
          .isCloseTo(-100, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "31.12.84,'',2084-12-31,false", "01.01.85,Startdate X,1985-01-01,false",
        "05.06.79,Startdate 05-JUN-1979,1979-06-05,false",
    "05.06.yy,Startdate 05-Jun-2090,2090-06-05,false", "5/6/21,'',2021-06-05,true",
        "05.06.21,Startdate 07-JUN-2021,2021-06-05,true",
    "30.02.21,'',,true"
  })
  void dates(String field, String text, LocalDate expected, boolean repaired) {
    try (Recording recording =
        open(
            edf -> {
              edf.date = field;
              edf.recording = text;
            })) {
      assertThat(recording.startDate()).isEqualTo(Optional.ofNullable(expected));
      assertThat(recording.warnings()).hasSize(repaired ? 1 : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "25.00.00", "10:30 PM", "xx.xx.xx"})
  void anUnreadableTimeIsUnknownAndNotMidnight(String time) {
    try (Recording recording = open(edf -> edf.time = time)) {
      assertThat(recording.startTime()).isEmpty();
      assertThat(recording.warnings()).singleElement().asString().contains("not a time of day");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,0,4,counts only 2",
    "2,5,2,as much as 2 records",
    "0,0,4,does not say",
    "'',0,4,does not say",
    "99999999,0,4,cut off"
  })
  void theRecordCountIsCheckedAgainstTheSize(
      String stated, int spare, double seconds, String warning) {
    try (Recording recording =
        open(
            edf -> {
              edf.statedRecords = Optional.of(stated);
              edf.spareBytes = spare;
            })) {
      assertThat(recording.durationSeconds()).isEqualTo(seconds);
      assertThat(recording.warnings()).singleElement().asString().contains(warning);
    }
  }

  @Test
  void bdfWithTheVersionOfEdfIsToldByItsSize() {
    try (Recording recording =
        open(
            edf -> {
              edf.sampleBytes = 3;
              edf.reserved = "24BIT";
            })) {
      assertThat(recording.format()).isEqualTo("BDF");
      assertThat(recording.read(recording.channels().get(1), 63, 1)[0])
          .isCloseTo(HandMadeEdf.right(63) / 10.0, within(1e-9));
      assertThat(recording.warnings()).singleElement().asString().contains("read as BDF");
    }
  }

  @Test
  void paddingAfterTheHeaderIsPassedOver() throws IOException {
    byte[] file =
        HandMadeEdf.eyes(4).with(edf -> edf.statedHeaderBytes = Optional.of("1024")).bytes();
    byte[] padded = Arrays.copyOf(file, file.length + 256);
    System.arraycopy(file, 768, padded, 1024, file.length - 768);
    Arrays.fill(padded, 768, 1024, (byte) ' ');
    try (Recording recording = Recordings.open(Files.write(folder.resolve("padded"), padded))) {
      assertThat(recording.read(recording.channels().get(0), 0, 1)[0])
          .isCloseTo(-100, within(1e-9));
      assertThat(recording.warnings()).singleElement().asString().contains("longer");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"3276.7", "", "NaN", "Infinity", "1e99", "0x10", "1d"})
  void aBrokenChannelMattersOnlyIfItIsUsed(String physicalMin) {
    try (Recording recording = open(edf -> edf.signals.get(0).physicalMin = physicalMin)) {
      assertThat(recording.read(recording.channels().get(1), 0, 1)[0])
          .isCloseTo(-150, within(1e-9));
      assertThatThrownBy(() -> recording.read(recording.channels().get(0), 0, 1))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("LOC", "physical");
    }
  }

  @Test
  void everyChannelGetsALabelOfItsOwn() {
    try (Recording recording =
        open(
            edf ->
                edf.signal("LOC", 1, i -> 0)
                    .signal("LOC #2", 1, i -> 0)
                    .signal("", 1, i -> 0)
                    .signal("Off", 0, i -> 0))) {
      assertThat(recording.channels())
          .extracting(Channel::label)
          .containsExactly("LOC", "ROC", "LOC #3", "LOC #2", "Unnamed #1");
      assertThat(recording.warnings())
          .hasSize(2)
          .anyMatch(warning -> warning.contains("\"Off\": it has no samples"));
    }
  }

  @Test
  void aLabelCutInsideACharacterIsStillUtf8() {
    String cut = HandMadeEdf.utf8("Débit nasal (sé)").substring(0, 16);
    try (Recording recording = open(edf -> edf.signals.get(0).label = cut)) {
      assertThat(recording.channels().get(0).label()).isEqualTo("Débit nasal (s");
    }
  }

  @Test
  void whatCannotBeRepairedIsRefusedWithItsCause() {
    refused(edf -> edf.records = 0, "no whole data record");
    refused(edf -> edf.duration = "0", "sampling rates are unknown");
    refused(edf -> edf.duration = "-1", "sampling rates are unknown");
    refused(edf -> edf.statedSignals = Optional.of("0"), "number of signals");
    refused(edf -> edf.statedSignals = Optional.of("4000"), "ends inside its header");
    refused(edf -> edf.signals.get(1).statedSamples = Optional.of("-16"), "samples of signal 2");
    refused(
        edf -> edf.signals.get(1).statedSamples = Optional.of("99999999"), "no whole data record");
    refused(
        edf -> {
          edf.signals.clear();
          edf.duration = "0";
          edf.annotations(10, record -> "+0||$");
        },
        "only annotations");
  }

  @Test
  void limitsOfSignalsAndLength() {
    refused(edf -> edf.statedSignals = Optional.of("4097"), "limit is 4,096");
    refused(edf -> edf.duration = "669601", "31 days");
    refused(edf -> edf.duration = "1e300", "31 days");
    try (Recording most =
        open(
            edf -> {
              edf.duration = "669600";
              IntStream.range(2, 4096).forEach(i -> edf.signal("S" + i, 1, sample -> 0));
            })) {
      assertThat(most.channels()).hasSize(4096);
      assertThat(most.durationSeconds()).isEqualTo(31 * 86_400);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'',empty",
    "PK\3\4abc,zip",
    "MATLAB 5.0,MATLAB",
    "version https://git-lfs,not downloaded",
    "Dear colleague,no EDF header",
    "'1 2 3',--rate"
  })
  void otherFilesAreNamed(String content, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("other.edf"), content);
    assertThat(Recordings.isEdf(file)).isFalse();
    assertThatThrownBy(() -> Recordings.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("other.edf", "not an EDF", cause);
  }

  @Test
  void missingFilesAndFolders() {
    assertThatThrownBy(() -> Recordings.open(folder.resolve("none.edf")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Recordings.open(folder)).hasMessageContaining("is a folder");
  }
}
