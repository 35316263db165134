package org.remscope.harness;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.awt.Checkbox;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The harness reaches real ImageJ; if this fails, the window tests say nothing about REMscope. */
class HarnessIT {
  @Test
  void keysAndMouseReachADialog(@TempDir Path folder) {
    try (RunningImageJ imagej = Installation.in(folder).start()) {
      assertThat(imagej.macro("print(6 * 7);").log()).isEqualTo("42\n");
      imagej.startMacro(
          "Dialog.create('Question'); Dialog.addCheckbox('Sure', false); Dialog.show(); print('sure=' + Dialog.getCheckbox());");
      imagej.focus("Question");
      imagej.click(
          imagej.ask(
              () ->
                  Windows.centre(
                      Windows.parts(Windows.titled("Question"), Checkbox.class).get(0))));
      imagej.press(KeyEvent.VK_ENTER);
      imagej.awaitLog("sure=1");
      assertThat(imagej.ask(() -> IJ.getDirectory("plugins"))).startsWith(folder.toString());
    }
  }
}
