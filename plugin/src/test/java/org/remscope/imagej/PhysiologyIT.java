package org.remscope.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JFrame;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;
import org.remscope.harness.Windows;
import org.remscope.internal.heart.HeartStep;
import org.remscope.viewer.Front;

class PhysiologyIT extends AtTheViewer {
  private static final String COMMAND = "Analyze REM Microstructure...";

  @Test
  void theHeartIsChosenSeenPlottedAndReplayed() {
    imagej.macro("run('Open Demo Night', 'artefacts'); close('Log');");
    user.startRecorder();
    user.choose(COMMAND).pick("ECG channel", "Automatic: ECG");
    look("heart-dialog");
    user.confirm().awaitIdle();
    assertThat(imagej.log()).contains("REM density: ", "Heart rate: 6");
    user.choose("Export EDF+ Annotations...");
    assertThat(user.texts()).contains("Eye movements");
    look("heart-export");
    user.cancel().choose("Batch Analyze...");
    assertThat(user.read("ECG channel")).isEqualTo("auto");
    look("heart-batch");
    user.cancel().awaitIdle();
    imagej.menu("Plot Tonic against Phasic");
    imagej.await(
        "the figures",
        () ->
            Windows.showing().stream()
                .anyMatch(
                    window ->
                        window instanceof JFrame frame
                            && frame.getTitle().startsWith("Tonic against")));
    user.awaitIdle();
    look("heart-figures");
    assertThat(
            imagej.ask(
                () ->
                    Windows.parts(Windows.titled("Tonic against"), JTabbedPane.class)
                        .get(0)
                        .getTabCount()))
        .isEqualTo(2);
    String macro = user.recorded();
    assertThat(macro).contains("ecg=auto", "run(\"Plot Tonic against Phasic\"");
    imagej.run(
        () -> {
          Windows.titled("Tonic against").dispose();
          ij.plugin.frame.Recorder.getInstance().close();
          Front.showPage(
              Front.model().known().rows(HeartStep.BEATS).stream()
                      .filter(row -> row.count("bout") > 1 && row.number("rr_ms") < 720)
                      .findFirst()
                      .orElseThrow()
                      .number("time_s")
                  - 15,
              30);
        });
    user.in(VIEWER).click("Not now");
    look("heart-page");
    assertThat(imagej.ask(() -> String.join(",", Front.rows()))).contains("ECG");
    assertThat(imagej.ask(() -> Front.part("signals").getHeight() * 2 > Front.window().getHeight()))
        .isTrue();
    imagej.run(() -> Front.showPage(9000, 600));
    look("heart-far");

    assertThat(imagej.macro(macro).aborted()).isFalse();
    String rate =
        imagej.macro("print(Table.get('heart_rate_bpm', 6, 'REMscope by_substage'));").log();
    assertThat(Double.parseDouble(rate.strip())).isBetween(58.0, 68.0);
  }
}
