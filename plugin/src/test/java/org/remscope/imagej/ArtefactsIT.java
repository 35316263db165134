package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.step.TableKind;
import org.remscope.viewer.Front;
import org.remscope.viewer.OfferBar;

/** Artefacts and edits in ImageJ: the offer in the viewer, the dialog, and a second analysis. */
class ArtefactsIT extends InImageJ {
  private static final String ANALYZE = "Analyze REM Microstructure...";
  private static final String TICK = "Leave artefacts out";

  @BeforeAll
  void prepare() throws IOException {
    TestNight.write(folder, "night", 1);
    TestNight.write(folder, "edited", 1);
    user.startRecorder();
  }

  @Test
  void oneClickLeavesTheArtefactsOutAndIsRecorded() {
    user.choose("Open Demo Night");
    user.confirm().awaitIdle();
    user.choose(ANALYZE).pick("Method", "paper");
    user.confirm().awaitIdle();
    assertThat(imagej.log().replaceAll("\\s+", " ")).contains("give \"" + TICK + "\" a tick");
    double promised = figure("clean_pct_phasic");
    assertThat(figure("pct_phasic")).isNotEqualTo(promised);

    user.in(VIEWER).click("Show next");
    imagej.await(
        "an artefact on the page",
        () ->
            Sessions.all()
                .get(0)
                .model()
                .artefacts()
                .counted()
                .overlaps(Sessions.all().get(0).model().page()));
    user.click(TICK);
    imagej.awaitLog("Left out: ");
    user.awaitIdle();

    assertThat(figure("pct_phasic")).isEqualTo(promised);
    assertThat(offers()).isFalse();
    assertThat(user.recorded()).contains("run(\"Open Demo Night\", \"artefacts\");");
    String click = user.recorded().lines().reduce((first, last) -> last).orElseThrow();
    assertThat(click).contains(ANALYZE, "exclude=auto", "method=paper");

    imagej.macro("run('" + ANALYZE + "');");
    assertThat(imagej.log()).contains("give \"exclude=auto\"");
    assertThat(offers()).as("a macro is offered nothing").isFalse();
    imagej.macro(click);
    assertThat(figure("pct_phasic")).isEqualTo(promised);
    user.choose("Export EDF+ Annotations...");
    assertThat(user.texts()).contains("Artefacts");
    user.cancel().choose("Batch Analyze...");
    assertThat(user.texts()).contains(TICK);
  }

  @Test
  void theButtonForTheirWarningGoesWithTheLastArtefactThatMatters() {
    user.choose("Open Demo Night").confirm().awaitIdle();
    user.choose(ANALYZE).pick("Method", "paper").confirm().awaitIdle();
    assertThat(user.in(VIEWER).texts()).contains("1 warning in the Log");
    List<String> marks =
        imagej.ask(
            () ->
                Front.model().artefacts().counted().spans().stream()
                    .map(
                        span ->
                            "run('Mark Span...', 'start=%s end=%s as=exclude');"
                                .formatted(span.startSeconds(), span.endSeconds()))
                    .toList());

    imagej.macro(marks.get(0));
    assertThat(user.texts()).contains("1 warning in the Log");
    imagej.macro(String.join("", marks.subList(1, marks.size())));
    assertThat(user.texts()).doesNotContain("1 warning in the Log");
  }

  @Test
  void theTickIsRememberedForTheNextNightButSpansAndEditsAreNot() throws IOException {
    Files.createDirectories(folder.resolve("elsewhere"));
    Files.writeString(
        folder.resolve("elsewhere/mine.csv"), "start_s,end_s,edit\n8700,8705,exclude\n");
    imagej.macro(open("night"));
    user.choose(ANALYZE).click("Artefacts").in("Artefacts");
    user.type("Leave out", "8600-8620").type("Edits file", "elsewhere/mine.csv");
    user.confirm().in("Analyze REM");
    user.confirm().awaitIdle();
    assertThat(figure("excluded_s")).isEqualTo(25);

    user.choose(ANALYZE).confirm().awaitIdle();
    assertThat(figure("excluded_s")).as("this night keeps them").isEqualTo(25);

    user.choose(ANALYZE).click(TICK).confirm().awaitIdle();
    assertThat(user.recorded()).contains("exclude=auto,8600-8620");

    imagej.macro(open("edited"));
    user.choose(ANALYZE).click("Artefacts").in("Artefacts");
    assertThat(user.read("Leave out")).isEqualTo("auto");
    assertThat(user.read("Edits file")).isEmpty();
  }

  @Test
  void rescoredEpochsCountFromTheScoringFileEachTime() throws IOException {
    // The first two of the first bout's 12 epochs.
    Path edits =
        Files.writeString(folder.resolve("edited_edits.csv"), "start_s,end_s,edit\n8520,8580,N2\n");
    String analyze = "run('" + ANALYZE + "');";
    assertThat(imagej.macro(open("edited") + analyze).log()).contains("1 from edited_edits.csv");
    for (String again : List.of(analyze, "run('Detect Sleep Cycles...', 'split=none');")) {
      imagej.macro(again);
      assertThat(figure("rescored_epochs")).isEqualTo(2);
      assertThat(figure("analyzed_s")).isEqualTo(22 * 30);
    }

    Files.delete(edits);
    user.choose(ANALYZE).confirm().awaitIdle();
    assertThat(figure("rescored_epochs")).isZero();
    assertThat(figure("analyzed_s")).isEqualTo(24 * 30);
  }

  @Test
  void theHeadlessCallLeavesTimeOutAndExportsIt() {
    RunningImageJ.MacroRun run =
        imagej.macro(
            "call('org.remscope.imagej.Headless.analyze', 'open=night.edf folder=headless exclude=8600-8620 layers=artefacts no_plots');");
    assertThat(run.log()).contains("Left out: 20 s.");
    assertThat(folder.resolve("headless/annotations.edf"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("Excluded");
  }

  private static String open(String night) {
    return "run('Open EDF Recording...', 'open="
        + night
        + ".edf'); run('Detect Sleep Cycles...', 'split=none');";
  }

  private boolean offers() {
    return imagej.ask(
        () -> Windows.parts(Windows.titled(VIEWER), OfferBar.class).get(0).isShowing());
  }

  private double figure(String column) {
    return imagej.ask(
        () -> Sessions.all().get(0).model().known().rows(TableKind.SUMMARY).get(0).number(column));
  }
}
