package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.internal.HeaderWriter;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeEdf;
import org.remscope.testing.OtherReaders;

class WritingTest {
  private static final List<Annotation> ONE = List.of(new Annotation(1, 2, "Mark"));

  @TempDir Path folder;

  @Property(seed = "5", tries = 100)
  void whatIsWrittenReadsBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int seconds = 1 + random.nextInt(20);
    int rate = 1 + random.nextInt(300);
    double[] samples = random.doubles((long) seconds * rate, -500, 500).toArray();
    LocalDateTime start =
        LocalDateTime.of(1985, 1, 1, 0, 0)
            .plusSeconds(random.nextLong(3_000_000_000L))
            .plusNanos(100L * random.nextInt(10_000_000));
    List<Annotation> annotations =
        random
            .longs(random.nextInt(200), -1_000_000_000L, 26_000_000_000_000L)
            .sorted()
            .mapToObj(
                ticks ->
                    new Annotation(
                        ticks / 1e7,
                        random.nextInt(2) * random.nextInt() / 1e7,
                        "+1 é眼\n".repeat(1 + random.nextInt(30))))
            .map(a -> new Annotation(a.onsetSeconds(), Math.abs(a.durationSeconds()), a.text()))
            .toList();
    Path file = Files.createTempFile("written", ".edf");
    new EdfWriter(start, "Synthetic")
        .add(new EdfWriter.Signal("EOG", "µV", rate, 500, i -> samples[(int) i]))
        .annotate(annotations)
        .write(file, seconds, Progress.NONE);
    try (Recording recording = Recordings.open(file)) {
      assertThat(recording.startDate().orElseThrow().atTime(recording.startTime().orElseThrow()))
          .isEqualTo(start);
      assertThat(recording.annotations()).isEqualTo(annotations);
      assertThat(recording.read(recording.channels().get(0), 0, samples.length))
          .containsExactly(samples, within(500.001 / 32_767 / 2));
      assertThat(recording.warnings()).isEmpty();
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-3276.8,-3276.8",
    "-0.000512,-.000512",
    "1e-12,1E-12",
    "-3.2767e-3,-.003277",
    "-12345678,-12346E3",
    "1e20,1E20",
    "0,0"
  })
  void numbersFitTheirField(double value, String text) {
    assertThat(HeaderWriter.number(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P1 F 02-MAY-1951 A_B more | Startdate 02-MAR-2021 S T E more | P1 F 02-MAY-1951 A_B more | Startdate 02-MAR-2021 S T E more
          P1  M 2-may-1951 A        | startdate 09-MAR-2021 S          | P1 M 02-MAY-1951 A        | Startdate 02-MAR-2021 S X X
          Zürich Ä                  | Schlaflabor                      | X X X X Zurich A          | Startdate 02-MAR-2021 X X X Schlaflabor
          M X X                     | Startdate X X X X                | X X X X M X X             | Startdate X X X X
          """)
  void identificationIsKeptInEdfPlusForm(
      String patient, String text, String strictPatient, String strictText) throws IOException {
    Path source =
        HandMadeEdf.eyes(2)
            .with(
                edf -> {
                  edf.patient = patient;
                  edf.recording = text;
                })
            .write(folder.resolve("night.edf"));
    try (Recording recording = Recordings.open(source)) {
      AnnotatedFiles.writeCopy(recording, ONE, folder.resolve("copy"), Progress.NONE);
      AnnotatedFiles.writeAnnotations(recording, ONE, folder.resolve("alone"));
    }
    assertThat(field("copy", 8, 88)).isEqualTo(strictPatient);
    assertThat(field("copy", 88, 168)).isEqualTo(strictText);
    assertThat(field("alone", 8, 88)).isEqualTo("X X X X");
    assertThat(field("alone", 88, 168)).isEqualTo("Startdate 02-MAR-2021 X X X");
  }

  @ParameterizedTest
  @CsvSource({
    "32767,-32768,3276.7,-3276.8,0",
    "-32768,32768,-3276.8,3276.8,1",
    "-100000,100000,-10000,10000,1",
    "-32768.0,+32767,-3276.8,3.2767e3,0"
  })
  void oddLimitsAreMendedWithoutChangingValues(
      String low, String high, String physicalLow, String physicalHigh, int warnings) {
    HandMadeEdf edf = HandMadeEdf.eyes(2);
    HandMadeEdf.Signal loc = edf.signals.get(0);
    loc.digitalMin = low;
    loc.digitalMax = high;
    loc.physicalMin = physicalLow;
    loc.physicalMax = physicalHigh;
    try (Recording source = Recordings.open(edf.write(folder.resolve("night.edf")))) {
      assertThat(AnnotatedFiles.writeCopy(source, ONE, folder.resolve("copy"), Progress.NONE))
          .hasSize(warnings);
    }
    try (Recording copy = Recordings.open(folder.resolve("copy"))) {
      assertThat(copy.warnings()).isEmpty();
      assertThat(copy.read(copy.channels().get(0), 0, 2))
          .containsExactly(new double[] {-100, -96.3}, within(1e-9));
    }
    assertThat(OtherReaders.edflib(folder.resolve("copy"))).isEqualTo(ONE);
  }

  @Test
  void aFailingWriteLeavesEarlierFilesWhole() throws IOException {
    HandMadeEdf edf = HandMadeEdf.eyes(20_000);
    Path source = edf.write(folder.resolve("night.edf"));
    Path target = Files.writeString(folder.resolve("annotated.edf"), "earlier");
    try (Recording recording = Recordings.open(source)) {
      Progress cancelling =
          fraction -> {
            assertThat(target).hasContent("earlier");
            if (fraction > 0.5) {
              throw new CancellationException();
            }
          };
      assertThatThrownBy(() -> AnnotatedFiles.writeCopy(recording, ONE, target, cancelling))
          .isInstanceOf(CancellationException.class);
      assertThat(source).hasBinaryContent(edf.bytes());
      Progress losingTheSource =
          fraction -> {
            if (fraction > 0.5) {
              HandMadeEdf.eyes(1).write(source);
            }
          };
      assertThatThrownBy(() -> AnnotatedFiles.writeCopy(recording, ONE, target, losingTheSource))
          .isInstanceOf(InputException.class);
    }
    assertThat(target).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("night.edf", "annotated.edf");
  }

  @Test
  void theSourceIsNeverTheTargetUnderAnyName() throws IOException {
    Path source = HandMadeEdf.eyes(2).write(folder.resolve("night.edf"));
    try (Recording recording = Recordings.open(source)) {
      for (Path target :
          List.of(
              source,
              folder.resolve("./night.edf"),
              folder.resolve("new/../night.edf"),
              Files.createLink(folder.resolve("link.edf"), source))) {
        assertThatThrownBy(() -> AnnotatedFiles.writeCopy(recording, ONE, target, Progress.NONE))
            .hasMessageContaining("the recording itself");
        assertThatThrownBy(() -> AnnotatedFiles.writeAnnotations(recording, ONE, target))
            .hasMessageContaining("the recording itself");
      }
    }
    assertThat(source).hasBinaryContent(HandMadeEdf.eyes(2).bytes());
  }

  @Test
  void aTextSignalHasAnnotationsButNoCopy() throws IOException {
    try (Recording text =
        Recordings.open(
            Files.writeString(folder.resolve("eog.txt"), "1 2 3"), OptionalDouble.of(1))) {
      assertThat(AnnotatedFiles.canCopy(text)).isFalse();
      assertThatThrownBy(
              () -> AnnotatedFiles.writeCopy(text, ONE, folder.resolve("copy"), Progress.NONE))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("eog.txt", "--export-copy");
      AnnotatedFiles.writeAnnotations(text, ONE, folder.resolve("alone"));
    }
    assertThat(OtherReaders.edflib(folder.resolve("alone"))).isEqualTo(ONE);
  }

  private String field(String name, int from, int to) throws IOException {
    return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
        .substring(from, to)
        .trim();
  }

  @ParameterizedTest
  @CsvSource({"1969,1", "1970,1", "1984,1", "1985,0", "2084,0", "2085,1", "2150,1"})
  void edflibTakesBothExportsWhateverTheYear(int year, int warnings) throws IOException {
    Path source = folder.resolve("shifted.edf");
    byte[] bytes = HandMadeEdf.eyes(4).bytes();
    String fields = "%-80s02.03.".formatted("Startdate 02-MAR-" + year + " X X X");
    byte[] dates = (fields + Integer.toString(year).substring(2)).getBytes(StandardCharsets.UTF_8);
    System.arraycopy(dates, 0, bytes, 88, dates.length);
    Path alone = folder.resolve("annotations.edf");
    Path copy = folder.resolve("annotated.edf");
    try (Recording recording = Recordings.open(Files.write(source, bytes))) {
      assertThat(recording.startDate().orElseThrow().getYear()).isEqualTo(year);
      AnnotatedFiles.writeAnnotations(recording, ONE, alone);
      assertThat(AnnotatedFiles.writeCopy(recording, ONE, copy, Progress.NONE))
          .filteredOn(warning -> warning.contains("century"))
          .hasSize(warnings);
    }
    assertThat(OtherReaders.edflib(alone)).isEqualTo(ONE);
    assertThat(OtherReaders.edflib(copy)).isEqualTo(ONE);
  }
}
