package org.remscope.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.remscope.export.Figures;

/** Saves figures into a result folder's plots. */
record Plots(Figures.Target target) {
  /** Saves the figure in both formats, and returns the PNG for the report. */
  byte[] save(Figure figure) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      figure.writePng(png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    target.write("plots/" + figure.name() + ".png", png::writeTo);
    target.write("plots/" + figure.name() + ".svg", figure::writeSvg);
    return png.toByteArray();
  }

  /** Saves the figure and shows it on the page. */
  void show(Figure figure, Html page, String caption) {
    page.image(save(figure), figure.title(), caption);
  }
}
