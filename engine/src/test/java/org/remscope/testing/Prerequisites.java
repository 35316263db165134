package org.remscope.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/**
 * What some tests need beyond a JDK and Maven. Where it is absent they are skipped with the reason;
 * under {@code .ci/run}, which provides it all, they fail instead.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** A path in the checkout. */
  public static Path project(String relative) {
    return Path.of(System.getProperty("remscope.root", ".."))
        .toAbsolutePath()
        .normalize()
        .resolve(relative);
  }

  /** A path in the folder of reference files beside the checkout, such as {@code data/odd-edf}. */
  public static Path shared(String relative) {
    Path path = project("../shared").normalize().resolve(relative);
    require(Files.exists(path), "the reference files are not in ../shared");
    return path;
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  public static void require(boolean present, String whatIsMissing) {
    if (!present && System.getenv("REMSCOPE_NO_SKIPS") != null) {
      throw new AssertionError("No test may be skipped in this run, but " + whatIsMissing);
    }
    Assumptions.assumeTrue(present, whatIsMissing);
  }
}
