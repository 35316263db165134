package org.remscope.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What another program did. */
public record Run(int status, String out, String err) {
  private static final int HANG_MINUTES = 5;

  /** Runs a program to its end; the arguments are strings or paths. */
  public static Run of(Object... command) {
    return of(new ProcessBuilder(Stream.of(command).map(Object::toString).toList()));
  }

  public static Run of(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("remscope", ".out");
      Path err = Files.createTempFile("remscope", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(HANG_MINUTES, TimeUnit.MINUTES)) {
          throw new AssertionError(builder.command() + " hangs: " + text(out) + text(err));
        }
        return new Run(process.exitValue(), text(out), text(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("Cannot run " + builder.command(), e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
