package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.WindowManager;
import ij.text.TextWindow;
import java.awt.Canvas;
import java.awt.Choice;
import java.awt.Point;
import java.awt.TextArea;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.imagej.session.ResultWindows;
import org.remscope.imagej.session.Sessions;
import org.remscope.recording.Span;
import org.remscope.recording.internal.InputOptions;
import org.remscope.viewer.Front;
import org.remscope.viewer.model.ViewerModel;

/** The commands from the menu, with their dialogs, worked by real keys and mouse. */
class MenuIT extends InImageJ {
  private static final String ANALYZE = "Analyze REM Microstructure...";
  private static final String ENDLESS =
      "x=WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) AS start_s, 0 AS end_s FROM n";

  @BeforeAll
  void prepare() throws IOException {
    TestNight.write(folder, "night", 1);
  }

  @Test
  void whatTheRecorderWritesReplaysToTheSameResults() throws IOException {
    Path night = TestNight.write(folder.resolve("études [a]"), "l'été [2] \"b\"", 2);
    Path out = folder.resolve("out [1");
    user.startRecorder();
    useEveryCommand(night, out);
    String macro = user.recorded();
    assertThat(macro)
        .contains(
            "offset=30",
            "min_rem=4 split=150",
            "Open Demo Night",
            "selectWindow",
            "method=paper rem_band=1-4 three_way eeg=C3 substage=[slow_only=sem AND NOT rem]",
            "bout=2",
            "channel=ROC",
            "layers=cycles,nrem,substages,custom",
            "Batch Analyze",
            "Close Recording");
    assertThat(out.resolve("night/bouts.csv")).content().contains("pct_slow_only");

    Path byHand = Files.move(out, folder.resolve("by hand"));
    imagej.run(() -> ij.plugin.frame.Recorder.getInstance().close());
    RunningImageJ.MacroRun replay = imagej.macro(macro);
    assertThat(replay.aborted()).as(macro + replay.log()).isFalse();
    TestNight.assertSameResults(out, byHand);
    assertThat(imagej.titles()).filteredOn(title -> title.startsWith("Bout 2 of l'été")).hasSize(2);
    assertThat(imagej.titles())
        .filteredOn(title -> title.startsWith("Spectrogram of ROC"))
        .hasSize(2);
  }

  @Test
  void theViewerOpensEveryTableOfTheResultAndTheyFollowTheNextAnalysis() {
    open();
    assertThat(imagej.macro("run('" + ANALYZE + "', 'split=none');").aborted()).isFalse();
    assertThat(imagej.titles()).contains("REM bouts").doesNotContain("REMscope events");
    imagej.run(
        () -> {
          JMenu menu = (JMenu) Front.part("Tables");
          menu.setSelected(true);
          for (java.awt.Component item : menu.getMenuComponents()) {
            ((JMenuItem) item).doClick(0);
            ((javax.swing.JButton) Front.part("Open as ImageJ table")).doClick(0);
          }
          menu.setSelected(false);
        });
    assertThat(imagej.titles()).contains("Sleep cycles", "REMscope summary", "REMscope events");
    int events =
        imagej.ask(() -> ij.measure.ResultsTable.getResultsTable("REMscope events").size());
    assertThat(imagej.macro("run('" + ANALYZE + "', 'rem=0-100');").aborted()).isFalse();
    assertThat(imagej.ask(() -> ij.measure.ResultsTable.getResultsTable("REMscope events").size()))
        .isLessThan(events);
    imagej.run(() -> Sessions.all().forEach(ResultWindows::closeAll));
  }

