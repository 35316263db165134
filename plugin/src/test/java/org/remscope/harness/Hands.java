package org.remscope.harness;

import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.image.RenderedImage;
import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;

/** The keyboard, the mouse and the screen inside ImageJ's JVM. Events pass through the X server. */
final class Hands {
  private static final int DRAG_STEPS = 5;

  private final Robot robot = new Robot();

  Hands() throws AWTException {
    robot.setAutoDelay(10);
  }

  void press(int... keys) {
    for (int key : keys) {
      robot.keyPress(key);
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
    robot.waitForIdle();
  }

  /** A click, if both points are the same. */
  void drag(Point from, Point to) {
    robot.mouseMove(from.x, from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (int step = 1; step <= DRAG_STEPS && !from.equals(to); step++) {
      robot.mouseMove(
          from.x + (to.x - from.x) * step / DRAG_STEPS,
          from.y + (to.y - from.y) * step / DRAG_STEPS);
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  void wheel(Point at, int notches) {
    robot.mouseMove(at.x, at.y);
    robot.mouseWheel(notches);
    robot.waitForIdle();
  }

  int colour(Point at) {
    robot.waitForIdle();
    return robot.getPixelColor(at.x, at.y).getRGB();
  }

  void screenshot(String file) throws IOException {
    robot.waitForIdle();
    Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    var resolutions = robot.createMultiResolutionScreenCapture(screen).getResolutionVariants();
    ImageIO.write((RenderedImage) resolutions.get(resolutions.size() - 1), "png", new File(file));
  }
}
