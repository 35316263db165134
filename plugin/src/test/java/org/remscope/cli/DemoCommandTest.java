package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.remscope.testing.Run;

class DemoCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--nights 0, Give a whole number from 1",
    "--nights many, Give a whole number from 1",
    "--nights 100, at most 99",
    "--nights 2 --artefacts, only writes nights",
    "--nights 2 --exclude auto, only writes nights"
  })
  void aWrongCallForSeveralNightsWritesNothing(String options, String why) {
    Run run =
        Calls.run(
            Stream.concat(Stream.of("demo", "--out", folder), Stream.of(options.split(" ")))
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(why);
    assertThat(folder).isEmptyDirectory();
  }
}
