package org.remscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.internal.measures.Steps;
import org.remscope.testing.ToyStep;

class NewSettingTest {
  @Test
  void aStepsSettingIsAnOption(@TempDir Path folder) {
    Runnable unregister = Steps.register(new ToyStep());
    try {
      assertThat(Calls.run("analyze", "--help").out())
          .contains("--loud-limit", "Limit of a loud second (default 50)");
      Path file = Calls.recording(folder.resolve("n.edf"), "HEOG");
      Calls.run(
          "analyze",
          file,
          "--rem",
          "0-300",
          "--loud-limit",
          "1",
          "--no-plots",
          "--out",
          folder.resolve("out"));
      assertThat(Calls.column(folder.resolve("out/bouts.csv"), "loud_s"))
          .containsExactly("300.000000");
      assertThat(Calls.run("analyze", file, "--loud-limit", "0").err())
          .contains("--loud-limit cannot be '0'");
    } finally {
      unregister.run();
    }
  }
}
