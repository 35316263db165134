package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.remscope.export.Csv;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.step.TableKind;
import org.remscope.viewer.model.ViewerModel;

/** Open Results, the steps through a study and the searchable list, with real keys. */
class ReopeningIT extends InImageJ {
  private static final String OPEN = "Open Results...";
  private static final String HEADER = "start_s,end_s,edit\n";

  @Override
  Installation adapted(Installation usual) {
    return usual.onLaptop();
  }

  @BeforeAll
  void prepare() {
    user.startRecorder();
  }

  private void run(String macro) {
    RunningImageJ.MacroRun run = imagej.macro(macro);
    assertThat(run.aborted()).as(run.log()).isFalse();
  }

  /** Analyzes NAME.edf with one edit into NAME_remscope. */
  private Path saved(String name) throws IOException {
    TestNight.write(folder, name, name.length());
    Files.writeString(folder.resolve(name + "_edits.csv"), HEADER + "8600,8620,exclude\n");
    run(
        "call('org.remscope.imagej.Headless.analyze', 'open=%s.edf folder=%s_remscope split=none no_plots');"
            .formatted(name, name));
    return folder.resolve(name + "_remscope");
  }

  private static ViewerModel model() {
    return Sessions.all().get(0).model();
  }

  private void awaitExcluded(double seconds) {
    imagej.await(
        seconds + " s left out",
        () ->
            !Sessions.all().isEmpty()
                && model().result().isPresent()
                && model().known().rows(TableKind.SUMMARY).get(0).number("excluded_s") == seconds);
    user.awaitIdle();
  }

  private void awaitText(String text) {
    imagej.await(
        text,
        () ->
            Windows.showing().stream()
                .flatMap(window -> Windows.parts(window, JLabel.class).stream())
                .anyMatch(
                    label -> label.isShowing() && String.valueOf(label.getText()).contains(text)));
    user.awaitIdle();
  }

  @Test
  void resultsOpenWithoutTheirScoringAreRecordedAndSaveAgainAlike() throws IOException {
    Path results = saved("one");
    Files.delete(folder.resolve("one.txt"));
    Files.delete(folder.resolve("one_edits.csv"));
    user.choose(OPEN).type("Results", results.resolve("run.json").toString());
    user.confirm();
    awaitExcluded(20);
    user.in(VIEWER);
    imagej.press(KeyEvent.VK_END);
    imagej.await("the end", () -> model().page().endSeconds() == TestNight.SECONDS);
    String line = user.recorded().lines().reduce((first, last) -> last).orElseThrow();
    assertThat(line).contains(OPEN, "one_remscope", "one.edf");
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_W);
    imagej.awaitClosed(VIEWER);

