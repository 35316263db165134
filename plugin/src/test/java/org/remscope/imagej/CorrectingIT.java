package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dialog;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.MenuSelectionManager;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.Progress;
import org.remscope.demo.DemoNight;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.viewer.Front;

/**
 * Correcting a night with real keys and the mouse. REMSCOPE_SCREENS names a folder for pictures.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CorrectingIT {
  private static final String VIEWER = " - REMscope";
  private static final String ANALYZE = "run('Analyze REM Microstructure...', 'split=none');";
  private static final String HEADER = "start_s,end_s,edit,comment\n";

  private Path folder;
  private Installation installation;
  private RunningImageJ imagej;
  private User user;

  @BeforeAll
  void start(@TempDir Path temporary) {
    folder = temporary;
    installation = Installation.in(folder).onLaptop();
    launch();
  }

  private void launch() {
    imagej = installation.start();
    user = new User(imagej);
  }

  @AfterEach
  void reset() {
    imagej.run(
        () -> {
          Windows.showing().stream().filter(Dialog.class::isInstance).forEach(Window::dispose);
          Sessions.all().forEach(Session::close);
          ij.IJ.log("\\Clear");
        });
    user.awaitIdle();
    assertThat(imagej.console()).doesNotContain("Exception");
  }

  @AfterAll
  void stop() {
    if (imagej != null) {
      imagej.close();
    }
  }

  @Test
  void keysAreRecordedAndTheCommandLineAndAReplayGiveTheSameTables() throws IOException {
    Path night =
        DemoNight.writeWithArtefacts(
            Files.createDirectories(folder.resolve("spoiled")), Progress.NONE);
    String opening = "run('Open EDF Recording...', 'open=[" + night + "]');" + ANALYZE;
    imagej.macro(opening);
    user.startRecorder();
    double before = phasic();
    String log = imagej.log();
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_A);
    Span first = target();
    look("artefact");
    imagej.press(KeyEvent.VK_X);
    awaitFollowed(1);
    look("excluded");
    assertThat(phasic()).isNotEqualTo(before);
    assertThat(target()).as("the page stays").isEqualTo(first);
    assertThat(title()).endsWith(VIEWER + " (edits not saved)");
    imagej.press(KeyEvent.VK_A);
    imagej.press(KeyEvent.VK_K);
    awaitFollowed(2);
    assertThat(target().startSeconds()).isGreaterThan(first.endSeconds());
    look("kept");

    imagej.press(KeyEvent.VK_RIGHT);
    imagej.drag(onPage(0.4), onPage(0.6));
    imagej.press(KeyEvent.VK_X);
    imagej.press(KeyEvent.VK_M);
    for (int key : List.of(KeyEvent.VK_1, KeyEvent.VK_0, KeyEvent.VK_3)) {
      imagej.press(key);
    }
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
    awaitFollowed(5);
    look("scoring");
    assertThat(imagej.log()).as("the Log is left alone").isEqualTo(log);
    assertThat(imagej.ask(() -> Front.window().isFocused())).isTrue();
    assertThat(kinds()).isEqualTo("exclude keep exclude N1 W");

    String recorded = user.recorded();
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
    imagej.awaitLog("saved 5 edits");
    assertThat(title()).endsWith("(results not saved)");
    imagej.macro("run('Save Results...', 'folder=viewer no_plots');");
    assertThat(title()).endsWith(VIEWER);
    installation.commandLine(
        "analyze", night.toString(), "--split", "none", "--no-plots", "--out", "line");
    TestNight.assertSameResults(folder.resolve("line"), folder.resolve("viewer"));

    Files.delete(EditsFile.beside(night));
    imagej.macro(
        "run('Close Recording');"
            + opening
            + recorded
            + "run('Save Results...', 'folder=replay no_plots');");
    TestNight.assertSameResults(folder.resolve("replay"), folder.resolve("viewer"));

    imagej.close();
    launch();
    user.choose("Open Results...")
        .type("Results", "viewer")
        .type("Recording", night.toString())
        .confirm()
        .awaitIdle();
    look("reopened");
    assertThat(kinds()).as("as it was left").isEqualTo("exclude keep exclude N1 W");
    assertThat(title()).endsWith(VIEWER);
    for (int left = 4; left >= 0; left--) {
      imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    }
    awaitFollowed(0);
    imagej.macro("run('Save Results...', 'folder=undone no_plots');");
    installation.commandLine(
        "analyze", night.toString(), "--split", "none", "--no-plots", "--out", "plain");
    TestNight.assertSameResults(folder.resolve("undone"), folder.resolve("plain"));
  }

  @Test
  void editsThatCannotLieBesideTheirRecordingAskWhere() {
    imagej.macro("run('Open Demo Night');");
    markByKey();
    imagej.press(KeyEvent.VK_F1);
    imagej.focus("Keys and Mouse");
    look("keys");
    user.in("Keys and Mouse").cancel();
    save();
    assertThat(user.in("Save Edits").read("Save as")).endsWith("_edits.csv");
    look("ask-where");
    user.type("Save as", "demo.csv").confirm().awaitIdle();
    markByKey(KeyEvent.VK_K, 2);
    save();
    imagej.awaitLog("saved 2 edits");
    assertThat(folder.resolve("demo.csv")).content().contains("exclude", "keep");
  }

  @Test
  void thePointerPicksAnEyeMovementAndAnOpenFigureFollows() throws IOException {
    imagej.macro(open("pointed") + ANALYZE + "run('Plot Descriptors...', 'bout=2');");
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_E);
    Span event = target();
    imagej.run(() -> Front.showPage(Front.model().page().startSeconds(), 30));
    double start = imagej.ask(() -> Front.model().page().startSeconds());
    imagej.hover(onPage((event.startSeconds() + event.durationSeconds() / 4 - start) / 30));
    imagej.call(
        () -> {
          Robot robot = new Robot();
          robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
          robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
          robot.waitForIdle();
          return true;
        });
    imagej.await(
        "the menu", () -> MenuSelectionManager.defaultManager().getSelectedPath().length > 0);
    look("menu");
    imagej.click(imagej.ask(() -> Windows.centre(Front.part("Keep This Eye Movement"))));
    awaitFollowed(1);
    imagej.hover(onPage((event.startSeconds() + event.durationSeconds() / 4 - start) / 30));
    imagej.press(KeyEvent.VK_X);
    awaitFollowed(2);
    assertThat(kinds()).isEqualTo("keep exclude");

    imagej.macro(
        "selectWindow('pointed.edf - REMscope'); run('Mark Span...', 'start=8520 end=8880 as=N2');");
    assertThat(imagej.titles())
        .contains("Bout 1 of pointed.edf")
        .doesNotContain("Bout 2 of pointed.edf");
    imagej.run(() -> Windows.titled("Bout 1 of").dispose());
  }

  @Test
  void aNightWithoutScoringIsScoredAnalyzedAndSaved() throws IOException {
    TestNight.signals(folder.resolve("bare.edf"), 1, "LOC", "ROC");
    imagej.macro("run('Open EDF Recording...', 'open=bare.edf');");
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_M);
    for (char key : "W1225R".toCharArray()) {
      imagej.press(key);
    }
    imagej.press(KeyEvent.VK_SHIFT, KeyEvent.VK_SLASH);
    imagej.press(KeyEvent.VK_3);
    look("unscored");
    assertThat(kinds()).isEqualTo("W N1 N2 N2 R R N3");
    RunningImageJ.MacroRun run =
        imagej.macro(
            "run('Mark Span...', 'start=0:04:00 end=1800 as=n2'); run('Mark Span...', 'start=1800 end=2400 as=REM');"
                + ANALYZE
                + "run('Save Scoring...');");
    assertThat(run.aborted()).as(run.log()).isFalse();
    assertThat(run.log()).contains("analyzed bare.edf");
    assertThat(folder.resolve("bare_scoring.txt"))
        .content()
        .contains("180\t30\tSleep stage ?\n210\t30\tSleep stage N3\n");
    assertThat(imagej.macro("run('Save Scoring...', 'save=bare.edf');").log())
        .contains("never replaces");
    assertThat(imagej.macro("run('Mark Span...', 'start=1 end=5 as=W');").log())
        .contains("middle of no epoch");
    assertThat(imagej.macro("run('Mark Span...', 'start=23:10:00 end=23:11:00 as=keep');").log())
        .contains("not by the clock");
  }

  @Test
  void numbersThatCannotFollowSaySoAndAreNotSaved() throws IOException {
    imagej.macro(
        open("split")
            + "run('Analyze REM Microstructure...', 'split="
            + TestNight.SPLIT_EPOCH
            + "');");
    assertThat(imagej.macro("run('Mark Span...', 'start=4800 end=5400 as=R');").log())
        .contains("do not follow", "cannot split");
    look("out-of-date");
    assertThat(imagej.macro("run('Save Results...', 'folder=stale');").aborted()).isTrue();
    assertThat(folder.resolve("stale")).doesNotExist();
    user.in(VIEWER).click("Split anew");
    awaitFollowed(1);
    user.awaitIdle();
    assertThat(imagej.ask(() -> Front.model().bouts().size())).isEqualTo(3);

    assertThat(
            imagej.macro("run('Analyze REM Microstructure...', 'original split=none');").aborted())
        .isFalse();
    assertThat(imagej.macro("run('Mark Span...', 'start=8600 end=8610 as=exclude');").log())
        .contains("applies no edits");
    assertThat(kinds()).isEqualTo("R exclude");
    assertThat(
            imagej
                .macro("run('Undo Edit'); run('Save Results...', 'folder=original no_plots');")
                .aborted())
        .isFalse();
  }

  @Test
  void cyclesAloneSeeRescoredEpochs() throws IOException {
    String count = "print('rows ' + Table.size('Sleep cycles'));";
    String log =
        imagej
            .macro(
                open("cycles")
                    + "run('Mark Span...', 'start=4800 end=5400 as=R'); run('Detect Sleep Cycles...', 'split=none');"
                    + count
                    + "run('Undo Edit');"
                    + count)
            .log();
    assertThat(log).containsSubsequence("found 3 cycles", "rows 6", "rows 4");
  }

  @Test
  void theFileIsNeverReplacedUnaskedNorLeftStale() throws IOException {
    Path file = Files.writeString(folder.resolve("kept_edits.csv"), HEADER + "10,20,exclude,\n");
    imagej.macro(open("kept") + "run('Undo Edit'); run('Save Edits...'); run('Redo Edit');");
    assertThat(file).hasContent(HEADER);

    Files.writeString(file, HEADER + "30,40,keep,a colleague's\n");
    assertThat(imagej.macro("run('Save Edits...');").aborted()).isTrue();
    save();
    user.in("Replace ").cancel().awaitIdle();
    assertThat(file).content().contains("colleague");

    Files.writeString(file, HEADER + "30,40,kep,\n");
    save();
    imagej.awaitLog("kept_edits.csv, line 2");
    user.in("Save Edits").confirm().in("Save Edits");
    look("save-as");
    user.type("Save as", "other.csv").confirm().awaitIdle();
    assertThat(file).content().contains("kep,");
    assertThat(folder.resolve("other.csv")).hasContent(HEADER + "10,20,exclude,");
  }

  @Test
  void closingAsksOnceAndSavesResultsAndEdits() throws IOException {
    imagej.macro(open("closed") + ANALYZE);
    markByKey();
    imagej.menu("Quit");
    user.in("Unsaved Results").cancel().awaitIdle();
    imagej.menu("Close Recording");
    user.in("Unsaved Results").click("Save").in("Save Results").click("Leave out").confirm();
    imagej.awaitClosed(VIEWER);
    assertThat(folder.resolve("closed_edits.csv"))
        .hasSameTextualContentAs(folder.resolve("closed_remscope/edits.csv"));
    user.pickFile(folder.resolve("closed.edf"));
    imagej.awaitLog("loaded 1 edit");
    assertThat(imagej.titles()).doesNotContain("Restore Edits");
  }

  @Test
  void anImageJThatIsKilledOffersTheEditAgainButNotToAMacro() throws IOException {
    String open = open("killed");
    imagej.macro(open);
    markByKey();
    imagej.close();
    launch();
    assertThat(folder.resolve("killed_edits.csv")).doesNotExist();
    imagej.macro(open + "run('Mark Span...', 'start=1 end=2 as=keep'); run('Close Recording');");

    user.pickFile(folder.resolve("killed.edf"));
    user.in("Restore Edits");
    look("restore");
    user.click("Restore").awaitIdle();
    assertThat(kinds()).isEqualTo("exclude");
    assertThat(title()).endsWith("(edits not saved)");

    imagej.menu("Close Recording");
    user.in("Unsaved Edits").click("Don").awaitIdle();
    user.pickFile(folder.resolve("killed.edf"));
    imagej.focus(VIEWER);
    user.awaitIdle();
    assertThat(kinds()).isEmpty();
  }

  private String open(String name) throws IOException {
    TestNight.write(folder, name, 1);
    return "run('Open EDF Recording...', 'open=" + name + ".edf');";
  }

  private void markByKey() {
    markByKey(KeyEvent.VK_X, 1);
  }

  private void markByKey(int key, int count) {
    imagej.focus(VIEWER);
    imagej.drag(onPage(0.3), onPage(0.5));
    imagej.press(key);
    imagej.await("the edit", () -> Front.model().edits().rows().size() == count);
  }

  private void save() {
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
  }

  private void awaitFollowed(int count) {
    imagej.await(
        "the result of " + count + " edits",
        () ->
            Front.model().edits().rows().size() == count
                && Front.model()
                    .result()
                    .orElseThrow()
                    .corrections()
                    .edits()
                    .rows()
                    .equals(Front.model().edits().rows()));
  }

  private Point onPage(double share) {
    return imagej.ask(() -> Front.along("signals", share));
  }

  private Span target() {
    double[] ends =
        imagej.ask(
            () ->
                Front.model()
                    .target()
                    .map(span -> new double[] {span.startSeconds(), span.endSeconds()})
                    .orElseThrow());
    return new Span(ends[0], ends[1]);
  }

  private String kinds() {
    return imagej.ask(
        () ->
            Front.model().edits().rows().stream()
                .map(edit -> edit.kind().word())
                .collect(Collectors.joining(" ")));
  }

  private String title() {
    return imagej.ask(() -> Front.window().shownTitle());
  }

  private double phasic() {
    return imagej.ask(
        () -> ij.measure.ResultsTable.getResultsTable("REM bouts").getValue("pct_phasic", 0));
  }

  private void look(String name) {
    String screens = System.getenv("REMSCOPE_SCREENS");
    if (screens != null) {
      imagej.await("the page", Front::isDrawn);
      imagej.screenshot(Path.of(screens, name + ".png"));
    }
  }
}
