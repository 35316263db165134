package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.remscope.base.Progress;
import org.remscope.recording.Annotation;
import org.remscope.recording.ChannelChoice;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.testing.HandMadeEdf;
import org.remscope.testing.OtherReaders;

class QuirksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Quirk.class)
  void eachAloneReadsRightAndOnlyARepairIsReported(Quirk quirk) {
    List<String> warnings = readsRight(Set.of(quirk));
    assertThat(warnings.isEmpty()).as("%s", warnings).isEqualTo(quirk.warning().isEmpty());
  }

  @Test
  void everyPairReadsRight() {
    for (Quirk one : Quirk.values()) {
      EnumSet.range(one, Quirk.COUNT_UNKNOWN).forEach(other -> readsRight(EnumSet.of(one, other)));
    }
  }

  @Test
  void anyCombinationReadsRightAndHasACleanCopy() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Set<Quirk> quirks = i == 0 ? EnumSet.allOf(Quirk.class) : Quirk.some(random);
      readsRight(quirks);
      try (Recording source = Recordings.open(folder.resolve("odd.edf"))) {
        AnnotatedFiles.writeCopy(
            source, source.annotations(), folder.resolve("copy"), Progress.NONE);
        try (Recording copy = Recordings.open(folder.resolve("copy"))) {
          hasTheSignal(copy, quirks);
          assertThat(copy.annotations()).isEqualTo(source.annotations());
          assertThat(copy.startTime()).isEqualTo(source.startTime());
          assertThat(copy.warnings())
              .as("%s", quirks)
              .allMatch(warning -> warning.contains("numbered"));
        }
      }
    }
  }

  @Test
  void edflibAcceptsBothExportsOfCombinations() {
    Random random = new Random(2);
    List<Annotation> added =
        List.of(
            new Annotation(1.5, 2.25, "Événement"),
            new Annotation(9000.0039063, 0.0039062, "late"));
    for (int i = 0; i < 6; i++) {
      Set<Quirk> quirks = i == 0 ? EnumSet.allOf(Quirk.class) : Quirk.some(random);
      quirks.remove(Quirk.GAP);
      try (Recording source =
          Recordings.open(Quirk.file(quirks).write(folder.resolve("odd.edf")))) {
        AnnotatedFiles.writeCopy(source, added, folder.resolve("copy"), Progress.NONE);
        AnnotatedFiles.writeAnnotations(source, added, folder.resolve("alone"));
      }
      assertThat(OtherReaders.edflib(folder.resolve("copy"))).as("%s", quirks).isEqualTo(added);
      assertThat(OtherReaders.edflib(folder.resolve("alone"))).as("%s", quirks).isEqualTo(added);
    }
  }

  private List<String> readsRight(Set<Quirk> quirks) {
    try (Recording recording =
        Recordings.open(Quirk.file(quirks).write(folder.resolve("odd.edf")))) {
      hasTheSignal(recording, quirks);
      assertThat(recording.annotations())
          .hasSize(quirks.contains(Quirk.TWO_ANNOTATION_SIGNALS) ? 1 : 0);
      int nanos = quirks.contains(Quirk.SUBSECOND_START) ? 394_531_200 : 0;
      assertThat(recording.startTime()).contains(LocalTime.of(22, 30, 0, nanos));
      for (Quirk quirk : quirks) {
        assertThat(String.join(" ", recording.warnings()))
            .as("%s", quirks)
            .contains(quirk.warning());
      }
      assertThat(recording.warnings()).allMatch(warning -> warning.matches("[A-Z].*\\."));
      return recording.warnings();
    }
  }

  private static void hasTheSignal(Recording recording, Set<Quirk> quirks) {
    Trace eog = ChannelChoice.eog(recording, Optional.empty(), Optional.empty());
    int half = 16 * Quirk.SECONDS / 2;
    int gap = quirks.contains(Quirk.GAP) ? 16 * Quirk.GAP_SECONDS : 0;
    assertThat(eog.rateHz()).isEqualTo(16);
    assertThat(eog.channel().unit()).isEqualTo("µV");
    assertThat(recording.durationSeconds()).isEqualTo((2 * half + gap) / 16.0);
    double[] values = eog.read(recording, 0, 2 * half + gap).values();
    double[] expected = new double[values.length];
    Arrays.fill(expected, Double.NaN);
    for (int i = 0; i < 2 * half; i++) {
      expected[i < half ? i : i + gap] = (HandMadeEdf.right(i) - HandMadeEdf.left(i)) / 10.0;
    }
    org.junit.jupiter.api.Assertions.assertArrayEquals(expected, values, 1e-9, quirks.toString());
  }
}
