package org.remscope.viewer;

import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_F;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_U;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Button;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.base.Progress;
import org.remscope.edf.EdfWriter;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.viewer.montage.Montage;
import org.remscope.viewer.montage.MontageFile;
import org.remscope.viewer.montage.MontageLine;
import org.remscope.viewer.montage.Passband;
import org.remscope.viewer.page.SignalPanel;

/** A montage is made with real keys and the mouse, saved, remembered and loaded. */
class MontageIT {
  private static final String DERIVED = "C4 minus mean of M1 and M2";

  @TempDir Path folder;
  private RunningImageJ imagej;

  @Test
  void aMontageIsMadeMeasuredSavedAndComesBack() throws IOException {
    write("first.edf", "LOC", "ROC", "C3", "C4", "M1", "M2", "Chin");
    write("other.edf", "LOC", "ROC", "C3");
    Installation installation = Installation.in(folder);
    Montage made;
    try (RunningImageJ started = installation.start()) {
      imagej = started;
      open("first.edf");
      imagej.press(VK_F);
      imagej.press(VK_U);
      derive();
      measure();
      findInAnalysis();
      click("Signals");
      click("Save Montage...");
      pick("Save Montage", "lab.montage.json");
      String saved = folder.resolve("lab.montage.json").toString();
      imagej.await("the file", () -> new File(saved).exists());
      made = MontageFile.read(Path.of(saved));
      assertThat(made.negativeUp()).isTrue();
      assertThat(made.lines())
          .contains(
              new MontageLine(
                  "C4", List.of("M1", "M2"), new Passband(0.3, 35, 50), OptionalDouble.of(200)),
              new MontageLine("C3", List.of(), new Passband(0.3, 35, 0), OptionalDouble.of(200)),
              MontageLine.of("Chin", List.of()).with(new Passband(10, 100, 0)));
      imagej.run(ij.Prefs::savePreferences);
    }
    try (RunningImageJ started = installation.start()) {
      imagej = started;
      open("first.edf");
      String expected = made.toString();
      assertThat(imagej.ask(() -> Front.window().display().montage().toString()))
          .isEqualTo(expected);
      imagej.macro("run('Close Recording');");
      open("other.edf");
      drop("lab.montage.json");
      imagej.await("the montage", () -> Front.window().display().montage().negativeUp());
      assertThat(imagej.ask(Front::rows)).containsExactly("ROC minus LOC", "ROC", "LOC", "C3");
      imagej.awaitLog("there is no channel \"Chin\"");
      imagej.focus("Load Montage");
      imagej.press(VK_ENTER);
      imagej.awaitClosed("Load Montage");
      click("Signals");
      click("Load Montage...");
      pick("Load Montage", "other.edf");
      imagej.awaitLog("other.edf: this is not a montage");
      assertThat(imagej.console()).doesNotContain("Exception");
    }
  }

  private void derive() {
    imagej.press(VK_C);
    imagej.focus("Channels");
    type("search", "C4");
    imagej.press(VK_ENTER);
    type("search", "M1 M2");
    click("Subtract");
    click("50 Hz");
    type("scale", "2X");
    imagej.press(VK_ENTER);
    imagej.await(
        "the refusal",
        () -> ((JLabel) Front.part("remark")).getText().startsWith("The scale must be"));
    imagej.press(KeyEvent.VK_BACK_SPACE);
    "00".chars().forEach(imagej::press);
    imagej.press(VK_ENTER);
    imagej.await("the derivation", () -> Front.rows().contains(DERIVED) && Front.isDrawn());
    imagej.focus("first.edf");
  }

  /** A tenth of the page, and half of a row of 200 µV. */
  private void measure() {
    Rectangle box =
        imagej.ask(
            () -> {
              SignalPanel.PlacedRow row =
                  Front.signals().rowsInView().get(Front.rows().indexOf(DERIVED));
              int left = Front.along("signals", 0.4).x;
              int top = Windows.onScreen(Front.signals(), 0, row.top() + 5).y;
              return new Rectangle(
                  left, top, Front.along("signals", 0.5).x - left, row.height() / 2);
            });
    imagej.run(() -> new Robot().keyPress(VK_SHIFT));
    imagej.drag(box.getLocation(), new Point(box.x + box.width, box.y + box.height));
    imagej.run(() -> new Robot().keyRelease(VK_SHIFT));
    String[] words =
        imagej.ask(() -> Front.window().display().caliper().text().orElseThrow()).split(" ", -1);
    assertThat(Double.parseDouble(words[0])).isCloseTo(3, within(0.05));
    assertThat(Double.parseDouble(words[4])).isCloseTo(100, within(2.0));
    assertThat(imagej.ask(() -> Front.model().selection().isPresent())).isFalse();
  }

  private void findInAnalysis() {
    click("Analyze REM");
    imagej.focus("Analyze REM Microstructure");
    imagej.click(
        imagej.ask(
            () ->
                Windows.centre(
                    Windows.parts(Windows.titled("Analyze REM Microstructure"), Button.class)
                        .stream()
                        .filter(button -> button.getLabel().contains("Choose"))
                        .findFirst()
                        .orElseThrow())));
    imagej.focus("EEG channels");
    assertThat(
            imagej.ask(
                () ->
                    Windows.parts(Windows.titled("EEG channels"), java.awt.List.class)
                        .get(0)
                        .getItem(0)))
        .isEqualTo(DERIVED);
    for (String title : List.of("EEG channels", "Analyze REM Microstructure")) {
      imagej.focus(title);
      imagej.press(KeyEvent.VK_ESCAPE);
      imagej.awaitClosed(title);
    }
  }

  private void drop(String name) {
    String path = folder.resolve(name).toString();
    imagej.run(
        () -> {
          ViewerWindow window = Front.window();
          window
              .getTransferHandler()
              .importData(new TransferHandler.TransferSupport(window, new Dropped(new File(path))));
        });
  }

  private record Dropped(File file) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return flavor.isFlavorJavaFileListType();
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
      return List.of(file);
    }
  }

  private void write(String name, String... labels) throws IOException {
    EdfWriter writer = new EdfWriter(LocalDateTime.of(2020, 1, 1, 23, 30), "synthetic");
    for (String label : labels) {
      writer.add(
          new EdfWriter.Signal(
              label, "uV", 256, 500, i -> 20 * Math.sin(i * 0.05 + label.hashCode())));
    }
    writer.write(folder.resolve(name), 90, Progress.NONE);
  }

  private void open(String name) {
    imagej.run(() -> ij.Prefs.useJFileChooser = true);
    imagej.macro("run('Open EDF Recording...', 'open=" + name + "');");
    Cover.lift(imagej, name + " - REMscope");
    imagej.await("the first page", Front::isDrawn);
  }

  private void pick(String title, String name) {
    String path = folder.resolve(name).toString();
    imagej.focus(title);
    imagej.run(
        () -> {
          JFileChooser chooser = Windows.parts(Windows.titled(title), JFileChooser.class).get(0);
          chooser.setSelectedFile(new File(path));
          chooser.approveSelection();
        });
  }

  private void type(String field, String text) {
    click(field);
    imagej.await(field, () -> Front.part(field).isFocusOwner());
    text.chars().forEach(imagej::press);
  }

  private void click(String name) {
    imagej.await(name, () -> Front.find(name).isPresent());
    imagej.click(imagej.ask(() -> Windows.centre(Front.part(name))));
  }
}
