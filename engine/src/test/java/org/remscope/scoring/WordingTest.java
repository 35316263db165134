package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;
import org.remscope.testing.Prerequisites;

/** Settings reach each door as values, for it to name in its own way. */
class WordingTest {
  private static final Message.Wording FIELDS = (subject, value) -> "[" + subject.label() + "]";
  private static final Pattern OPTION_IN_LITERAL =
      Pattern.compile("^[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*\"[^\"]*(?<!-)--[a-z]");

  @TempDir Path folder;

  @Test
  void noStringOfTheEngineNamesAnOption() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Prerequisites.project("engine/src/main/java"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertThat(sources).anyMatch(file -> file.endsWith("Scorings.java"));
    assertThat("warn(\"a\" + b + \", or pass --epoch.\");").containsPattern(OPTION_IN_LITERAL);
    for (Path source : sources) {
      assertThat(Files.readAllLines(source))
          .as(source.toString())
          .noneMatch(line -> OPTION_IN_LITERAL.matcher(line.replaceAll("\\\\.|'\"'", "")).find());
    }
  }

  @Test
  void choicesAndWarningsNameFields() throws IOException {
    Path file = Files.writeString(folder.resolve("%s.txt"), "W\nW\nN1\n5%s\nN2\nN2\nR\n");
    Scoring scoring = Scorings.read(file, ScoringOptions.AUTOMATIC);
    assertThat(scoring.remarks().choices())
        .map(choice -> choice.in(FIELDS))
        .contains("Epoch length: 30 s (assumed; [Epoch length] sets another).");
    assertThat(scoring.remarks().warnings())
        .map(warning -> warning.in(FIELDS))
        .containsExactly(
            "%s.txt: 1 entry is unscored, as \"5%s\" is no known stage. If that is wrong, give the meaning with [Stage codes].");
  }

  @Test
  void aFileWithoutStagesNamesFields() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.txt"), "apple\npear\nplum\n");
    InputException refusal =
        catchThrowableOfType(
            InputException.class, () -> Scorings.read(file, ScoringOptions.AUTOMATIC));
    assertThat(refusal.problem().in(FIELDS)).endsWith("with [Stage codes].");
    assertThat(refusal).hasMessageEndingWith("with --codes.");
  }
}
