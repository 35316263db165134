package org.remscope.viewer;

import java.awt.Frame;
import org.remscope.harness.RunningImageJ;
import org.remscope.harness.Windows;

/** The Log and the result tables open over a viewer, and may take the keys a moment later. */
public final class Cover {
  private Cover() {}

  /** Leaves the viewer alone on the screen, with the keyboard. */
  public static void lift(RunningImageJ imagej, String viewerTitle) {
    awaitWindowManager(imagej);
    imagej.run(
        () ->
            Windows.showing().stream()
                .filter(window -> !(window instanceof ViewerWindow))
                .forEach(window -> window.setVisible(false)));
    awaitWindowManager(imagej);
    imagej.focus(viewerTitle);
  }

  /** Once it has shown a later window, it has dealt with the earlier ones. */
  private static void awaitWindowManager(RunningImageJ imagej) {
    imagej.run(
        () -> {
          Frame last = new Frame("Last");
          last.setSize(200, 100);
          last.setVisible(true);
        });
    imagej.focus("Last");
    imagej.run(() -> Windows.titled("Last").dispose());
  }
}
