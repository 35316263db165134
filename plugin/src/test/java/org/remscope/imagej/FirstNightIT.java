package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.measure.ResultsTable;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.remscope.base.Numbers;
import org.remscope.harness.RunningImageJ;
import org.remscope.viewer.Front;
import org.remscope.viewer.model.ViewerModel;

/**
 * The walk of Getting started with real keys and the mouse, from the demo night to the next day.
 */
class FirstNightIT extends AtTheViewer {
  private static final List<String> SAVED = List.of("edits.csv", "stages.txt", "page.png");

  @Test
  void aCorrectedNightComesBackAsItWasLeftAndEachCommandReplays() throws IOException {
    user.startRecorder();
    user.choose("Open Demo Night").confirm().awaitIdle();
    user.chooseInViewer("Analyze", "Analyze REM Microstructure...")
        .in("Analyze REM")
        .confirm()
        .awaitIdle();
    correct();
    save("Save Edits", "edits.csv");
    save("Save Scoring...", "stages.txt");
    user.chooseInViewer("File", "Save Page...").in("Save Page");
    assertThat(user.read("Start")).isEqualTo(Numbers.elapsed(pageStart()));
    user.type("Save as", "page.png").confirm().awaitIdle();
    user.chooseInViewer("File", "Save Results...").in("Save Results").click("Leave out");
    // So deep that the search for the recording stays in this test's folder.
    Path results = folder.resolve("a/b/c/results");
    user.type("Folder", results.toString()).confirm().awaitIdle();
    assertThat(title()).endsWith(VIEWER);
    List<String> left = seen();
    String firstDay = user.recorded();
    imagej.quit();

    launch();
    user.startRecorder();
    assertThat(user.choose("Open Results...").read("Results")).isEqualTo(results.toString());
    user.confirm().awaitIdle();
    look("next-day");
    assertThat(seen()).zipSatisfy(left, (now, then) -> assertThat(now).isEqualTo(then));

    replay("run('Close Recording');" + user.recorded());
    assertThat(kinds()).isEqualTo("exclude keep N2 exclude");
    Path byHand = Files.move(results, folder.resolve("by hand"));
    for (String name : SAVED) {
      Files.move(folder.resolve(name), folder.resolve("first " + name));
    }
    replay("run('Close Recording');" + firstDay);
    TestNight.assertSameResults(results, byHand);
    for (String name : SAVED) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(folder.resolve("first " + name));
    }
  }

  private void correct() {
    double spoiled = phasic();
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_A);
    imagej.press(KeyEvent.VK_X);
    awaitFollowed(1);
    assertThat(phasic()).as("the movement hid eye movements").isGreaterThan(spoiled);
    imagej.press(KeyEvent.VK_A);
    imagej.press(KeyEvent.VK_K);
    imagej.press(KeyEvent.VK_M);
    imagej.press(KeyEvent.VK_2);
    awaitFollowed(3);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    awaitFollowed(2);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
    awaitFollowed(3);
    imagej.press(KeyEvent.VK_M);
    imagej.press(KeyEvent.VK_F);
    imagej.press(KeyEvent.VK_RIGHT);
    user.chooseInViewer("Edit", "Mark Span...").in("Mark Span");
    assertThat(user.read("Start")).isEqualTo(Numbers.elapsed(pageStart()));
    user.type("Comment", "turned over").confirm().awaitIdle();
    awaitFollowed(4);
    assertThat(kinds()).isEqualTo("exclude keep N2 exclude");
  }

  private void save(String item, String file) {
    user.chooseInViewer("Edit", item).in(item.replace("...", ""));
    user.type("Save as", file).confirm().awaitIdle();
  }

  private void replay(String macro) {
    RunningImageJ.MacroRun run = imagej.macro(macro);
    assertThat(run.aborted()).as(macro + run.log()).isFalse();
  }

  private double pageStart() {
    return imagej.ask(() -> Front.model().page().startSeconds());
  }

  /** The title, the page, the filters, the edits, the stages and the bouts' table. */
  private List<String> seen() {
    return imagej.ask(
        () -> {
          ViewerModel model = Front.model();
          ResultsTable bouts = ResultsTable.getResultsTable("REM bouts");
          return Stream.of(
                  Front.window().shownTitle(),
                  model.page(),
                  Front.montage(),
                  model.edits().rows(),
                  model.scoring().orElseThrow().hypnogram().stages(),
                  IntStream.range(0, bouts.size()).mapToObj(bouts::getRowAsString).toList())
              .map(Object::toString)
              .toList();
        });
  }
}
