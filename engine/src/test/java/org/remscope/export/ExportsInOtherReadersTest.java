package org.remscope.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.Recordings;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeEdf;
import org.remscope.testing.OtherReaders;
import org.remscope.testing.Prerequisites;

/** EDFlib and MNE find each sub-stage where the result has it, whatever the source was like. */
class ExportsInOtherReadersTest {
  @TempDir Path folder;

  private final Map<Path, List<Annotation>> expected = new LinkedHashMap<>();

  @Test
  void bothExportsOfEverySource() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String shared : List.of("data/odd-edf", "data/recordings")) {
      try (Stream<Path> files = Files.list(Prerequisites.shared(shared))) {
        files.filter(file -> file.toString().endsWith("df")).forEach(sources::add);
      }
    }
    assertThat(sources).hasSize(29);
    for (Path source : sources) {
      String name = source.getFileName().toString();
      String eog = name.startsWith("cap") ? "Fp2-F4" : name.startsWith("utf8-sub") ? "Fp1" : "";
      export(
          source,
          Settings.defaults()
              .with(Setting.REM, name.equals("gap.edf") ? "420-540" : "0-100")
              .with(Setting.EOG, eog));
    }
    export(lateAndCrowded(), Settings.defaults().with(Setting.REM, "8200-12000"));
    export(
        Prerequisites.project("test-recordings/decimal-commas.txt"),
        Settings.defaults().with(Setting.REM, "0-240").with(Setting.RATE, "16"));

    Map<Path, List<Annotation>> inMne = OtherReaders.mneAnnotations(expected.keySet());
    expected.forEach(
        (file, subStages) -> {
          hasSubStages(file, OtherReaders.edflib(file), subStages, 1.01e-7);
          // MNE keeps microseconds.
          hasSubStages(file, inMne.get(file), subStages, 2e-6);
        });
  }

  /** Two records, a start with a fraction of a second, and a burst every 40 s. */
  private Path lateAndCrowded() {
    return new HandMadeEdf(2)
        .signal(
            "EOG",
            6000 * 32,
            i ->
                (int) ((i / 32 % 40 < 4 ? 900 : 30) * Math.sin(i * 0.4)) + HandMadeEdf.left(i) / 50)
        .annotations(10, record -> "+" + 6000 * record + ".9999999||$")
        .with(edf -> edf.duration = "6000")
        .write(folder.resolve("late.edf"));
  }

  private void export(Path source, Settings settings) {
    try (Recording recording = Recordings.open(source, settings.rateHz())) {
      NightResult night = Analysis.night(recording, Optional.empty(), settings, Progress.NONE);
      List<Annotation> subStages =
          night.bouts().get(0).runs().stream()
              .map(
                  run ->
                      new Annotation(
                          run.span().startSeconds(),
                          run.span().durationSeconds(),
                          "REM sub-stage " + run.subStage().label()))
              .toList();
      Path out = folder.resolve(source.getFileName() + "-out");
      AnnotationExport export = AnnotationExport.of(recording, night);
      export.writeAnnotations(out.resolve("annotations.edf"));
      expected.put(out.resolve("annotations.edf"), subStages);
      if (AnnotationExport.canCopy(recording)) {
        Path copy = out.resolve(AnnotationExport.copyName(recording));
        export.writeCopy(copy, Progress.NONE);
        isAFaithfulCopy(copy, recording, subStages);
        // Neither reader can place the records of a file with gaps.
        if (recording.segments().size() == 1) {
          expected.put(copy, subStages);
        }
      }
    }
  }

  private static void isAFaithfulCopy(Path file, Recording source, List<Annotation> subStages) {
    try (Recording copy = Recordings.open(file)) {
      assertThat(copy.segments()).isEqualTo(source.segments());
      assertThat(copy.startTime()).isEqualTo(source.startTime());
      assertThat(copy.annotations())
          .hasSize(source.annotations().size() + subStages.size())
          .filteredOn(a -> !a.text().startsWith("REM sub"))
          .isEqualTo(source.annotations());
      hasSubStages(file, copy.annotations(), subStages, 1.01e-7);
      for (Channel channel : source.channels()) {
        int count = (int) (source.durationSeconds() * channel.rateHz());
        if (channel.fault().isEmpty()) {
          org.junit.jupiter.api.Assertions.assertArrayEquals(
              source.read(channel, 0, count),
              copy.read(copy.channels().get(channel.index()), 0, count),
              file + " " + channel.label());
        }
      }
    }
  }

  private static void hasSubStages(
      Path file, List<Annotation> read, List<Annotation> subStages, double seconds) {
    assertThat(read)
        .as("%s", file)
        .filteredOn(annotation -> annotation.text().startsWith("REM sub"))
        .isNotEmpty()
        .zipSatisfy(
            subStages,
            (found, wanted) -> {
              assertThat(found.text()).isEqualTo(wanted.text());
              assertThat(found.onsetSeconds()).isCloseTo(wanted.onsetSeconds(), within(seconds));
              assertThat(found.durationSeconds())
                  .isCloseTo(wanted.durationSeconds(), within(seconds));
            });
  }
}
