package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.remscope.harness.Installation;
import org.remscope.harness.Windows;
import org.remscope.imagej.session.ResultWindows;
import org.remscope.imagej.session.Sessions;
import org.remscope.internal.measures.Steps;
import org.remscope.internal.settings.Option;
import org.remscope.recording.Span;
import org.remscope.viewer.Front;
import org.remscope.viewer.model.TimeAxis;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageFile;
import org.remscope.viewer.montage.MontageLine;
import org.remscope.viewer.montage.Passband;

/** From the viewer's own menus, with real keys, on a screen of 1366 x 768. */
class LaptopIT extends InImageJ {

  @Override
  Installation adapted(Installation usual) {
    return usual.onLaptop();
  }

  @BeforeAll
  void prepare() throws IOException {
    TestNight.write(folder, "night", 1);
  }

  @AfterEach
  @Override
  void reset() {
    imagej.run(() -> Sessions.all().forEach(ResultWindows::closeAll));
    String log = imagej.log();
    super.reset();
    assertThat(log).doesNotContainPattern("\\s--[a-z]");
  }

  @Test
  void afterAnalyzeTheViewerKeepsTheScreenAndTheKeys() {
    imagej.macro("run('Open Demo Night', 'artefacts'); close('Log');");
    user.chooseInViewer("Analyze", "Analyze REM Microstructure...");
    user.in("Analyze REM").confirm().awaitIdle();
    imagej.await("the keys", () -> Front.window().isFocused());
    imagej.press(KeyEvent.VK_B);
    imagej.await("the next bout", () -> Front.model().currentBout().orElseThrow().number() == 2);
    assertThat(imagej.titles()).doesNotContain("REM bouts");
    click("Not now");
    assertThat(imagej.ask(() -> Front.part("signals").getHeight() * 2 > Front.window().getHeight()))
        .isTrue();
    int bouts = imagej.ask(() -> Front.model().bouts().size());
    assertThat(imagej.macro("print(Table.size('REM bouts'));").log()).isEqualTo(bouts + "\n");

    user.chooseInViewer("Tables", "Bouts");
    imagej.click(imagej.ask(() -> Windows.onScreen(Front.part("table"), 30, 50)));
    imagej.await("the row's bout", () -> Front.model().currentBout().orElseThrow().number() == 3);
    imagej.press(KeyEvent.VK_B);
    imagej.await("the next bout", () -> Front.model().currentBout().orElseThrow().number() == 4);
    click("Copy");
    assertThat(
            imagej.call(
                () ->
                    (String)
                        java.awt.Toolkit.getDefaultToolkit()
                            .getSystemClipboard()
                            .getData(java.awt.datatransfer.DataFlavor.stringFlavor)))
        .startsWith("Bout\t")
        .contains("Phasic (%)")
        .hasLineCount(bouts + 1);
    imagej.press(KeyEvent.VK_F1);
    user.in("Keys and Mouse");
    assertThat(
            imagej.ask(
                () ->
                    new java.awt.Rectangle(1366, 768)
                        .contains(Windows.titled("Keys and").getBounds())))
        .isTrue();
    user.cancel();
    click("Warnings");
    imagej.await("the Log", () -> Windows.titled("Log").isFocused());
    imagej.macro("run('Analyze REM Microstructure...', 'rem=0-100');");
    assertThat(imagej.ask(() -> ((JTable) Front.part("table")).getRowCount())).isEqualTo(1);
    assertThat(imagej.titles()).contains("REM bouts");
  }

  @Test
  void aSavedPageReplaysToTheSameBytes() throws IOException {
    open();
    user.startRecorder();
    imagej.run(() -> Front.showPage(8530, 20));
    Path png = folder.resolve("page.png");
    user.chooseInViewer("File", "Save Page...");
    user.in("Save Page").type("Save as", png.toString()).confirm().awaitIdle();
    String macro = user.recorded();
    imagej.run(
        () -> {
          ij.plugin.frame.Recorder.getInstance().close();
          Front.showPage(0, 30);
          Front.model().select(Optional.of(new Span(8535, 8540)));
          Front.window().setSize(1100, 560);
        });
    Path byHand = Files.move(png, folder.resolve("by hand.png"));

    assertThat(macro).contains("start=2:22:10 length=20");
    assertThat(imagej.macro(macro).aborted()).isFalse();
    assertThat(png).hasSameBinaryContentAs(byHand);
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(image.getWidth()).isEqualTo(2000);
    assertThat(image.getRGB(1, 1)).isEqualTo(Color.WHITE.getRGB());
  }

