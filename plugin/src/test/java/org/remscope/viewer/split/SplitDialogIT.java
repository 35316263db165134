package org.remscope.viewer.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.remscope.cycles.CycleDetection;
import org.remscope.cycles.CycleSettings;
import org.remscope.cycles.SleepCycles;
import org.remscope.cycles.Split;
import org.remscope.harness.Installation;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;
import org.remscope.scoring.Hypnogram;
import org.remscope.viewer.Front;
import org.remscope.viewer.ViewerNight;

/** The split dialog in real ImageJ. N3 returns at epochs 111 and 201 of a period from 11 to 270. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SplitDialogIT {
  private static final String NIGHT = "W*10 N2*20 N3*30 N2*50 N3*30 N2*60 N3*20 N2*50 R*20 W*10";
  private static final int EPOCHS = 300;
  private static final String TITLE = "Split a Long";

  private static volatile CompletableFuture<String> answer;

  private RunningImageJ imagej;

  @BeforeAll
  void start(@TempDir Path folder) {
    imagej = Installation.in(folder).start();
  }

  @BeforeEach
  void ask() {
    imagej.run(
        () ->
            answer =
                CompletableFuture.supplyAsync(
                    () -> {
                      SleepCycles cycles =
                          CycleDetection.detect(
                              Hypnogram.of(ViewerNight.stages(NIGHT), 30), CycleSettings.DEFAULT);
                      return SplitDialog.ask(ij.IJ.getInstance(), cycles)
                          .map(Split::text)
                          .orElse("cancelled");
                    }));
    imagej.focus(TITLE);
    imagej.click(imagej.ask(() -> Windows.centre(Front.part("epochs"))));
    imagej.await("the keys", () -> Front.part("epochs").isFocusOwner());
  }

  @AfterEach
  void close() {
    imagej.run(
        () ->
            Windows.showing().stream().filter(JDialog.class::isInstance).forEach(Window::dispose));
  }

  @AfterAll
  void stop() {
    if (imagej != null) {
      imagej.close();
    }
  }

  @Test
  void aClickNearASuggestionPicksIt() {
    clickEpoch(112);
    awaitOutcome("The period of 130 min becomes 50 min and 80 min.");
    clickEpoch(200);
    awaitOutcome("The period of 130 min becomes 95 min and 35 min.");
    imagej.press(KeyEvent.VK_ENTER);
    assertThat(awaitAnswer()).isEqualTo("201");
  }

  @Test
  void anotherEpochCanBeClickedButNoneOutsideANremPeriod() {
    clickEpoch(280);
    awaitOutcome("Epoch 280 is not in a NREM part.");
    assertThat(imagej.ask(() -> Front.part("Split").isEnabled())).isFalse();
    clickEpoch(150);
    awaitOutcome("The period of 130 min becomes 69.5 min and 60.5 min.");
    imagej.click(imagej.ask(() -> Windows.centre(Front.part("Split"))));
    assertThat(awaitAnswer()).isEqualTo("150");
  }

  @Test
  void epochsCanBeTyped() {
    "201,111".chars().forEach(imagej::press);
    imagej.press(KeyEvent.VK_ENTER);
    assertThat(awaitAnswer()).isEqualTo("111,201");
  }

  @Test
  void theUserCanDecline() {
    imagej.click(imagej.ask(() -> Windows.centre(Front.part("Do not split"))));
    assertThat(awaitAnswer()).isEqualTo("none");
  }

  @Test
  void escCancels() {
    imagej.press(KeyEvent.VK_ESCAPE);
    assertThat(awaitAnswer()).isEqualTo("cancelled");
  }

  private void clickEpoch(int epoch) {
    imagej.click(
        imagej.ask(
            () -> {
              JComponent chart = Front.part("hypnogram");
              double x =
                  SplitChart.MARGIN
                      + (epoch - 0.5) / EPOCHS * (chart.getWidth() - 2 * SplitChart.MARGIN);
              return Windows.onScreen(chart, (int) x, chart.getHeight() / 2);
            }));
  }

  private void awaitOutcome(String text) {
    imagej.await(text, () -> ((JLabel) Front.part("outcome")).getText().equals(text));
  }

  private String awaitAnswer() {
    imagej.await("the answer", () -> answer.isDone());
    return imagej.ask(() -> answer.get());
  }
}
