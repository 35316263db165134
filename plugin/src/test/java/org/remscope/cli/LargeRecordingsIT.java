package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.testing.HandMadeEdf;
import org.remscope.testing.Prerequisites;
import org.remscope.testing.Run;

/** Input at and past the limits, and a write that fails, with the finished jar in a small heap. */
class LargeRecordingsIT {
  @TempDir Path folder;

  private Run jar(String heap, String... arguments) {
    return Installation.in(folder).withJavaOptions("-Xmx" + heap).commandLine(arguments);
  }

  private void isRefused(HandMadeEdf edf, String cause, String... options) {
    edf.write(folder.resolve("large.edf"));
    Run run =
        jar(
            "128m",
            Stream.concat(Stream.of("analyze", "large.edf"), Stream.of(options))
                .toArray(String[]::new));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("large.edf", cause).doesNotContain("memory", "\tat ");
  }

  @Test
  void inputPastEachLimitIsRefused() {
    HandMadeEdf wide = HandMadeEdf.eyes(1);
    IntStream.range(2, 4097).forEach(i -> wide.signal("S" + i, 1, sample -> 0));
    isRefused(wide, "4,096");
    isRefused(HandMadeEdf.eyes(32).with(edf -> edf.duration = "86400"), "31 days");
    isRefused(
        HandMadeEdf.eyes(1).with(edf -> edf.signals.get(0).statedSamples = Optional.of("99999999")),
        "no whole data record");
    isRefused(
        HandMadeEdf.eyes(1001)
            .annotations(
                9000,
                record ->
                    "+"
                        + record
                        + "||$"
                        + IntStream.range(0, 1000)
                            .mapToObj(i -> "+" + record + "|" + record + "." + i + "|$")
                            .collect(Collectors.joining())),
        "1,000,000 annotations");
    isRefused(
        new HandMadeEdf(4097).signal("EOG", 4096, HandMadeEdf::left), "2^24", "--rem", "0-4097");
  }

  @Test
  void aNightOfTextNeedsLessHeapThanItsSamplesWouldTake() throws IOException {
    String minute =
        IntStream.range(0, 60 * 256)
            .mapToObj(i -> HandMadeEdf.left(i) + ",5\n")
            .collect(Collectors.joining());
    Files.writeString(folder.resolve("eog.txt"), minute.repeat(8 * 60));
    Run run =
        jar("32m", "analyze", "eog.txt", "--rate", "256", "--rem", "28500-28800", "--no-plots");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Calls.column(folder.resolve("eog_remscope/bouts.csv"), "end_s"))
        .containsExactly("28800.000000");
  }

  @Test
  void aCopyThatRunsOutOfRoomLeavesTheEarlierOneWhole() throws IOException {
    HandMadeEdf night = HandMadeEdf.eyes(60_000);
    night.write(folder.resolve("night.edf"));
    assertThat(
            jar("128m", "analyze", "night.edf", "--rem", "0-100", "--no-plots", "--export-copy")
                .status())
        .isZero();
    Path results = folder.resolve("night_remscope");
    byte[] earlier = Files.readAllBytes(results.resolve("annotated.edf"));
    String[] names = results.toFile().list();

    ProcessBuilder limited =
        new ProcessBuilder(
            Prerequisites.program("sh").toString(),
            "-c",
            "ulimit -f 2000; exec \"$0\" -jar \"$1\" analyze night.edf --rem 0-200 --no-plots --export-copy",
            Installation.jdks().get(0).resolve("bin/java").toString(),
            Installation.jar().toString());
    Run run = Run.of(limited.directory(folder.toFile()));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("annotated.edf: cannot be written");
    assertThat(results.toFile().list()).containsExactlyInAnyOrder(names);
    assertThat(results.resolve("annotated.edf")).hasBinaryContent(earlier);
    assertThat(folder.resolve("night.edf")).hasBinaryContent(night.bytes());
  }
}
