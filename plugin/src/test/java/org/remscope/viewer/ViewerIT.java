package org.remscope.viewer;

import static java.awt.event.KeyEvent.VK_B;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F5;
import static java.awt.event.KeyEvent.VK_G;
import static java.awt.event.KeyEvent.VK_L;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_MINUS;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_T;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.dnd.DnDConstants;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JToolTip;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.viewer.page.TraceRow;

/** The viewer in real ImageJ, worked by real keys and the mouse. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ViewerIT {
  private static final String VIEWER = "small.edf - REMscope";

  private RunningImageJ imagej;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    ViewerNight.write(folder, 0);
    Files.writeString(folder.resolve("other.txt"), "N2\n".repeat(100));
    imagej = Installation.in(folder).start();
  }

  @AfterEach
  void closeWindows() {
    imagej.run(
        () ->
            Windows.showing().stream()
                .filter(window -> !(window instanceof ij.ImageJ))
                .forEach(Window::dispose));
    assertThat(imagej.console()).doesNotContain("Exception");
  }

  @AfterAll
  void stop() {
    if (imagej != null) {
      imagej.close();
    }
  }

  @Test
  void keysPageAndGoFromBoutToBoutAndEventToEvent() {
    analyze();
    awaitPage(1260, 30);
    imagej.press(VK_RIGHT);
    awaitPage(1290, 30);
    imagej.press(VK_LEFT);
    awaitPage(1260, 30);
    imagej.press(VK_B);
    awaitPage(2610, 30);
    imagej.press(VK_B);
    imagej.await("a remark", () -> Front.hint().equals("There is no later bout."));
    imagej.press(VK_SHIFT, VK_B);
    awaitPage(1260, 30);
    // The formula's first movement in this bout is a rapid one around 1290 s.
    imagej.press(VK_E);
    imagej.await("the event", () -> Front.model().target().orElseThrow().durationSeconds() < 30);
    assertThat(
            imagej.ask(
                () ->
                    Front.model().target().orElseThrow().contains(1290)
                        && Front.model().page().contains(1290)))
        .isTrue();
  }

  @Test
  void theWheelZoomsAtThePointerFromASecondToTheNight() {
    open();
    imagej.run(() -> Front.showPage(600, 30));
    Point middle = imagej.ask(() -> Front.along("signals", 0.5));
    for (double length : new double[] {20, 15, 10, 5, 3, 2, 1}) {
      imagej.wheel(middle, -1);
      awaitPage(615 - length / 2, length);
    }
    imagej.press(VK_MINUS);
    awaitPage(614, 2);
    imagej.wheel(middle, 20);
    awaitPage(0, ViewerNight.SECONDS);
  }

  @Test
  void aClickOnTheOverviewGoesToThatEpoch() {
    open();
    imagej.click(imagej.ask(() -> Front.along("overview", 2025.0 / ViewerNight.SECONDS)));
    awaitPage(2010, 30);
    imagej.await(
        "the epoch",
        () -> ((JLabel) Front.part("position")).getText().startsWith("Epoch 68 of 100, stage N2"));
  }

  @Test
  void aTrackIsHiddenFromItsMenuAndTheKeysComeBack() {
    analyze();
    imagej.await("the annotations", () -> Front.tracks().contains("Annotations"));
    assertThat(imagej.ask(Front::tracks))
        .containsExactly(
            "Annotations", "Stage", "Eye movements", "SEM events", "REM events", "Sub-stage");
    int height = imagej.ask(() -> Front.signals().getHeight());
    click("Tracks");
    click("Sub-stage");
    imagej.await("room for the signals", () -> Front.signals().getHeight() > height);
    assertThat(imagej.ask(Front::tracks)).contains("Stage").doesNotContain("Sub-stage");
    click("Tracks");
    click("Cycle");
    imagej.await("the track that a low screen hides", () -> Front.tracks().contains("Cycle"));
    click("Tracks");
    imagej.await("the menu", () -> Front.find("Stage").isPresent());
    imagej.press(VK_DOWN);
    imagej.press(VK_ESCAPE);
    imagej.await("the menu to close", () -> Front.find("Stage").isEmpty());
    imagej.press(VK_RIGHT);
    awaitPage(1290, 30);
  }

  @Test
  void aDraggedSpanIsAnalyzedAsABout() {
    open();
    imagej.run(() -> Front.showPage(300, 300));
    imagej.drag(
        imagej.ask(() -> Front.along("signals", 0.75)),
        imagej.ask(() -> Front.along("signals", 0.25)));
    imagej.await(
        "the selection",
        () -> Front.model().selection().filter(span -> span.durationSeconds() > 149).isPresent());
    imagej.press(VK_ENTER);
    imagej.await("the result", () -> Front.model().result().isPresent());
    List<Double> ends =
        imagej.ask(
            () ->
                Front.model().bouts().stream()
                    .flatMap(
                        bout -> Stream.of(bout.span().startSeconds(), bout.span().endSeconds()))
                    .toList());
    assertThat(ends).hasSize(2);
    assertThat(ends.get(0)).isCloseTo(375, within(0.3));
    assertThat(ends.get(1)).isCloseTo(525, within(0.3));
  }

  @Test
  void aRowOfTheBoutListGoesToItsBout() {
    analyze();
    imagej.press(VK_L);
    imagej.await("the list", () -> Front.find("bouts").isPresent());
    imagej.click(
        imagej.ask(
            () -> {
              JTable table = (JTable) Front.part("bouts");
              return Windows.onScreen(table, 50, (int) table.getCellRect(1, 0, true).getCenterY());
            }));
    awaitPage(2604, 312);
    imagej.press(VK_SHIFT, VK_B);
    awaitPage(1254, 312);
    assertThat(imagej.ask(() -> ((JTable) Front.part("bouts")).getSelectedRow())).isZero();
  }

  @Test
  void channelsAreChosenByTheirLabels() {
    open();
    assertThat(imagej.ask(Front::rows)).containsExactly("EOG", "EEG C3", "Marker");
    imagej.press(VK_C);
    imagej.focus("Channels");
    click("search");
    imagej.await("the search field", () -> Front.part("search").isFocusOwner());
    "C3".chars().forEach(imagej::press);
    imagej.await("one channel", () -> ((JTable) Front.part("channels")).getRowCount() == 1);
    click("Add");
    click("Remove");
    click("Show");
    imagej.await("the other rows", () -> Front.rows().equals(List.of("EOG", "Marker")));
  }

  @Test
  void aTypedEpochIsGoneTo() {
    open();
    imagej.press(VK_G);
    imagej.focus("Go To");
    click("where");
    imagej.await("the field", () -> Front.part("where").isFocusOwner());
    "41".chars().forEach(imagej::press);
    imagej.press(VK_ENTER);
    awaitPage(1200, 30);
  }

  @Test
  void keysAreAnsweredWhileTheNightIsDrawnAndEscStopsIt() {
    imagej.run(HeldNight::open);
    imagej.focus("made.edf");
    imagej.await("the first page", Front::isDrawn);
    imagej.run(HeldNight::hold);
    imagej.press(VK_N);
    imagej.await(
        "half the night", () -> HeldNight.isHeld() && Front.hint().startsWith("Drawing ("));
    imagej.press(VK_DOWN);
    imagej.await(
        "less gain", () -> ((TraceRow) Front.signals().rowsInView().get(0).row()).gain() < 1);
    imagej.press(VK_ESCAPE);
    imagej.await("the stop", () -> Front.hint().startsWith("Drawing was stopped"));
    imagej.run(HeldNight::release);
    imagej.await("the reader to rest", HeldNight::isIdle);
    assertThat(imagej.ask(() -> HeldNight.LAST_SECOND_READ.get()))
        .isLessThan(HeldNight.SECONDS * 6L / 10);
    assertThat(imagej.ask(() -> HeldNight.ESCAPES.get())).isEqualTo(1);
    imagej.press(VK_F5);
    imagej.await("the rest of the night", Front::isDrawn);
  }

  @Test
  void theTooltipGivesTimeValueStageAndSubStage() {
    analyze();
    imagej.run(() -> Front.showPage(1289.5, 1));
    imagej.press(VK_T);
    imagej.await("the page by the clock", () -> Front.showsClock() && Front.isDrawn());
    Point onEog =
        imagej.ask(
            () ->
                Windows.onScreen(
                    Front.signals(),
                    Front.along("signals", 0.5).x - Front.signals().getLocationOnScreen().x,
                    20));
    imagej.hover(new Point(onEog.x, onEog.y + 5));
    imagej.hover(onEog);
    imagej.await("the tooltip", () -> !tooltip().isEmpty());
    assertThat(imagej.ask(ViewerIT::tooltip))
        .contains("0:21:30.000 (1290.000 s), clock 23:51:30")
        .contains("Epoch 44 of 100, stage R, cycle 1", "Bout 1, sub-stage 3 (REM)")
        .containsPattern("EOG: " + (int) ViewerNight.eog(1290) + "\\.\\d+ µV");
  }

  @Test
  void aDroppedScoringIsLoadedAndNeverTakenAsAMove() {
    open();
    imagej.run(() -> DraggedFile.offer("other.txt"));
    imagej.focus(DraggedFile.TITLE);
    Point from = imagej.ask(() -> Windows.centre(Windows.titled(DraggedFile.TITLE)));
    imagej.hover(from);
    imagej.run(
        () -> {
          Robot robot = new Robot();
          robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
          robot.mouseMove(from.x + 20, from.y);
        });
    // A drag learns of its target only while the pointer moves.
    imagej.await(
        "the viewer to offer a copy",
        () -> {
          new Robot()
              .mouseMove(MouseInfo.getPointerInfo().getLocation().x == 600 ? 610 : 600, from.y);
          return DraggedFile.ACCEPTED.get() == DnDConstants.ACTION_COPY;
        });
    imagej.run(() -> new Robot().mouseRelease(InputEvent.BUTTON1_DOWN_MASK));
    imagej.await(
        "the other scoring",
        () -> Front.model().scoring().orElseThrow().source().endsWith("other.txt"));
  }

  private static String tooltip() {
    return Windows.showing().stream()
        .flatMap(window -> Windows.parts(window, JToolTip.class).stream())
        .map(JToolTip::getTipText)
        .findFirst()
        .orElse("");
  }

  private void open() {
    run("");
  }

  private void analyze() {
    run("run('Analyze REM Microstructure...', 'method=package');");
  }

  private void run(String afterOpening) {
    RunningImageJ.MacroRun run =
        imagej.macro("run('Open EDF Recording...', 'open=small.edf');" + afterOpening);
    assertThat(run.aborted()).as(run.log()).isFalse();
    Cover.lift(imagej, VIEWER);
    imagej.await("the first page", () -> Front.isDrawn() && Front.tracks().contains("Annotations"));
  }

  private void click(String name) {
    imagej.await(name, () -> Front.find(name).isPresent());
    imagej.click(imagej.ask(() -> Windows.centre(Front.part(name))));
  }

  private void awaitPage(double start, double length) {
    imagej.await("the page of " + length + " s from " + start, () -> Front.pageIs(start, length));
  }
}
