package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.edf.AnnotationFile;
import org.remscope.edf.Recordings;
import org.remscope.internal.store.StoredNight;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeVision;
import org.remscope.testing.OtherReaders;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

class BrainVisionCommandsTest {
  @TempDir Path folder;

  private Path analyze(Path file) {
    Path out = folder.resolve("out-" + file.getFileName());
    Run run = Calls.run("analyze", file, "--rem", "0-840", "--out", out, "--no-plots");
    assertThat(run.status()).as(run.err()).isZero();
    return out;
  }

  @Test
  void theRealEogGivesTheSubStagesOfItsEdfAndTheSamplesOfMne() throws IOException {
    Path edf = Prerequisites.shared("data/recordings/rem-eog-256hz.edf");
    double[][] eyes = new double[2][];

    try (Recording recording = Recordings.open(edf)) {
      for (Channel channel : recording.channels()) {
        eyes[List.of("LOC", "ROC").indexOf(channel.label())] =
            recording.read(channel, 0, (int) (recording.durationSeconds() * 256));
      }
    }
    // The files store the EDF's own digital values. An offset of half a step is lost.
    double[] steps = Stream.of(eyes).mapToDouble(BrainVisionCommandsTest::step).toArray();
    double[][] stored =
        IntStream.range(0, 2)
            .mapToObj(
                eye ->
                    DoubleStream.of(eyes[eye])
                        .map(
                            value ->
                                Math.rint((value - eyes[eye][0]) / steps[eye])
                                    + Math.floor(eyes[eye][0] / steps[eye] + 0.25))
                        .map(digital -> digital / 10)
                        .toArray())
            .toArray(double[][]::new);
    Path expected = analyze(edf);
    List<Path> headers = new ArrayList<>();
    for (int kind = 0; kind < 4; kind++) {
      Path header =
          HandMadeVision.write(
              folder, "n" + kind, kind < 2, kind % 2 == 0, stored, List.of("New Segment,,1,1,0"));
      Files.writeString(
          header,
          Files.readString(header)
              .replace(",0.1,", "," + steps[0] + ",")
              .replace(",0.0001,", "," + steps[1] / 1000 + ","));
      assertThat(analyze(header).resolve("substages.csv"))
          .hasSameTextualContentAs(expected.resolve("substages.csv"));
      headers.add(header);
    }
    Map<Path, List<OtherReaders.MneSignal>> mne = OtherReaders.mneSignals(headers);
    for (Path header : headers) {
      try (Recording recording = Recordings.open(header)) {
        for (Channel channel : recording.channels()) {
          OtherReaders.MneSignal signal = mne.get(header).get(channel.index());
          double[] ours = recording.read(channel, 0, signal.samples());
          assertThat(ours)
              .containsExactly(
                  signal.first().stream().mapToDouble(volts -> volts * 1e6).toArray(),
                  within(1e-4));
        }
      }
    }
    Path markers = folder.resolve("out-n0.vhdr/annotations.vmrk");
    Files.copy(headers.get(0), markers.resolveSibling("annotations.vhdr"));
    List<Annotation> ours = AnnotationFile.read(expected.resolve("annotations.edf")).annotations();
    assertThat(OtherReaders.mneAnnotations(List.of(markers)).get(markers))
        .filteredOn(found -> found.text().startsWith("Comment/"))
        .zipSatisfy(
            ours,
            (found, wanted) -> {
              assertThat(found.text()).isEqualTo("Comment/" + wanted.text());
              assertThat(found.onsetSeconds()).isCloseTo(wanted.onsetSeconds(), within(1e-6));
              assertThat(found.durationSeconds()).isCloseTo(wanted.durationSeconds(), within(1e-6));
            });
  }

  @Test
  void aBatchTakesThreeFilesForOneNightAndSeesThemChange() throws IOException {
    Path study = Files.createDirectory(folder.resolve("study"));
    List<String> stages =
        IntStream.range(0, 10)
            .mapToObj(i -> "Comment,Sleep stage R," + (1 + 7680 * i) + ",7680,0")
            .toList();
    Path header =
        HandMadeVision.write(study, "n", true, true, HandMadeVision.noise(1, 76_800), stages);
    assertThat(Calls.run("info", study.resolve("n.eeg")).out())
        .contains("n.vhdr (BrainVision)", "10 epochs of 30 s");
    assertThat(Calls.run("info", study.resolve("n.vmrk")).out()).contains("10 epochs of 30 s");
    Path out = folder.resolve("out");
    Run run = Calls.run("batch", study, "--out", out, "--no-plots");
    assertThat(run.status()).as(run.err()).isZero();
    Path markers;
    try (Stream<Path> files = Files.walk(out)) {
      List<Path> found = files.filter(file -> file.endsWith("annotations.vmrk")).toList();
      assertThat(found).hasSize(1);
      markers = found.get(0);
    }
    String before = Files.readString(markers);
    Path other = Files.createDirectory(folder.resolve("other"));
    HandMadeVision.write(other, "n", true, true, HandMadeVision.noise(2, 76_800), stages);
    Files.write(header.resolveSibling("n.eeg"), Files.readAllBytes(other.resolve("n.eeg")));
    Calls.run("batch", study, "--out", out, "--no-plots");
    assertThat(Files.readString(markers)).isNotEqualTo(before).doesNotContain("Sleep stage W");

    Path scoring = header.resolveSibling("n.vmrk");
    Files.writeString(scoring, Files.readString(scoring).replaceFirst("stage R", "stage W"));
    Calls.run("batch", study, "--out", out, "--no-plots");
    assertThat(Files.readString(markers)).contains("Sleep stage W");
  }

  @Test
  void aStoredNightNamesItsScoringAndNotItsMarkers() throws IOException {
    Path header =
        HandMadeVision.write(folder, "n", true, true, HandMadeVision.noise(1, 76_800), List.of());
    Path scoring = Files.writeString(folder.resolve("n.txt"), "R\n".repeat(10));
    Path out = folder.resolve("out");
    assertThat(Calls.run("analyze", header, "--out", out, "--no-plots").status()).isZero();
    try (Recording recording = Recordings.open(header)) {
      assertThat(StoredNight.in(out).result(recording).scored().orElseThrow().scoring().source())
          .isEqualTo(scoring);
    }
  }

  private static double step(double[] values) {
    double[] levels = DoubleStream.of(values).distinct().sorted().toArray();
    return IntStream.range(1, levels.length)
        .mapToDouble(i -> levels[i] - levels[i - 1])
        .min()
        .orElseThrow();
  }
}
