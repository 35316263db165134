package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.MenuSelectionManager;
import org.junit.jupiter.api.Test;
import org.remscope.base.Progress;
import org.remscope.demo.DemoNight;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.recording.Span;
import org.remscope.scoring.internal.EditsFile;
import org.remscope.viewer.Front;

/** Correcting a night with real keys and the mouse. */
class CorrectingIT extends AtTheViewer {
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

    comeBackAndUndoAll(night);
  }

  private void comeBackAndUndoAll(Path night) throws IOException {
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
    imagej.click(imagej.ask(() -> Windows.centre(Front.part("Keep This Event"))));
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
}
