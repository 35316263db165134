package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.InputException;
import org.remscope.recording.Recording;
import org.remscope.testing.HandMadeEdf;

class TimelineTest {
  @TempDir Path folder;

  /** One record of a second for each stamp; a dash is a record without one. */
  private Recording open(String kind, String stamps) {
    String[] each = stamps.split(" ", -1);
    return Recordings.open(
        HandMadeEdf.eyes(each.length)
            .annotations(12, record -> each[record].equals("-") ? "" : "+" + each[record] + "||$")
            .with(edf -> edf.reserved = kind)
            .write(folder.resolve("night.edf")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EDF+D | 0 1 2 3              | 0-4 s               |
          EDF+D | 0.25 1.25 10.75 20.25 | 0-2 s, 10.5-11.5 s, 20-21 s |
          EDF+D | 0 1.001 1.999 3      | 0-4 s               |
          EDF+D | 0 1.03 2.06 3.09     | 0-4 s               | stray
          EDF+D | 0 - 7 -              | 0-2 s, 7-9 s        | missing in 2 records
          EDF+D | 60 61 70 71          | 0-2 s, 10-12 s      | start was moved
          EDF+C | 0 1 7 8              | 0-2 s, 7-9 s        | marked as continuous
          EDF+C | 0 0 0 0              | 0-4 s               | do not follow each other
          EDF+C | 0 30 60 90           | 0-4 s               | do not follow each other
          EDF+C | - - - -              | 0-4 s               | no time stamp
          """)
  void recordsLieAtTheirStamps(String kind, String stamps, String segments, String warning) {
    try (Recording recording = open(kind, stamps)) {
      assertThat(recording.segments()).hasToString("[" + segments + "]");
      if (warning == null) {
        assertThat(recording.warnings()).isEmpty();
      } else {
        assertThat(recording.warnings()).singleElement().asString().contains(warning);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 5 3 4,record 4 starts at 3 s",
    "0 1 1 2,overlap",
    "- - -,time stamps",
    "0 1 2678400,31 days"
  })
  void gapsThatCannotBePlacedAreRefused(String stamps, String cause) {
    assertThatThrownBy(() -> open("EDF+D", stamps))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anyRangeHasNanExactlyWhereThereIsNoSignal() {
    // At 16 Hz, 3.53 s is nearest to sample 56, and 5.1 s to sample 82.
    int[] firstSamples = {0, 16, 56, 82};
    double[] expected = new double[140];
    Arrays.fill(expected, Double.NaN);
    for (int i = 0; i < 64; i++) {
      expected[20 + firstSamples[i / 16] + i % 16] = HandMadeEdf.left(i) / 10.0;
    }
    try (Recording recording = open("EDF+D", "0 1 3.53 5.1")) {
      for (int from = 0; from < expected.length; from++) {
        for (int to = from; to <= expected.length; to += 3) {
          org.junit.jupiter.api.Assertions.assertArrayEquals(
              Arrays.copyOfRange(expected, from, to),
              recording.read(recording.channels().get(0), from - 20, to - from),
              1e-9);
        }
      }
    }
  }

  @Test
  void tooManyGapsAreRefused() {
    Path file =
        new HandMadeEdf(100_002)
            .signal("EOG", 1, i -> 0)
            .annotations(6, record -> "+" + 2 * record + "||$")
            .with(edf -> edf.reserved = "EDF+D")
            .write(folder.resolve("gaps.edf"));
    assertThatThrownBy(() -> Recordings.open(file)).hasMessageContaining("100,000 gaps");
  }
}