    user.choose(OPEN).confirm();
    awaitExcluded(20);
    assertThat(imagej.ask(() -> model().page().endSeconds())).isEqualTo(TestNight.SECONDS);
    run(
        "run('Close Recording');"
            + line
            + "run('Save Results...', 'folder=again'); run('Plot Descriptors...'); run('Export EDF+ Annotations...', 'save=marks.edf');");
    TestNight.assertSameResults(folder.resolve("again"), results);
    run("run('Analyze REM Microstructure...', 'split=none');");
    awaitExcluded(20);
  }

  @Test
  void aRecordingOffersItsResultsAndThoseTheNewerEdits() throws IOException {
    saved("offered");
    Files.writeString(
        folder.resolve("offered_edits.csv"), HEADER + "8600,8620,exclude\n8700,8705,exclude\n");
    user.pickFile(folder.resolve("offered.edf"));
    awaitText("saved in offered_remscope");
    user.in(VIEWER).click("Open results");
    awaitExcluded(20);
    awaitText("offered_edits.csv is newer");
    assertThat(imagej.ask(() -> Sessions.all().size())).isEqualTo(1);
    user.click("Use the newer edits");
    awaitExcluded(25);
  }

  @Test
  void whatDoesNotFitIsRefusedAndOpensNoWindow() throws IOException {
    Path results = saved("spoiled");
    TestNight.write(folder, "stranger", 3);
    String open = "run('" + OPEN + "', 'folder=spoiled_remscope%s');";
    assertThat(imagej.macro(open.formatted(" open=stranger.edf")).log())
        .contains("not the recording");
    Files.move(folder.resolve("spoiled.edf"), folder.resolve("renamed.edf"));
    assertThat(imagej.macro(open.formatted("")).log())
        .contains("spoiled.edf, was not found", "open=");
    Files.write(
        results.resolve("events.csv"),
        Files.readAllLines(results.resolve("events.csv")).subList(0, 3));
    assertThat(imagej.macro(open.formatted(" open=renamed.edf")).log()).contains("events.csv");
    Path run = results.resolve("run.json");
    Files.writeString(run, Files.readString(run).replace("\"format\": 1", "\"format\": 2"));
    assertThat(imagej.macro(open.formatted("")).log()).contains("a later release");
    assertThat(imagej.titles()).noneMatch(title -> title.contains(VIEWER));
  }

  @Test
  void cyclesAloneOpenOverTheirRecording() throws IOException {
    TestNight.write(folder, "cycles", 1);
    run(
        "run('Open EDF Recording...', 'open=cycles.edf'); run('Detect Sleep Cycles...', 'split=first'); run('Save Results...', 'no_plots'); run('Close Recording');");
    Files.delete(folder.resolve("cycles.txt"));
    run(
        "run('"
            + OPEN
            + "', 'folder=cycles_remscope'); run('Save Results...', 'folder=cycles_again');");
    TestNight.assertSameResults(folder.resolve("cycles_again"), folder.resolve("cycles_remscope"));
    run("run('Analyze REM Microstructure...');");
    assertThat(imagej.ask(() -> model().bouts().size())).isEqualTo(2);
  }

  @Test
  void aStudyIsSteppedThroughCorrectedAndUpdated() throws IOException {
    TestNight.write(folder.resolve("lab/a"), "night", 1);
    TestNight.write(folder.resolve("lab/b"), "night", 2);
    String batch = "run('Batch Analyze...', 'input=lab output=study no_plots');";
    run(batch);

    user.choose(OPEN).type("Results", folder.resolve("study").toString()).confirm();
    awaitText("Night 1 of 2");
    run("run('Mark Span...', 'start=8600 end=8630 as=exclude');");
    awaitExcluded(30);
    user.in(VIEWER);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_PAGE_DOWN);
    user.in("Unsaved").confirm();
    user.in("Save Results").confirm();
    awaitText("Night 2 of 2");
    imagej.await("one viewer", () -> Sessions.all().size() == 1);
    assertThat(imagej.ask(() -> model().recording().path().toString())).endsWith("b/night.edf");
    user.in(VIEWER).click("Update study");
    awaitText("Updated the tables of 2 nights");
    assertThat(
            Csv.read(folder.resolve("study/study_summary.csv"))
                .column("excluded_s")
                .get(0)
                .number())
        .hasValue(30);
    assertThat(imagej.macro(batch).log()).contains("analyzed 0 nights; 2 unchanged");
    user.in(VIEWER);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_PAGE_UP);
    awaitText("Night 1 of 2");
    awaitExcluded(30);
  }

  private static JTable findings() {
    return Windows.parts(Windows.titled(VIEWER), JTable.class).stream()
        .filter(table -> "findings".equals(table.getName()))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theListIsSearchedWithoutTheViewersKeysAndFollowsEdits() throws IOException {
    saved("listed");
    run("run('" + OPEN + "', 'folder=listed_remscope');");
    user.in(VIEWER);
    double length = imagej.ask(() -> model().page().durationSeconds());
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_F);
    imagej.await("the field", () -> Windows.titled(VIEWER).getFocusOwner() instanceof JTextField);
    // Each of these is also a command: N shows the whole night, and G and C open dialogs.
    "STAGE N2 C".chars().forEach(imagej::press);
    imagej.press(KeyEvent.VK_BACK_SPACE);
    awaitText("0 of ");
    assertThat(imagej.ask(() -> model().page().durationSeconds())).isEqualTo(length);
    imagej.press(KeyEvent.VK_ESCAPE);
    imagej.await(
        "the page's keys", () -> !(Windows.titled(VIEWER).getFocusOwner() instanceof JTextField));
    imagej.press(KeyEvent.VK_HOME);
    imagej.await("the start", () -> model().page().startSeconds() == 0);

    run("run('Mark Span...', 'start=8520 end=8550 as=N2');");
    imagej.await("the edit in the list", () -> findings().getRowCount() == 1);
    user.awaitIdle();
    user.in(VIEWER);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_F);
    imagej.click(imagej.ask(() -> Windows.onScreen(findings(), 50, 10)));
    imagej.await("the edit", () -> model().page().contains(8535));
    imagej.press(KeyEvent.VK_N);
    imagej.await("the whole night", () -> model().page().equals(model().night()));
  }

  @Test
  void aDroppedFolderAsksForARenamedRecording() throws IOException {
    String results = saved("dropped").toString();
    Files.move(folder.resolve("dropped.edf"), folder.resolve("moved.edf"));
    TestNight.write(folder, "host", 1);
    run("run('Open EDF Recording...', 'open=host.edf');");
    imagej.run(
        () -> new SessionHost(Sessions.all().get(0)).filesDropped(List.of(Path.of(results))));
    imagej.awaitLog("Choose it under");
    user.in("Open Results").confirm();
    user.in("Open Results").type("Recording", folder.resolve("moved.edf").toString()).confirm();
    awaitExcluded(20);
  }
}
