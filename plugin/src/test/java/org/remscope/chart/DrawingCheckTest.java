package org.remscope.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.remscope.base.InputException;
import org.remscope.base.Progress;
import org.remscope.report.Reports;
import org.remscope.study.Study;

class DrawingCheckTest {
  /** Asks for a report in a Java that cannot draw, and prints the message. */
  static final class Caller {
    public static void main(String[] arguments) {
      try {
        Reports.study(new Study("s", List.of(), List.of(), List.of()))
            .writeTo((path, content) -> {}, Progress.NONE);
      } catch (InputException e) {
        System.out.print(e.getMessage());
      }
    }
  }

  @Test
  void aJavaWithoutAwtGetsASentenceThatNamesTheWayOut() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "--limit-modules",
                "java.base",
                "-cp",
                System.getProperty("java.class.path"),
                Caller.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("no fonts", "--no-plots")
        .doesNotContain("Exception");
  }
}