  @Test
  void aPageTakesItsChannelsAndFiltersFromAMontageAndReachesTheEndOfTheNight() throws IOException {
    open();
    MontageLine line =
        new MontageLine("C3", List.of(), new Passband(0.3, 12, 0), OptionalDouble.of(200));
    MontageFile.write(
        new Montage(List.of(line), false, false), folder.resolve("paper.montage.json"));
    imagej.macro(
        "for (i = 0; i < 2; i++) { kinds = newArray('svg', 'png'); run('Save Page...', 'save=all.' + kinds[i] + ' start=0 length=99999 montage=paper.montage.json'); }");

    assertThat(folder.resolve("all.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">C3<", line.filters().text(), "100 µV", "Sub-stage", "2:30:00")
        .doesNotContain("<image", ">LOC<");
    BufferedImage image = ImageIO.read(folder.resolve("all.png").toFile());
    // C3 is 80 µV from peak to peak: at this scale a dark band of 0.4 of its row, or 41 dots.
    int x = 2 * (1000 - TimeAxis.SCALE_WIDTH) - 4;
    assertThat(
            IntStream.range(image.getHeight() - 230, image.getHeight() - 90)
                .filter(y -> new Color(image.getRGB(x, y)).getRed() < 110)
                .count())
        .isBetween(25L, 50L);
  }

  @Test
  void aPageThatCannotBeSavedIsRefused() {
    open();
    assertThat(imagej.macro("run('Save Page...', 'save=night.edf');").log())
        .contains("End the name with .png or .svg");
    assertThat(imagej.macro("run('Save Page...', 'start=99999');").log())
        .contains("before its end at 10500 s");
    assertThat(imagej.macro("run('Save Page...', 'length=long');").log())
        .contains("'long' is not a number of seconds");
    assertThat(imagej.macro("run('Save Page...', 'montage=night.txt');").log())
        .contains("not a montage");
  }

  @Test
  void theReportIsOfferedAfterSaving() {
    open();
    user.chooseInViewer("File", "Save Results...");
    user.in("Save Results").confirm().awaitIdle();
    assertThat(imagej.ask(() -> Front.part("Open the report").isShowing())).isTrue();
    // Elsewhere the click would start a real browser.
    if (!imagej.ask(
        () ->
            java.awt.Desktop.isDesktopSupported()
                && java.awt.Desktop.getDesktop().isSupported(java.awt.Desktop.Action.BROWSE))) {
      click("Open the report");
      imagej.awaitLog("Open this file in one: " + folder.resolve("night_remscope/report.html"));
      user.in("Show Report").confirm();
      String log = imagej.macro("run('Show Report');").log();
      assertThat(Path.of(log.substring(log.indexOf('/')).strip()))
          .content(StandardCharsets.UTF_8)
          .contains("night.edf", "</html>");
    }
  }

  @Test
  void controlOAsksForARecording() {
    imagej.macro("run('Open EDF Recording...', 'open=night.edf');");
    imagej.run(() -> ij.Prefs.useJFileChooser = true);
    imagej.focus(VIEWER);
    imagej.press(KeyEvent.VK_CONTROL, KeyEvent.VK_O);

    user.in("Open EDF Recording").cancel();
    assertThat(imagej.titles()).noneMatch(title -> title.contains("Open EDF"));
  }

  @Test
  void noRefusalNamesACommandLineOption() throws IOException {
    open();
    for (Option<?> setting : Steps.options()) {
      if (!setting.isFlag()) {
        imagej.macro(
            "run('Analyze REM Microstructure...', 'split=none " + setting.key() + "=-1?');");
      }
    }
    Files.writeString(
        folder.resolve("nights.csv"),
        "recording,split,eog\nnight.edf,soon,\nnight.edf,,Fz\nnight.edf,,\n");
    imagej.macro("run('Batch Analyze...', 'input=nights.csv output=study no_plots');");
    assertThat(imagej.log())
        .contains("line 2: \"split\" cannot be 'soon'", "2 failed")
        .doesNotContainPattern("\\s--[a-z]");
  }

  private void open() {
    imagej.macro(
        "run('Open EDF Recording...', 'open=night.edf'); run('Analyze REM Microstructure...', 'split=none');");
  }

  private void click(String name) {
    imagej.click(imagej.ask(() -> Windows.centre(Front.part(name))));
  }
}
