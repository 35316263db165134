package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.microstructure.internal.SubStageOptions;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;

/** No results go without a question. It runs in ImageJ 1.53t, to work the dialogs there too. */
class LostWorkIT extends InImageJ {
  private static final String OPEN = "run('Open EDF Recording...', 'open=night.edf');";
  private static final String ANALYZE =
      "run('Analyze REM Microstructure...', 'method=paper split=none');";
  private static final String QUESTION = "Replace Results";

  @Override
  Installation adapted(Installation usual) {
    return usual.inOldImageJ();
  }

  @BeforeAll
  void prepare() throws IOException {
    TestNight.write(folder, "night", 1);
  }

  @Test
  void aDraggedSpanAsksBeforeItReplacesAnUnsavedNight() {
    imagej.macro(OPEN + ANALYZE);
    drag();
    user.in("Unsaved Results").cancel().awaitIdle();
    assertThat(setting(InputOptions.REM)).isEmpty();
    drag();
    user.in("Unsaved Results").click("Don");
    imagej.awaitLog("1 bout");
    assertThat(setting(InputOptions.REM)).isEqualTo("0-90");
    assertThat(setting(SubStageOptions.METHOD)).isEqualTo("paper");
  }

  @Test
  void aDraggedSpanUsesTheMethodThatWasChosenLast() {
    imagej.macro(OPEN);
    user.choose("Analyze REM Microstructure...").pick("Method", "paper").confirm();
    user.in("Split a Long").click("Do not split").awaitIdle();
    imagej.macro("run('Close Recording');" + OPEN + "run('Detect Sleep Cycles...', 'split=none');");
    drag();
    imagej.awaitLog("1 bout");
    assertThat(setting(SubStageOptions.METHOD)).isEqualTo("paper");
  }

  @Test
  void savingAsksBeforeItReplacesAnotherRunButNotInAMacro() throws IOException {
    String save = "run('Save Results...', 'folder=saved no_plots');";
    assertThat(imagej.macro(OPEN + ANALYZE + save + save).aborted()).isFalse();
    Path table = Files.writeString(folder.resolve("saved/bouts.csv"), "earlier");
    user.choose("Save Results...").type("Folder", "saved").click("Leave out").confirm();
    user.in(QUESTION).click("Choose Another").in("Save Results");
    assertThat(table).hasContent("earlier");
    user.confirm().in(QUESTION).click("Replace").awaitIdle();
    assertThat(table).content().startsWith("bout,");
  }

  @Test
  void everyOtherCommandThatWritesAsksToo() throws IOException {
    Path night = Files.createDirectories(folder.resolve("study/night"));
    Path table = Files.writeString(night.resolve("cycles.csv"), "earlier");
    user.choose("Detect Sleep Cycles...")
        .type("Scoring file", "night.txt")
        .type("Results folder", "study/night");
    decline();
    user.choose("Batch Analyze...").type("Nights", ".").type("Results folder", "study");
    decline();
    assertThat(table).hasContent("earlier");

    imagej.macro(OPEN + ANALYZE + "run('Export EDF+ Annotations...');");
    Path export = folder.resolve("night_remscope/night-annotations.edf");
    Files.writeString(export, "earlier");
    user.choose("Export EDF+ Annotations...").type("Save as", "");
    decline();
    assertThat(export).hasContent("earlier");
  }

  @Test
  void refreshMenusKeepsTheOpenViewersAndTheirAnalysis(@TempDir Path other) throws IOException {
    TestNight.write(other, "night", 1);
    // An ImageJ of its own, as the probes stay with the first class loader.
    try (RunningImageJ refreshed = Installation.in(other).start()) {
      String refresh = "run('Refresh Menus');";
      RunningImageJ.MacroRun run =
          refreshed.macro(
              OPEN
                  + ANALYZE
                  + refresh
                  + "run('Save Results...', 'folder=kept no_plots');"
                  + refresh
                  + OPEN);
      assertThat(run.aborted()).as(run.log()).isFalse();
      assertThat(other.resolve("kept/bouts.csv")).exists();
      assertThat(refreshed.ask(() -> Sessions.all().size())).isEqualTo(2);

      refreshed.macro(ANALYZE);
      refreshed.menu("Close Recording");
      new User(refreshed).in("Unsaved Results").click("Don").awaitIdle();
      assertThat(refreshed.macro("run('Close Recording');" + OPEN + ANALYZE).log())
          .contains("2 bouts");
      assertThat(refreshed.ask(() -> Sessions.all().size()))
          .as("with no viewer left, the new class loader takes over")
          .isZero();
    }
  }

  private void decline() {
    user.confirm().in(QUESTION).cancel().awaitIdle();
  }

  private void drag() {
    imagej.run(() -> new SessionHost(Sessions.all().get(0)).analyzeSpan(new Span(0, 90)));
  }

  private String setting(Option<?> setting) {
    // A probe is serialized, so it carries the key.
    String key = setting.key();
    return imagej.ask(
        () -> {
          Option<?> there =
              Steps.options().stream()
                  .filter(each -> each.key().equals(key))
                  .findFirst()
                  .orElseThrow();
          return Sessions.all().get(0).model().result().orElseThrow().settings().text(there);
        });
  }
}
