package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.InputException;
import org.remscope.recording.Annotation;
import org.remscope.testing.HandMadeEdf;

class AnnotationFileTest {
  @TempDir Path folder;

  private AnnotationFile read(String text) {
    return AnnotationFile.read(
        new HandMadeEdf(1)
            .annotations(text.length() / 2 + 1, record -> text)
            .with(edf -> edf.duration = "0")
            .write(folder.resolve("hypnogram.edf")));
  }

  @Test
  void listsWithSeveralTextsComeOutByOnset() {
    AnnotationFile file =
        read("+0||Start|$+60~30|Sleep stage 2|" + HandMadeEdf.utf8("仰卧") + "|$-0.5|Before|$");
    assertThat(file.annotations())
        .containsExactly(
            new Annotation(-0.5, 0, "Before"),
            new Annotation(0, 0, "Start"),
            new Annotation(60, 30, "Sleep stage 2"),
            new Annotation(60, 30, "仰卧"));
    assertThat(file.hasSignals()).isFalse();
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void onsetsCountFromTheFirstRecord() {
    AnnotationFile file = read("+0.3945312||$+86400.3945313~0.0000001|Late|$");
    assertThat(file.startTime()).contains(LocalTime.of(22, 30, 0, 394_531_200));
    assertThat(file.annotations()).containsExactly(new Annotation(86_400.0000001, 1e-7, "Late"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+1.5~2|A|$",
        "+0||+1.5~2|A|$",
        "+0||$$$1,5~2,0|A|$",
        "+0||$+1.5e0~2|A",
        "+0||$  +1.5~2|A||$   "
      })
  void looseFormsMeanTheSame(String text) {
    assertThat(read(text).annotations()).containsExactly(new Annotation(1.5, 2, "A"));
    assertThat(read(text).warnings()).isEmpty();
  }

  @Test
  void aDamagedListCostsOnlyItself() {
    AnnotationFile file = read("+0||$+1|A|$+x|B|C|$junk$+99999999999999999999|D|$+3|E|$");
    assertThat(file.annotations()).extracting(Annotation::text).containsExactly("A", "E");
    assertThat(file.warnings()).singleElement().asString().contains("damaged in 3 places");
  }

  @Test
  void aMillionAreReadAndOneMoreIsRefused() {
    String million = "+0||$+1|" + "a|".repeat(1_000_000);
    assertThat(read(million).annotations()).hasSize(1_000_000);
    assertThatThrownBy(() -> read(million + "a|"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1,000,000 annotations");
  }

  @Test
  void aPlainEdfHasNone() {
    AnnotationFile file =
        AnnotationFile.read(HandMadeEdf.eyes(1).write(folder.resolve("plain.edf")));
    assertThat(file.annotations()).isEmpty();
    assertThat(file.hasSignals()).isTrue();
  }

  @Test
  void aRecordingWithTooManyIsRefusedOnOpening() {
    Recordings.open(withAThousandInEachOf(1000)).close();
    assertThatThrownBy(() -> Recordings.open(withAThousandInEachOf(1001)))
        .hasMessageContaining("1,000,000 annotations");
  }

  private Path withAThousandInEachOf(int records) {
    return HandMadeEdf.eyes(records)
        .annotations(1100, record -> "+" + record + "||$+1|" + "a|".repeat(1000))
        .write(folder.resolve("crowded.edf"));
  }
}
