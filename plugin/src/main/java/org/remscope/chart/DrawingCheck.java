package org.remscope.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.remscope.base.InputException;
import org.remscope.internal.message.Message;
import org.remscope.internal.settings.OutputOptions;

/** Finds out whether this Java can draw at all; one on a cluster often cannot. */
public final class DrawingCheck {
  private DrawingCheck() {}

  /** Call it before anything that loads a colour or a font. */
  public static void require() {
    try {
      Trial.drawText();
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // What is thrown differs with the Java version and with what is missing.
      throw new InputException(
          Message.of(
              "The figures cannot be drawn, because this Java finds no fonts or no graphics libraries. Use ",
              OutputOptions.NO_PLOTS,
              " to get the tables without figures and report.html, or install a full Java with fontconfig and a font (Debian and Ubuntu: default-jre and fonts-dejavu-core)."),
          e);
    }
  }

  /** A class of its own, so that the check still loads where AWT is missing altogether. */
  private static final class Trial {
    static void drawText() {
      Graphics2D graphics = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB).createGraphics();
      try {
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        graphics.drawString("R", 0, 8);
        if (!graphics.getFont().canDisplay('R')) {
          throw new IllegalStateException("The font has no letters");
        }
      } finally {
        graphics.dispose();
      }
    }
  }
}