  @Test
  void escStopsAnAnalysisWhileTheViewerAnswersKeys() {
    open();
    imagej.startMacro("run('" + ANALYZE + "', 'substage=[" + ENDLESS + "]'); print('went on');");
    awaitEndlessQuery();
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_RIGHT);
    imagej.await("the next page", () -> model().page().startSeconds() == 30);
    imagej.press(KeyEvent.VK_ESCAPE);
    imagej.awaitLog("Analyze REM Microstructure was stopped");
    user.awaitIdle();
    assertThat(imagej.log()).doesNotContain("went on", "error");
    assertThat(imagej.ask(() -> model().result().isPresent())).isFalse();
    assertThat(imagej.macro("run('" + ANALYZE + "');").log()).contains("2 bouts");
  }

  @Test
  void aBusyRecordingRefusesMoreWorkUntilEscInImageJsOwnWindow() {
    open();
    imagej.run(() -> ij.Prefs.set("remscope.substage", ENDLESS));
    user.choose(ANALYZE).confirm().in("Split a Long").click("Do not split");
    awaitEndlessQuery();
    assertThat(imagej.macro("run('Detect Sleep Cycles...');").log()).contains("night.edf is busy");
    imagej.focus("ImageJ");
    imagej.press(KeyEvent.VK_ESCAPE);
    imagej.awaitLog("Analyze REM Microstructure was stopped");
  }

  @Test
  void escInAViewerStopsABatch() throws IOException {
    Path study = TestNight.write(folder.resolve("endless"), "n1", 1).getParent();
    open();
    imagej.startMacro(
        "run('Batch Analyze...', 'input=[" + study + "] substage=[" + ENDLESS + "]');");
    awaitEndlessQuery();
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_ESCAPE);
    imagej.awaitLog("Batch Analyze was stopped");
  }

  @Test
  void aTableGrowsWithItsRowsAndTheViewerSaysWhereResultsWent() {
    open();
    imagej.macro("run('" + ANALYZE + "', 'rem=0-60'); close('REM bouts');");
    imagej.awaitClosed("REM bouts");
    imagej.macro("run('" + ANALYZE + "', 'rem=0-60');");
    imagej.macro("run('" + ANALYZE + "', 'rem=0-60,90-150,180-240,270-330,360-420,450-510');");
    imagej.await("room for six rows", () -> Windows.titled("REM bouts").getHeight() > 200);
    String saved = folder.resolve("told").toString();
    imagej.macro("run('Save Results...', 'folder=[" + saved + "] no_plots');");
    imagej.await(
        "the folder in the status line",
        () ->
            Windows.parts(Windows.titled(VIEWER), javax.swing.JLabel.class).stream()
                .anyMatch(label -> ("Saved in " + saved).equals(label.getText())));
  }

  @Test
  void aTableRowGoesToItsBoutAlsoAfterSorting() {
    open();
    imagej.macro(
        "run('"
            + ANALYZE
            + "'); Table.set('bout', 0, 9, 'REM bouts'); Table.sort('bout', 'REM bouts'); Table.update('REM bouts');");
    imagej.focus("REM bouts");
    Point firstRow =
        imagej.ask(
            () -> {
              TextWindow table = (TextWindow) WindowManager.getWindow("REM bouts");
              Canvas rows = Windows.parts(table, Canvas.class).get(0);
              return Windows.onScreen(
                  rows, 20, rows.getFontMetrics(table.getTextPanel().getFont()).getHeight() * 2);
            });
    imagej.click(firstRow);
    imagej.await(
        "the second bout",
        () ->
            model()
                .page()
                .intersection(TestNight.SECOND_BOUT)
                .equals(Optional.of(TestNight.SECOND_BOUT)));
  }

  @Test
  void aMistakeIsShownAndTheDialogComesBackAsItWas() {
    open();
    user.choose(ANALYZE).click("Cycles").in("Cycles").type("Split long", "none").confirm();
    user.in("Analyze REM").type("Spans", "10000-20000").confirm();
    imagej.await(
        "the message",
        () -> Windows.showing().stream().anyMatch(ij.gui.MessageDialog.class::isInstance));
    user.confirm().in("Analyze REM");
    assertThat(user.read("Spans")).isEqualTo("10000-20000");
    assertThat(user.texts()).contains("Changed: Split long NREM at none");
    user.type("Spans", "0-300").type("EEG channels", "C3").confirm().awaitIdle();
    assertThat(imagej.log()).contains("10000-20000", "1 bout");

    open();
    user.choose(ANALYZE);
    assertThat(user.read("EEG channels")).as("a setting is remembered").isEqualTo("C3");
    assertThat(user.read("Spans")).as("but not one night's spans").isEmpty();
    user.cancel();
  }

  @Test
  void closingAsksAboutUnsavedResults() {
    open();
    imagej.macro("run('" + ANALYZE + "');");
    imagej.menu("Quit");
    user.in("Unsaved Results").cancel().awaitIdle();
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_W);
    user.in("Unsaved Results").click("Save").in("Save Results").click("Leave out").confirm();
    imagej.awaitClosed(VIEWER);
    assertThat(folder.resolve("night_remscope/bouts.csv")).exists();
  }

  @Test
  void aTextSignalAsksForItsRateAndDraggedSpansAddUp() throws IOException {
    Path text =
        Files.write(
            folder.resolve("eog.txt"),
            IntStream.range(0, 20_000)
                .mapToObj(
                    i -> Long.toString(Math.round(50 * Math.sin(i / 9.0) * Math.sin(i / 700.0))))
                .toList());
    user.pickFile(text);
    user.in("Text Signal").type("Sampling rate", "50").confirm().awaitIdle();
    assertThat(imagej.ask(() -> model().recording().durationSeconds())).isEqualTo(400);
    for (int start : List.of(200, 0, 210)) {
      imagej.run(
          () -> new SessionHost(Sessions.all().get(0)).analyzeSpan(new Span(start, start + 90)));
      imagej.await(
          "the bout",
          () ->
              model().result().stream()
                  .flatMap(result -> result.bouts().stream())
                  .anyMatch(bout -> bout.span().startSeconds() == start));
      user.awaitIdle();
    }
    assertThat(imagej.ask(() -> model().result().orElseThrow().settings().text(InputOptions.REM)))
        .isEqualTo("0-90,210-300");
  }

  @Test
  void aDroppedRecordingOpensWithTheScoringDroppedWithIt() throws IOException {
    open();
    String other = TestNight.signals(folder.resolve("dropped.edf"), 3, "LOC", "ROC").toString();
    String scoring = Files.writeString(folder.resolve("stages.txt"), "R\n".repeat(350)).toString();
    imagej.run(
        () ->
            new SessionHost(Sessions.all().get(0))
                .filesDropped(List.of(Path.of(scoring), Path.of(other))));
    imagej.awaitLog("loaded the scoring stages.txt");
    assertThat(
            imagej.ask(
                () ->
                    Sessions.all().stream()
                        .map(
                            session ->
                                session.name()
                                    + " "
                                    + session
                                        .model()
                                        .scoring()
                                        .orElseThrow()
                                        .source()
                                        .getFileName())
                        .toList()))
        .containsExactlyInAnyOrder("night.edf night.txt", "dropped.edf stages.txt");
  }

  @Test
  void aDroppedScoringAsksBeforeItClearsUnsavedResults() throws IOException {
    open();
    imagej.macro("run('" + ANALYZE + "');");
    String scoring = Files.writeString(folder.resolve("second.txt"), "R\n".repeat(350)).toString();
    imagej.run(
        () -> new SessionHost(Sessions.all().get(0)).filesDropped(List.of(Path.of(scoring))));
    user.in("Unsaved Results").cancel().awaitIdle();
    assertThat(imagej.ask(() -> model().result().isPresent())).isTrue();
    imagej.run(
        () -> new SessionHost(Sessions.all().get(0)).filesDropped(List.of(Path.of(scoring))));
    user.in("Unsaved Results").click("Don");
    imagej.awaitLog("loaded the scoring second.txt");
  }

  private void useEveryCommand(Path night, Path out) {
    user.pickFile(night);
    user.awaitIdle();
    user.choose("Load Sleep Scoring...").type("Offset", "30").confirm().awaitIdle();
    user.choose("Detect Sleep Cycles...").type("Shortest REM", "4").confirm();
    imagej.focus("Split a Long");
    imagej.run(
        () ->
            Windows.parts(Windows.titled("Split a Long"), javax.swing.JTextField.class)
                .get(0)
                .setText("150"));
    user.in("Split a Long").confirm().awaitIdle();
    user.choose("Open Demo Night").pick("Night", "Clean").confirm();
    imagej.awaitLog("This night is synthetic");
    user.awaitIdle();
    imagej.focus("\"b\".edf" + VIEWER);
    user.choose(ANALYZE).pick("Method", "paper").type("EEG channels", "C3").click("Method details");
    user.in("Method details").type("REM band", "1-4").click("Fold").confirm();
    user.in("Analyze REM").click("Custom sub-stages").in("Custom sub-stages");
    imagej.click(
        imagej.ask(
            () ->
                Windows.centre(Windows.parts(Windows.titled("Custom sub"), Choice.class).get(0))));
    imagej.press(KeyEvent.VK_DOWN);
    imagej.await(
        "an example",
        () ->
            Windows.parts(Windows.titled("Custom sub"), TextArea.class)
                .get(0)
                .getText()
                .startsWith("slow_only="));
    imagej.press(KeyEvent.VK_ENTER);
    user.click("OK").in("Analyze REM").confirm().awaitIdle();
    user.choose("Plot Descriptors...").pick("Bout", "2").confirm().awaitIdle();
    user.choose("Spectrogram...").pick("Channel", "ROC").confirm().awaitIdle();
    user.choose("Export EDF+ Annotations...")
        .pick("Write", "A copy")
        .click("Sleep stages")
        .type("Save as", out + "/copy.edf")
        .confirm()
        .awaitIdle();
    user.choose("Save Results...")
        .type("Folder", out + "/night")
        .click("Leave out")
        .confirm()
        .awaitIdle();
    user.choose("Batch Analyze...")
        .type("Nights", night.getParent().toString())
        .type("Results folder", out + "/study")
        .confirm()
        .awaitIdle();
    imagej.menu("Close Recording");
    imagej.awaitClosed("\"b\".edf" + VIEWER);
    user.awaitIdle();
  }

  private void awaitEndlessQuery() {
    imagej.await(
        "the endless query",
        () ->
            Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getMethodName().equals("subStage")));
  }

  private void open() {
    imagej.macro("run('Open EDF Recording...', 'open=[" + folder.resolve("night.edf") + "]');");
  }

  private static ViewerModel model() {
    return Sessions.all().get(0).model();
  }
}
