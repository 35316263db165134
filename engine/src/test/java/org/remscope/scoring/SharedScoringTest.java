package org.remscope.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.remscope.base.FileNames;
import org.remscope.base.InputException;
import org.remscope.testing.Prerequisites;

/** The real files beside the checkout, each against the stages that come with it. */
class SharedScoringTest {
  private static final Set<String> REFUSED = Set.of("no-stages.vmrk", "ucddb002_stage.txt");

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "tr-TR"})
  void everyFileGivesItsStagesWithNoOption(String language) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try (Stream<Path> folders = Files.list(Prerequisites.shared("data/scoring"))) {
      List<Path> files = folders.flatMap(folder -> Scorings.filesIn(folder).stream()).toList();
      assertThat(files).hasSizeGreaterThanOrEqualTo(40);
      for (Path file : files) {
        if (!REFUSED.contains(FileNames.name(file))) {
          Scoring scoring = Scorings.read(file, ScoringOptions.AUTOMATIC);
          assertThat(symbols(scoring)).as("%s", file).isEqualTo(answer(file));
          assertThat(scoring.hypnogram().epochSeconds()).as("%s", file).isEqualTo(30);
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void everyAnswerHasItsFileAmongThoseOfItsFolder() throws IOException {
    try (Stream<Path> files = Files.walk(Prerequisites.shared("data/scoring"))) {
      for (Path answer : files.filter(file -> file.toString().endsWith(".stages")).toList()) {
        assertThat(Scorings.filesIn(answer.getParent()))
            .contains(answer.resolveSibling(FileNames.stem(answer)));
      }
    }
  }

  @Test
  void markersWithoutStagesAreRefused() {
    Path file = Prerequisites.shared("data/scoring/rebuilt/no-stages.vmrk");
    assertThatThrownBy(() -> Scorings.read(file, ScoringOptions.AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no-stages.vmrk", "no sleep stages");
  }

  @Test
  void codesThatPutRemBesideN3AreRefusedUntilTheyAreGiven() throws IOException {
    Path file = Prerequisites.shared("data/scoring/numbers/ucddb002_stage.txt");
    assertThatThrownBy(() -> Scorings.read(file, ScoringOptions.AUTOMATIC))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("ucddb002_stage.txt", "--codes");
    ScoringOptions codes =
        new ScoringOptions(
            Optional.of("0=W,1=R,2=N1,3=N2,4=N3,5=N3"),
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty());
    assertThat(symbols(Scorings.read(file, codes))).isEqualTo(answer(file));
  }

  private static List<String> symbols(Scoring scoring) {
    return scoring.hypnogram().stages().stream().map(Stage::symbol).toList();
  }

  private static List<String> answer(Path file) throws IOException {
    return Files.readAllLines(file.resolveSibling(FileNames.name(file) + ".stages"));
  }
}
