package org.remscope.internal.brainvision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.edf.AnnotatedFiles;
import org.remscope.edf.Recordings;
import org.remscope.internal.formats.RecordingFormats;
import org.remscope.recording.Annotation;
import org.remscope.recording.Recording;
import org.remscope.recording.Span;
import org.remscope.scoring.Hypnogram;
import org.remscope.scoring.ScoringOptions;
import org.remscope.scoring.Scorings;
import org.remscope.scoring.Stage;
import org.remscope.testing.HandMadeVision;

class BrainVisionTest {
  private static final String START = "New Segment,,1,1,0,20210302223000500000";

  @TempDir Path folder;

  private Path write(String... markers) throws IOException {
    return HandMadeVision.write(
        folder, "n", false, true, HandMadeVision.noise(1, 2560), List.of(markers));
  }

  private static Path edit(Path file, String from, String to) throws IOException {
    return Files.writeString(file, Files.readString(file).replace(from, to));
  }

  @Test
  void anyRangeReadsWhatWasWrittenAroundAGap() throws IOException {
    Random random = new Random(7);
    for (int trial = 0; trial < 40; trial++) {
      int count = 600 + random.nextInt(20_000);
      double[][] written = HandMadeVision.noise(trial, count);
      // One second of samples, and then a pause of two.
      Path header =
          HandMadeVision.write(
              folder,
              "n",
              trial % 2 == 0,
              trial % 4 < 2,
              written,
              List.of(START, "New Segment,,257,1,0,20210302223003500000"));
      try (Recording recording = Recordings.open(header)) {
        assertThat(recording.gaps()).containsExactly(new Span(1, 3));
        int first = random.nextInt(1000) - 200;
        double[] values =
            recording.read(
                recording.channels().get(trial % 3 % 2), first, random.nextInt(count + 900));
        double[] source = written[trial % 3 % 2];
        double[] expected =
            IntStream.range(first, first + values.length)
                .mapToDouble(
                    at ->
                        at < 0 || (at >= 256 && at < 768) || at >= count + 512
                            ? Double.NaN
                            : source[at < 256 ? at : at - 512])
                .toArray();
        assertArrayEquals(expected, values, 1e-4);
      }
    }
  }

  @Test
  void anyOfTheThreeFilesOpensTheRecording() throws IOException {
    Path header = write(START, "Stimulus,S  1,257,1,0", "Comment,Tür\\1 zu,513,128,0");
    for (String name : List.of("n.vhdr", "n.eeg", "n.vmrk")) {
      try (Recording recording = Recordings.open(folder.resolve(name))) {
        assertThat(recording.path()).isEqualTo(header);
        assertThat(recording.warnings()).isEmpty();
        assertThat(recording.startTime()).contains(LocalTime.parse("22:30:00.5"));
        assertThat(recording.annotations())
            .containsExactly(
                new Annotation(1, 0, "Stimulus/S  1"), new Annotation(2, 0.5, "Tür, zu"));
      }
    }
    assertThat(
            RecordingFormats.withoutParts(
                List.of(folder.resolve("n.vmrk"), folder.resolve("n.eeg"), header)))
        .containsExactly(header);
  }

  @Test
  void readsAnsiTextEmptyFieldsAndBigEndianNumbers() throws IOException {
    Path header =
        edit(edit(write(), "LOC,,0.1,µV", "Œil\\1g,,"), "INT_16", "INT_16\nUseBigEndianOrder=YES");
    Files.writeString(
        header, Files.readString(header).replace("UTF-8", "ANSI"), Charset.forName("windows-1252"));
    short first = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("n.eeg"))).getShort();
    try (Recording recording = Recordings.open(header)) {
      assertThat(recording.channels().get(0).label()).isEqualTo("Œil,g");
      assertThat(recording.read(recording.channels().get(0), 0, 1)).containsExactly(first);
    }
  }

  @Test
  void aRenamedCopyReadsItsOwnFiles() throws IOException {
    write(START);
    for (String ending : List.of(".vhdr", ".eeg", ".vmrk")) {
      Files.copy(folder.resolve("n" + ending), folder.resolve("m" + ending));
    }
    try (Recording recording = Recordings.open(folder.resolve("m.vhdr"))) {
      assertThat(recording.files())
          .map(FileNames::name)
          .containsExactly("m.vhdr", "m.eeg", "m.vmrk");
      assertThat(recording.warnings()).hasSize(2).allMatch(text -> text.contains("renamed"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "=BINARY,=ASCII,written as text",
    "INT_16,INT_32,type of number",
    "Codepage=UTF-8,Averaged=YES,an average",
    "Codepage=UTF-8,SegmentationType=MARKERBASED,segments",
    "Codepage=UTF-8,DataType=FREQUENCYDOMAIN,frequency",
    "n.eeg,gone.dat,gone.dat is missing",
    "=2560,=2561,too short",
    "Ch2=,Ch3=,list of channels",
    "3906.25,0,SamplingInterval"
  })
  void refusesWithTheCause(String from, String to, String cause) throws IOException {
    Path header = edit(write(), from, to);
    assertThatThrownBy(() -> Recordings.open(header))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("n.vhdr", cause);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "7680,0", "15361,60"})
  void stageMarkersAreTheScoring(int firstPosition, double offsetSeconds) throws IOException {
    List<String> markers =
        IntStream.range(0, 6)
            .mapToObj(
                i -> "SleepStage," + "013255".charAt(i) + "," + (firstPosition + 7680 * i) + ",1,0")
            .toList();
    Path header =
        HandMadeVision.write(folder, "n", false, true, HandMadeVision.noise(1, 8 * 7680), markers);
    try (Recording recording = Recordings.open(header)) {
      Hypnogram read =
          Scorings.read(Scorings.find(recording), recording, ScoringOptions.AUTOMATIC).hypnogram();
      assertThat(read.stages())
          .containsExactly(Stage.W, Stage.N1, Stage.N3, Stage.N2, Stage.R, Stage.R);
      assertThat(read.span(1, 1)).isEqualTo(new Span(offsetSeconds, offsetSeconds + 30));
    }
  }

  @Test
  void markersWithoutStagesAreNoScoringAndNoPartIsOverwritten() throws IOException {
    try (Recording recording = Recordings.open(write(START))) {
      assertThat(Scorings.candidates(recording)).isEmpty();
      assertThat(Scorings.filesIn(folder)).isEmpty();
      assertThatThrownBy(
              () -> AnnotatedFiles.writeAnnotations(recording, List.of(), folder.resolve("n.eeg")))
          .hasMessageContaining("never changed");
      assertThatThrownBy(
              () ->
                  AnnotatedFiles.writeCopy(
                      recording, List.of(), folder.resolve("copy"), Progress.NONE))
          .hasMessageContaining("BrainVision recording has no annotated copy");
    }
  }

  @Test
  void exportedMarkersCountStoredSamples() throws IOException {
    try (Recording recording =
        Recordings.open(write(START, "New Segment,,257,1,0,20210302223003500000"))) {
      assertThat(
              BrainVisionFormat.markerFile(
                      recording,
                      List.of(new Annotation(1.5, 1, "in the gap"), new Annotation(4, 2, "a,b")))
                  .orElseThrow())
          .endsWith(
              "Mk1="
                  + START
                  + "\r\nMk2=New Segment,,257,1,0,20210302223003500000\r\nMk3=Comment,a\\1b,513,512,0\r\n");
    }
  }
}
