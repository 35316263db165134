package org.remscope.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.remscope.base.InputException;
import org.remscope.chart.plot.Figure;
import org.remscope.chart.plot.Legend;
import org.remscope.chart.plot.Palette;
import org.remscope.chart.plot.Panel;
import org.remscope.chart.plot.Scale;
import org.remscope.chart.plot.Style;
import org.remscope.internal.message.Message;
import org.remscope.internal.settings.OutputOptions;

/** Finds out whether this Java can draw at all; one on a cluster often cannot. */
public final class DrawingCheck {
  private static boolean passed;

  private DrawingCheck() {}

  /** Loads fonts and charts on another thread, so that they are ready when the analysis ends. */
  public static void startEarly() {
    Thread thread = new Thread(DrawingCheck::rehearse, "REMscope fonts");
    thread.setDaemon(true);
    thread.start();
  }

  /** Locked, as two threads that start the same classes of AWT can block each other. */
  private static synchronized void rehearse() {
    try {
      require();
      Trial.drawFigure();
    } catch (RuntimeException | IOException | Error e) {
      // The thread that needs the figures meets the same failure, and reports it.
    }
  }

  /** Call it before anything that loads a colour or a font. */
  public static synchronized void require() {
    try {
      if (!passed) {
        Trial.drawText();
        passed = true;
      }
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
    static void drawFigure() throws IOException {
      Scale scale = Scale.of("x", 0, 1);
      Panel panel = new Panel("A", scale, scale).horizontalRule(0.5, Palette.INK, Style.DASHED);
      Legend legend = Legend.of(List.of(Style.areaKey("A", Palette.INK)));
      Figure figure =
          new Figure(
              new Figure.Heading("", "A", ""),
              Panel.MARGIN,
              List.of(Figure.Row.of(20, panel)),
              legend);
      figure.write(new ByteArrayOutputStream(), new ByteArrayOutputStream());
    }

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
