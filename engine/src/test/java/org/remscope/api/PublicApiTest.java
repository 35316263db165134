package org.remscope.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.remscope.testing.Prerequisites;

/** Promise 1: the engine's public classes and members only grow, and only on purpose. */
class PublicApiTest {
  private static final String ADDED = "# Added since the last release";
  private static final String UPDATE = "REMSCOPE_UPDATE_API";

  private static Set<String> built;
  private static List<String> released;
  private static List<String> listedAsAdded;
  private static Set<String> added;

  @BeforeAll
  static void read() throws IOException, ClassNotFoundException {
    Path file = Prerequisites.project("engine/public-api.txt");
    List<String> lines = Files.readAllLines(file);
    int mark = lines.indexOf(ADDED);
    built = Signatures.ofClassesIn(Prerequisites.project("engine/src/main/java"));
    released = lines.subList(0, mark).stream().filter(line -> !line.matches("#.*|")).toList();
    added = new TreeSet<>(built);
    released.forEach(added::remove);
    if (System.getenv(UPDATE) != null) {
      lines = new ArrayList<>(lines.subList(0, mark + 1));
      lines.addAll(added);
      Files.writeString(file, String.join("\n", lines) + "\n");
    }
    listedAsAdded = lines.subList(mark + 1, lines.size());
  }

  @Test
  void allThatWasReleasedIsStillThere() {
    assertThat(released).isNotEmpty();
    // A method that had to be implemented may gain a default.
    assertThat(
            released.stream()
                .filter(
                    line ->
                        !built.contains(line)
                            && !built.contains(line.replace(Signatures.ABSTRACT, ""))))
        .as("Released, and now gone or changed. Bring each back, if only as a deprecated forward")
        .isEmpty();
  }

  @Test
  void noReleasedTypeAsksMoreOfThoseWhoImplementIt() {
    assertThat(added)
        .as("A new method of a released interface needs a default")
        .noneMatch(line -> line.endsWith(Signatures.ABSTRACT) && wasReleased(line.split(" ")[0]));
  }

  private static boolean wasReleased(String type) {
    return released.stream().anyMatch(line -> line.startsWith(type + " "));
  }

  @Test
  void nothingComesOrGoesByAccident() {
    assertThat(added)
        .as(
            "The public API differs from engine/public-api.txt. Hide what need not be public, or move it"
                + " to an internal package. If the change is meant, run: %s=1 mvn -pl engine test -Dtest=PublicApiTest",
            UPDATE)
        .containsExactlyInAnyOrderElementsOf(listedAsAdded);
  }
}
