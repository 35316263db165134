package org.remscope.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.base.InputException;
import org.remscope.recording.Recording;
import org.remscope.recording.Trace;
import org.remscope.testing.HandMadeEdf;

class ReadingTest {
  @TempDir Path folder;

  /** Records far smaller and far larger than what is read at a time. */
  @ParameterizedTest
  @CsvSource({
    "1,1,40000,false",
    "7,5000,9,false",
    "100,3,900,true",
    "70001,1,3,false",
    "40000,2,3,true"
  })
  void rangesAcrossRecordsOfAnySize(int samples, int otherSamples, int records, boolean bdf) {
    HandMadeEdf edf =
        new HandMadeEdf(records)
            .signal("Other", otherSamples, i -> 1)
            .signal("EOG", samples, HandMadeEdf::right);
    try (Recording recording =
        Recordings.open((bdf ? edf.asBdf() : edf).write(folder.resolve("night")))) {
      Random random = new Random(3);
      for (int i = 0; i < 10; i++) {
        int first = i == 0 ? 0 : random.nextInt(samples * records);
        int count = i == 0 ? samples * records : random.nextInt(samples * records - first);
        assertThat(digital(recording, first, count)).isEqualTo(expected(first, count));
      }
    }
  }

  @Test
  void bdfUsesAll24BitsAndLimitsCountAsClipped() {
    int[] digital = {-8_388_608, -70_000, -1, 0, 65_536, 8_388_607};
    HandMadeEdf edf = new HandMadeEdf(1).signal("EOG", 6, i -> digital[(int) i]).asBdf();
    HandMadeEdf.Signal signal = edf.signals.get(0);
    signal.digitalMin = "-8388608";
    signal.physicalMin = "-8388608";
    signal.digitalMax = "8388607";
    signal.physicalMax = "8388607";
    try (Recording recording = Recordings.open(edf.write(folder.resolve("named-wrongly.edf")))) {
      Trace.Samples samples = Trace.of(recording.channels().get(0)).read(recording, 0, 6);
      assertThat(samples.values()).containsExactly(-8_388_608, -70_000, -1, 0, 65_536, 8_388_607);
      assertThat(samples.clipped()).isEqualTo(2);
    }
  }

  @Test
  void interruptedThreadsReadAtOnceAndCloseNothing() {
    try (Recording recording =
        Recordings.open(HandMadeEdf.eyes(500).write(folder.resolve("night")))) {
      List<CompletableFuture<Boolean>> readers = new ArrayList<>();
      for (int thread = 0; thread < 4; thread++) {
        int first = 333 * thread;
        readers.add(
            CompletableFuture.supplyAsync(
                () -> {
                  Thread.currentThread().interrupt();
                  return IntStream.range(0, 200)
                          .allMatch(
                              i ->
                                  Arrays.equals(
                                      digital(recording, first + i, 999), expected(first + i, 999)))
                      && Thread.interrupted();
                },
                task -> new Thread(task).start()));
      }
      assertThat(readers).allMatch(CompletableFuture::join);
      assertThat(digital(recording, 5, 5)).isEqualTo(expected(5, 5));
    }
  }

  @Test
  void aFileThatShrinksOrIsClosedSaysSo() {
    Path file = HandMadeEdf.eyes(4).write(folder.resolve("night"));
    Recording recording = Recordings.open(file);
    HandMadeEdf.eyes(2).write(file);
    assertThatThrownBy(() -> digital(recording, 0, 64))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("shorter");
    recording.close();
    assertThatThrownBy(() -> digital(recording, 0, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("closed");
  }

  private static int[] digital(Recording recording, int first, int count) {
    return DoubleStream.of(recording.read(recording.channels().get(1), first, count))
        .mapToInt(value -> (int) Math.round(10 * value))
        .toArray();
  }

  private static int[] expected(int first, int count) {
    return IntStream.range(first, first + count).map(HandMadeEdf::right).toArray();
  }
}
