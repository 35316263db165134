package org.remscope.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.analysis.Analysis;
import org.remscope.analysis.NightResult;
import org.remscope.analysis.Setting;
import org.remscope.analysis.Settings;
import org.remscope.base.Progress;
import org.remscope.edf.AnnotatedFiles;
import org.remscope.edf.Recordings;
import org.remscope.recording.Annotation;
import org.remscope.recording.Channel;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeEdf;

class CopyLimitsTest {
  @TempDir Path folder;

  private Recording open(HandMadeEdf edf) {
    return Recordings.open(edf.write(folder.resolve("night.edf")));
  }

  @ParameterizedTest
  @CsvSource({"+x1,5,true", "+1,1100000,true", "+x1,5,false"})
  void whatTheCopyLeavesOutIsSaidOnce(String onset, int length, boolean copyIsSet) {
    String lost = onset + "|" + "a".repeat(length) + "|$";
    Settings settings =
        Settings.defaults().with(Setting.REM, "0-3").with(Setting.EXPORT_COPY, copyIsSet);
    try (Recording recording =
        open(
            HandMadeEdf.eyes(3)
                .annotations(length / 2 + 30, i -> "+" + i + "||$" + (i == 1 ? lost : "")))) {
      NightResult night = Analysis.night(recording, Optional.empty(), settings, Progress.NONE);
      ResultFolder.write(folder.resolve("out"), recording, night, Figures.NONE, Progress.NONE);
      List<String> warnings =
          copyIsSet
              ? RunRecord.in(folder.resolve("out")).orElseThrow().warnings()
              : AnnotationExport.of(recording, night)
                  .writeCopy(folder.resolve("copy.edf"), Progress.NONE);
      assertThat(warnings).filteredOn(text -> text.contains("left out")).hasSize(1);
    }
  }

  /** With little room, with none, and with none and samples that cannot be divided. */
  @ParameterizedTest
  @CsvSource({"30586,4,false", "30620,8,false", "30619,4,true"})
  void recordsStayWithinTheRecommendedSize(int samples, int records, boolean warned)
      throws IOException {
    Path copy = folder.resolve("copy.edf");
    List<Annotation> added = List.of(new Annotation(1, 2, "REM sub-stage 4 (SEM+REM)"));
    try (Recording source =
        open(
            new HandMadeEdf(4)
                .signal("EOG", 100, i -> (int) i)
                .signal("EMG", samples, i -> (int) (i % 9973)))) {
      List<String> warnings = AnnotatedFiles.writeCopy(source, added, copy, Progress.NONE);
      assertThat(warnings.toString().contains("61,440")).isEqualTo(warned);
      byte[] bytes = Files.readAllBytes(copy);
      assertThat(new String(bytes, 236, 8, StandardCharsets.US_ASCII).trim())
          .isEqualTo("" + records);
      assertThat((bytes.length - 4 * 256) / records > 61_440).isEqualTo(warned);
      try (Recording written = Recordings.open(copy)) {
        assertThat(written.annotations()).isEqualTo(added);
        assertThat(written.channels()).isEqualTo(source.channels());
        assertThat(written.warnings()).isEmpty();
        for (Channel channel : source.channels()) {
          int count = 4 * (int) channel.rateHz();
          assertThat(written.read(channel, 0, count)).isEqualTo(source.read(channel, 0, count));
        }
      }
    }
  }

  @Test
  void theYearYyIsNoFault() {
    HandMadeEdf edf = HandMadeEdf.eyes(3);
    edf.date = "02.03.yy";
    edf.recording = "Startdate 02-MAR-2091 X X X";
    try (Recording recording = open(edf)) {
      assertThat(recording.startDate()).contains(LocalDate.of(2091, 3, 2));
      assertThat(recording.warnings()).isEmpty();
    }
  }
}
